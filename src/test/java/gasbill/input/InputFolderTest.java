package gasbill.input;

import static gasbill.billing.value.Money.dollars;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Account;
import gasbill.billing.reference.Utility;
import gasbill.billing.tariff.RiderRate;
import gasbill.billing.value.Money;
import gasbill.input.table.Column;
import gasbill.input.table.Columns;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InputFolderTest {
    private static final String NO_USAGE = "account_id,period_start,period_end,therms\n";
    private static final String USAGE = NO_USAGE + "7,2021-03-01,2021-04-01,47\n";
    private static final byte[] PNG = HexFormat.of().parseHex("89504e470d0a1a0a");

    @TempDir
    Path dir;

    @Test
    void listsAccountFilesInReadingOrder() {
        Folder folder = Folder.least(dir)
                .with(FileKind.PAYMENTS)
                .with(FileKind.HISTORY)
                .with(FileKind.TAXES)
                .with("2021-03/Usage-B.CSV", NO_USAGE)
                .with("2021-03/usage-a.csv", NO_USAGE)
                .with("Schedule_Changes.csv", "account_id,to_schedule,notice_date,effective_date");

        Folder.Read read = folder.read();

        assertThat(read.refusals()).isEmpty();
        assertThat(read.folder().accountFiles())
                .extracting(AccountFile::name)
                .containsExactly(
                        "accounts.csv",
                        "Schedule_Changes.csv",
                        "history.csv",
                        "2021-03/usage.csv",
                        "2021-03/usage-a.csv",
                        "2021-03/Usage-B.CSV",
                        "2021-03/payments.csv");
    }

    @Test
    void namesBothRequiredFiles() {
        assertThat(Folder.empty(dir).read().refusals())
                .satisfiesExactly(
                        usage -> assertThat(usage).startsWith("missing_file 2021-03/usage.csv"),
                        accounts -> assertThat(accounts).startsWith("missing_file accounts.csv"));
    }

    @Test
    void namesAMissingFolderOnce() {
        assertThat(Folder.empty(dir.resolve("typo")).read().refusals())
                .singleElement()
                .asString()
                .startsWith("missing_folder");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2021-03", "2021-03/.", "2021-04"})
    void pointsUpFromOneMonthsFolder(String given) {
        Folder.least(dir).with("2021-04/usage.csv", NO_USAGE);

        Folder.Read read = Folder.empty(dir.resolve(given)).read();

        assertThat(read.refusals()).singleElement().asString().contains("Give --input the folder above it");
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void readsAnInputFolderThatIsNamedForItsMonth() {
        assertThat(Folder.least(dir.resolve("2021-03")).read().refusals()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"accounts.xlsx", "accounts.csv.gz", "2021-03/usage.xlsx", "2021-03/usage (1).csv", "utility.yml"
            })
    void refusesAFileThatIsThereTwice(String second) {
        Folder folder = Folder.least(dir)
                .with("utility.yaml", "")
                .with("2021-03/usage.csv", USAGE)
                .with(second, USAGE);

        assertThat(folder.read().refusals()).singleElement().asString().startsWith("duplicate_file " + second);
    }

    @ParameterizedTest
    @CsvSource({
        "2021-03/payment.csv, save it as 2021-03/payments.csv",
        "2021-03/charges.xls, save it as 2021-03/charges.csv",
        "payments.csv,        save it as 2021-03/payments.csv",
        "2021-03/taxes.csv,   save it as taxes.csv",
        "notes.txt,           check its name"
    })
    void warnsOfAFileThatNothingReads(String name, String remedy) {
        assertThat(Folder.least(dir).with(name, "x").read().warnings())
                .singleElement()
                .asString()
                .startsWith("unread_file " + name)
                .contains(remedy);
    }

    @ParameterizedTest
    @ValueSource(strings = {"README.md", ".DS_Store", "2021-03/~$usage.xlsx", "2021-04/usage.csv", "tariffs/112.yaml"})
    void passesOverWhatIsPlainlyNotThisMonthsInput(String name) {
        Folder.Read read = Folder.least(dir).with(name, "x").read();

        assertThat(read.warnings()).isEmpty();
        assertThat(read.folder().digests()).containsOnlyKeys("accounts.csv", "2021-03/usage.csv");
    }

    @Test
    void keepsTheLogoAndItsDigest() {
        Folder.Read read = Folder.least(dir)
                .with("utility.yaml", "logo: art/flame.png")
                .with("art/flame.png", PNG)
                .read();

        assertThat(read.warnings()).isEmpty();
        assertThat(read.files().logo())
                .hasValueSatisfying(logo -> assertThat(logo).isEqualTo(PNG));
        assertThat(read.folder().digests()).containsKeys("art/flame.png", "utility.yaml");
    }

    @ParameterizedTest
    @CsvSource({"gone.png, is not there", "accounts.csv, is not a PNG"})
    void refusesALogoThatCannotBePrinted(String logo, String words) {
        assertThat(Folder.least(dir)
                        .with("utility.yaml", "logo: " + logo)
                        .read()
                        .refusals())
                .singleElement()
                .asString()
                .startsWith("bad_logo")
                .contains(words);
    }

    @Test
    void digestsAreSha256() {
        // The test vector of FIPS 180.
        assertThat(Folder.least(dir).with("taxes.csv", "abc").read().folder().digests())
                .containsEntry("taxes.csv", "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
    }

    @Test
    void theStoredBytesGiveTheSameReferenceOnceTheFolderHasChanged() {
        Folder folder = Folder.least(dir)
                .with(FileKind.TAXES, "OR,Bend,2020-01-01,3")
                .with("tariffs/410.yaml", "schedule: 410\nname: Homes\n");
        InputReport report = new InputReport();
        var stored = ReferenceFiles.collect(InputFolder.open(dir, Folder.MARCH, report), dir.resolve("tariffs"), report)
                .files();
        folder.with(FileKind.TAXES, "OR,Bend,2020-01-01,9");

        var reference = new ReferenceFiles(stored).read(Folder.MARCH, LocalDate.of(2021, 4, 1), report);

        assertThat(report.refusals()).isEmpty();
        assertThat(reference
                        .taxes()
                        .due("OR", "Bend", List.of(), LocalDate.MAX)
                        .get(0)
                        .percent())
                .isEqualTo("3");
        assertThat(reference.book().schedule("410").orElseThrow().name()).isEqualTo("Homes");
    }

    @Test
    void warnsOfATariffRateInCents() {
        Folder.least(dir).with("tariffs/112.yaml", """
                schedule: 112
                name: Illustrative
                state: WA
                service: sales
                versions:
                  - {effective: 2021-01-01, source: Illustrative, blocks: [{rate: 0.35}]}
                  - {effective: 2021-02-01, source: Illustrative, blocks: [{rate: 36}]}
                """);
        InputReport report = new InputReport();

        ReferenceFiles.collect(InputFolder.open(dir, Folder.MARCH, report), dir.resolve("tariffs"), report)
                .read(Folder.MARCH, LocalDate.of(2021, 4, 1), report);

        assertThat(report.warnings())
                .singleElement()
                .asString()
                .contains("block 1 of schedule 112 from 2021-02-01 goes from 0.35 to 36");
    }

    @Test
    void readsRiderRatesAndOtherTablesFromAnywhere() {
        Folder.empty(dir)
                .with("proposed.csv", "rider,schedule,effective,rate,unit\n461,410,2021-01-01,0.2,Per Therm\n")
                .with("old.csv", "Account ID|Total\n007|$1,200.00\n");
        InputReport report = new InputReport();
        Map<String, Money> totals = new HashMap<>();

        InputTable.read(
                dir.resolve("old.csv"),
                Columns.of(Column.key("account_id"), Column.number("total")),
                report,
                row -> totals.put(row.id("account_id"), row.money("total")));

        assertThat(totals).isEqualTo(Map.of("007", dollars("1200")));
        assertThat(ReferenceFiles.riderRates(dir.resolve("proposed.csv"), Utility.Settings.DEFAULT, report))
                .extracting(RiderRate::unit)
                .containsExactly(RiderRate.Unit.PER_THERM);
        assertThat(report.refused()).isFalse();
        assertThat(ReferenceFiles.riderRates(dir.resolve("gone.csv"), Utility.Settings.DEFAULT, report))
                .isEmpty();
        assertThat(report.refusals().get(0).first().code()).isEqualTo("missing_file");
    }

    @ParameterizedTest
    @CsvSource({"Medfrod,OR,1", "Medfor,OR,1", "Med-ford,OR,0", "MEDFORD,OR,0", "Medfor,WA,0", "Milford,OR,0"})
    void warnsOfACityOneLetterFromATaxedOne(String city, String state, int warnings) {
        Folder.Read read = Folder.least(dir)
                .with(FileKind.TAXES, "OR,Medford,2020-01-01,5")
                .with(FileKind.ACCOUNTS, "7,A,1 St," + city + "," + state + ",97501,410,2020-01-01")
                .read();

        new CityCheck(read.reference()).check(read.rows(Account.class).get(0), read.report());

        assertThat(read.warnings()).hasSize(warnings).allMatch(warning -> warning.contains("but \"MEDFORD\" has"));
    }
}
