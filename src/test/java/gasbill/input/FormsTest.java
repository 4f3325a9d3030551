package gasbill.input;

import static gasbill.billing.value.Money.dollars;
import static gasbill.billing.value.Therms.therms;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Account;
import gasbill.billing.account.AccountRow;
import gasbill.billing.account.Address;
import gasbill.billing.account.Charge;
import gasbill.billing.account.Correction;
import gasbill.billing.account.GasDay;
import gasbill.billing.account.HistoryRow;
import gasbill.billing.account.MailingAddress;
import gasbill.billing.account.Opening;
import gasbill.billing.account.Payment;
import gasbill.billing.account.Pool;
import gasbill.billing.account.ScheduleChange;
import gasbill.billing.account.Sector;
import gasbill.billing.account.TaxExemption;
import gasbill.billing.account.Usage;
import gasbill.billing.reference.Entitlement;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.reference.Tax;
import gasbill.billing.tariff.RiderRate;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Origin;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every form, on every kind of file, gives the records of the clean file. */
class FormsTest {
    private static final Map<FileKind, String> CLEAN = Map.ofEntries(
            Map.entry(FileKind.ACCOUNTS, """
                    0042,"Zoë O’Test, Jr.",1 Example St,La Grande,OR,97850,410,2015-11-01,2021-03-20,yes,,,,,,-1234.50,,,07,KMFR,"Test, Bo",PO Box 7,Boston,MA,02101,,zoe@mail.example,La Grande+Transit,03,-1500.00,2021-03-20,100.00,50.25,15.00,1200.00,2020-07-15,
                    A-7,Example Mill,2 Sample Rd,Spokane,WA,99201,116,2019-01-15,,,2500.00,P1,1200,12X,310.25,,-4000,2021-04-15,,,,,,,,,,,,,,,,,,,Electric power"""),
            Map.entry(FileKind.POOLS, """
                    P1,Example Marketing,3 Test Plaza,Spokane,WA,99201,10.10,-75.5,2021-04-15
                    P2,Müller Gas,4 Test Plaza,Boston,MA,02101,,,"""),
            Map.entry(FileKind.SCHEDULE_CHANGES, "0042,420,2020-12-01,2021-03-01\nA-7,12X,2020-11-27,2021-04-01"),
            Map.entry(FileKind.HISTORY, """
                    0042,2020-12,2020-12-01,2021-01-01,88.5,
                    A-7,2021-01,2021-01-01,2021-02-01,31000,4200.75"""),
            Map.entry(FileKind.USAGE, """
                    0042,M1,2021-02-03,2021-03-04,yes,,9980,30,1.035,4,2
                    A-7,,2021-02-15,2021-03-16,,30500.25,,,,,"""),
            Map.entry(FileKind.DAILY, "A-7,2021-03-01,1050.5,1000,900,25\nA-7,2021-03-14,980,,,"),
            Map.entry(
                    FileKind.CHARGES,
                    "0042,Reconnection fee,30.00,no,REV-488\nA-7,\"Credit, \"\"goodwill\"\"\",-1012.00,,"),
            Map.entry(
                    FileKind.PAYMENTS,
                    "00901,0042,2021-03-02,56.10,settled,\nX2,P1,2021-03-25,-2000.00,returned,check"),
            Map.entry(FileKind.CORRECTIONS, """
                    0042,2021-01,Misread dial,M1,2021-01-02,2021-02-03,,51,,,,,
                    A-7,2021-02,Missed bill,,2021-01-15,2021-02-15,yes,,100,1300,0.9656,,"""),
            Map.entry(
                    FileKind.APPROVALS,
                    "0042,shared_meter,\"Checked, on site\",Ada,M1\nA-7,doubtful_factor,High pressure,,"),
            Map.entry(
                    FileKind.PROGRAMS,
                    "0042,level_plan,2021-01,2021-12,1085.00,,,\nA-7,discount,2020-11,,,12.5,\"Rate relief, tier 2\",\nA-7,instalments,2021-02,,1300.50,,,6"),
            Map.entry(
                    FileKind.PROTECTIONS,
                    "0042,pledge,2021-03-02,2021-04-23,1150.00,\"Agency, county\"\nA-7,medical,2021-01-15,2021-07-15,,"),
            Map.entry(FileKind.DEPOSIT_RATES, "OR,2021-01-02,3.65\nWA,2020-07-15,0.12"),
            Map.entry(FileKind.NOTICE_STEPS, "OR,1,\"Reminder, first\",5,1050.00,\nOR,2,Final notice,14,50.00,7"),
            Map.entry(
                    FileKind.ADJUSTMENTS,
                    "0017,0042,2021-03-02,transfer,-1056.10,A-7,Moved house\nJ2,A-7,2021-03-25,write_off,20.00,,"),
            Map.entry(
                    FileKind.REBILLS,
                    "reprice,2020-12,2021-02,0042,410,\"Rate, entered late\"\ncancel,2021-01,,A-7,,Moved out"),
            Map.entry(FileKind.LATE_CHARGES, "OR,2021-01-02,2.2,1060.00,homes,2\nWA,2020-07-15,1,,,"),
            Map.entry(FileKind.CYCLES, "7,2021-03,2021-03-04,2021-03-05\nB,2021-03,2021-03-16,2021-03-17"),
            Map.entry(FileKind.THERM_FACTORS, "2021-01-02,1.035,03\n2021-03-23,0.9656,"),
            Map.entry(FileKind.WEATHER, "KMFR,2021-03-02,41.5,,\nKMFR,2021-03-23,,55,-4"),
            Map.entry(FileKind.RIDER_RATES, "461,410,2021-02-01,-0.01234,per_therm\n462,410,2021-01-16,2.35,percent"),
            Map.entry(
                    FileKind.TAXES,
                    "OR,La Grande,2020-01-02,5.666,,,,,,,\nWA,*,2020-07-15,6,ST,\"State tax, gas\",0.024,base minimum,1500.00,yes,yes"),
            Map.entry(FileKind.QUANTITIES, "0042,demand,2021-01-02,1173.781\nA-7,storage,2020-07-15,0"),
            Map.entry(FileKind.DECOUPLING_BASELINE, "1,2021-03,56.1858,4.6,-1581.75\nG2,2021-03,1871.59,6,"),
            Map.entry(FileKind.GAS_COSTS, "OR,2021-03,713612.27,4.5,-5996.27\nWA,2021-03,1200.00,6,"),
            Map.entry(FileKind.DEFERRED_GAS_COSTS, "OR,2021-03,-5996.27,\nWA,2021-03,713612.27,13549709"),
            Map.entry(FileKind.ENTITLEMENTS, "OR,2021-03-02,overrun,1,yes,,\nWA,2021-03-23,underrun,,,5,yes"),
            Map.entry(FileKind.GAS_PRICES, "2021-03-02,Sumas,4.027\n2021-03-23,El Paso Bondad,-0.5"));

    private static Folder.Read clean;

    @BeforeAll
    static void readCleanFiles(@TempDir Path dir) {
        clean = read(dir, file -> {});
    }

    @ParameterizedTest
    @EnumSource
    void readsAsTheCleanFilesDo(Form form, @TempDir Path dir) {
        Folder.Read read = read(dir, form::apply);

        assertThat(read.refusals()).isEmpty();
        assertThat(read.holds()).isEmpty();
        assertThat(read.warnings())
                .allMatch(warning -> form == Form.NO_LAST_LINE_END && warning.startsWith("no_last_line_break"));
        assertThat(records(read)).isEqualTo(records(clean));
    }

    @Test
    void cleanAccountFilesGiveTheirRecordsInOrder() {

        assertThat(clean.rows())
                .hasSize(31)
                .containsSubsequence(keyed(
                        "0042",
                        new Account(
                                new Address("Zoë O’Test, Jr.", "1 Example St", "La Grande", "OR", "97850"),
                                "410",
                                day("2015-11-01"),
                                day("2021-03-20"),
                                TaxExemption.ALL,
                                Account.Contract.NONE,
                                new Opening(
                                        dollars("-1234.50"),
                                        new Opening.Parts(
                                                dollars("-1500"),
                                                day("2021-03-20"),
                                                dollars("100"),
                                                dollars("50.25"),
                                                dollars("15")),
                                        new Opening.HeldDeposit(dollars("1200"), day("2020-07-15")),
                                        therms("0"),
                                        null),
                                new Account.Reading("7", "KMFR", "3"),
                                new MailingAddress("Test, Bo", "PO Box 7", "Boston", "MA", "02101", ""),
                                "zoe@mail.example",
                                List.of("LA GRANDE", "TRANSIT"),
                                null,
                                0,
                                at("accounts.csv", 2))));
    }

    @Test
    void cleanFilesOfLargeAccountsGiveTheirRecordsInOrder() {
        var contract = new Account.Contract(
                dollars("2500"), "P1", new Account.SalesGas(therms("1200"), "12X"), dollars("310.25"));

        assertThat(clean.rows())
                .containsSubsequence(
                        keyed(
                                "A-7",
                                new Account(
                                        new Address("Example Mill", "2 Sample Rd", "Spokane", "WA", "99201"),
                                        "116",
                                        day("2019-01-15"),
                                        null,
                                        TaxExemption.NONE,
                                        contract,
                                        new Opening(
                                                dollars("0"),
                                                Opening.Parts.NONE,
                                                Opening.HeldDeposit.NONE,
                                                therms("-4000"),
                                                day("2021-04-15")),
                                        Account.Reading.NONE,
                                        MailingAddress.NONE,
                                        "",
                                        List.of(),
                                        Sector.ELECTRIC_POWER,
                                        0,
                                        at("accounts.csv", 3))),
                        keyed(
                                "P2",
                                new Pool(
                                        new Address("Müller Gas", "4 Test Plaza", "Boston", "MA", "02101"),
                                        Opening.NONE,
                                        at("pools.csv", 3))),
                        keyed(
                                "0042",
                                new ScheduleChange(
                                        "420", day("2020-12-01"), day("2021-03-01"), at("schedule-changes.csv", 2))),
                        keyed(
                                "A-7",
                                new HistoryRow(
                                        YearMonth.of(2021, 1),
                                        period("2021-01-01", "2021-02-01"),
                                        therms("31000"),
                                        dollars("4200.75"),
                                        at("history.csv", 3))));
    }

    @Test
    void cleanMonthlyFilesGiveTheirRecordsInOrder() {
        var reads = new Usage.Reads(number("9980"), number("30"), 4, number("2"), number("1.035"));
        var corrected = new Usage(
                "M1", period("2021-01-02", "2021-02-03"), false, therms("51"), null, at("2021-03/corrections.csv", 2));

        assertThat(clean.rows())
                .containsSubsequence(
                        // (10,000 - 9,980 + 30) x 2 x 1.035
                        keyed(
                                "0042",
                                new Usage(
                                        "M1",
                                        period("2021-02-03", "2021-03-04"),
                                        true,
                                        therms("103.5"),
                                        reads,
                                        at("2021-03/usage.csv", 2))),
                        keyed(
                                "A-7",
                                new GasDay(
                                        day("2021-03-01"),
                                        therms("1050.5"),
                                        therms("1000"),
                                        therms("900"),
                                        therms("25"),
                                        at("2021-03/daily.csv", 2))),
                        keyed(
                                "A-7",
                                new Charge("Credit, \"goodwill\"", dollars("-1012"), at("2021-03/charges.csv", 3))),
                        keyed(
                                "0042",
                                new Payment(
                                        "00901", day("2021-03-02"), dollars("56.10"), at("2021-03/payments.csv", 2))),
                        keyed("0042", new Correction(YearMonth.of(2021, 1), "Misread dial", corrected)));
    }

    @Test
    void cleanReferenceFilesGiveTheirRecords() {
        ReferenceData reference = clean.reference();

        assertThat(reference.taxes().due("OR", "la grande", List.of(), day("2021-04-01")))
                .extracting(Tax::percent)
                .containsExactly(number("5.666"));
        assertThat(reference.book().ratesOf("462", "410").values())
                .containsExactly(new RiderRate(
                        "462", "410", day("2021-01-16"), number("2.35"), RiderRate.Unit.PERCENT, "rider-rates.csv"));
        assertThat(reference.baselines().get(new ReferenceData.GroupMonth("1", Folder.MARCH)))
                .isEqualTo(new ReferenceData.Baseline(number("56.1858"), number("4.6"), dollars("-1581.75")));
        assertThat(reference.deferredCosts().get(new ReferenceData.StateMonth("WA", Folder.MARCH)))
                .isEqualTo(new ReferenceData.DeferredCost(
                        dollars("713612.27"), therms("13549709"), at("deferred-gas-costs.csv", 3)));
        assertThat(reference.orderOn("WA", day("2021-03-23")))
                .contains(new Entitlement(
                        Entitlement.Kind.UNDERRUN, null, false, number("5"), true, at("2021-03/entitlements.csv", 3)));
        assertThat(reference.thermFactors().on(day("2021-01-02"), "3")).contains(number("1.035"));
        assertThat(reference.prices().get(day("2021-03-02"))).isEqualTo(Map.of("Sumas", number("4.027")));
    }

    private static Folder.Read read(Path dir, Consumer<Saved> form) {
        Folder folder = Folder.empty(dir);
        for (FileKind kind : FileKind.values()) {
            Saved file = new Saved(
                    Folder.placeOf(kind), String.join(",", kind.columns().names()) + "\n" + CLEAN.get(kind));
            form.accept(file);
            folder.with(file.name, file.bytes());
        }
        return folder.with(
                        "utility.yaml",
                        "{settings: {estimate-missing-reads: true}, notice-text: Call us.}".getBytes(UTF_8))
                .read();
    }

    /** As text, so that 5.0 and 5 differ as they would on a bill. A form may move a row to another line. */
    private static List<String> records(Folder.Read read) {
        ReferenceData of = read.reference();
        Stream<?> reference = Stream.of(
                        of.book().riderRates(),
                        of.taxes().areas().stream()
                                .collect(Collectors.toMap(
                                        area -> area,
                                        area -> Lists.map(
                                                of.taxes().in(area, LocalDate.MAX),
                                                tax -> List.of(tax.label(), tax.effective(), tax.figures())))),
                        of.baselines(),
                        of.deferredCosts(),
                        of.gasCosts(),
                        of.orders(),
                        of.cycles().byName(),
                        of.credit().lateCharges(),
                        of.credit().depositRates(),
                        of.credit().noticeSteps(),
                        Map.of(
                                "weather",
                                Arrays.toString(of.weather().tenthsIn(period("2021-03-01", "2021-04-01"), "KMFR"))),
                        of.prices())
                .flatMap(map -> map.entrySet().stream().map(Object::toString).sorted());
        return Stream.concat(read.rows().stream(), reference)
                .map(record -> record.toString().replaceAll("origin=[^]]*", ""))
                .toList();
    }

    private static Folder.Keyed keyed(String id, AccountRow fact) {
        return new Folder.Keyed(id, fact);
    }

    private static Origin at(String file, int line) {
        return new Origin(file, line);
    }

    private static BillingPeriod period(String start, String end) {
        return new BillingPeriod(day(start), day(end));
    }

    private static LocalDate day(String text) {
        return LocalDate.parse(text);
    }

    private static BigDecimal number(String text) {
        return new BigDecimal(text);
    }
}
