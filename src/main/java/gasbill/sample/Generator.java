package gasbill.sample;

import static java.util.Objects.requireNonNull;

import gasbill.billing.tariff.RiderRate;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.value.Money;
import gasbill.billing.value.Numbers;
import gasbill.sample.SampleNames.Town;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * Writes an input folder for a made-up utility. The same arguments give the same bytes, and a later last month leaves
 * the earlier ones as they were.
 *
 * @param book the shipped tariff book, with or without additions
 */
public record Generator(long accounts, YearMonth first, YearMonth last, long seed, TariffBook book) {
    private static final YearMonth LATEST = YearMonth.of(2099, 12);
    private static final String UTILITY = """
            # Made up by gasbill generate. The customers are fictional, and the rider rates, taxes, late charges, costs
            # and weather are illustrative, and so are the deposit rates and the notices.
            name: Example Gas Company
            address: [PO Box 100, "Medford, OR 97501"]
            hours: Monday to Friday, 7 am to 7 pm
            phone: 800-555-0100
            emergency-phone: 800-555-0199
            website: gas.example
            email: billing@gas.example
            message: This is a sample. The customer is fictional, and the rider rates and taxes are illustrative.
            notice-text: This wording is illustrative. Call us to ask for instalments or help, or to make a complaint.
            settings:
              estimate-missing-reads: true
              books-by-date: true
              draw-on-due-date: true
            """;

    /** @throws IllegalArgumentException with a message for the user, if no billable input fits the arguments */
    public Generator {
        if (accounts < 1 || accounts > SampleCustomer.MAX_ACCOUNTS) {
            throw new IllegalArgumentException("Ask for 1 to " + Numbers.grouped(SampleCustomer.MAX_ACCOUNTS)
                    + " accounts, not " + accounts + ".");
        }
        YearMonth earliest = earliestMonth(book);
        if (first.isBefore(earliest)) {
            throw new IllegalArgumentException("The bills of " + first + " would cover days before the tariff book's "
                    + "rates begin. Start with " + earliest + " or later.");
        }
        if (last.isBefore(first) || last.isAfter(LATEST)) {
            throw new IllegalArgumentException(
                    "The months run from " + first + " to " + last + ". Give them in order, up to " + LATEST + ".");
        }
    }

    /** The first cycle's period starts on the first working day of the month before. */
    private static YearMonth earliestMonth(TariffBook book) {
        LocalDate allRated = Arrays.stream(CustomerSegment.values())
                .map(segment -> requireNonNull(book.schedules().get(segment.laterSchedule)))
                .map(schedule -> schedule.versions().entries().firstKey())
                .max(Comparator.naturalOrder())
                .orElseThrow();
        return YearMonth.from(allRated.minusDays(1)).plusMonths(2);
    }

    /**
     * @param dir a new or empty folder
     * @param dailyPayments whether each day's payments get a file of their own, as a bank sends them
     */
    public void writeTo(Path dir, boolean dailyPayments) throws IOException {
        Files.createDirectories(dir);
        int span = (int) ChronoUnit.MONTHS.between(first, last) + 1;
        SeededRandom random = new SeededRandom(seed).of("utility");
        List<RiderRate> riders = IllustrativeRiders.missingFrom(book, last, random.of("riders"));
        ReadCalendar calendar = new ReadCalendar(first, Math.max(span, SampleCustomer.LAST_MOVE + 1), random);
        SampleUtility utility = new SampleUtility(accounts, random, calendar, book.withRiderRates(riders));

        Files.writeString(dir.resolve("utility.yaml"), UTILITY);
        writeRiderRates(dir, riders);
        writeTaxes(dir);
        writeLateCharges(dir);
        SampleCredit.writeRules(dir);
        calendar.writeCycles(dir, span);
        calendar.writeWeather(dir, span);
        new AccountFilesWriter(utility).writeTo(dir);
        try (var baseline = SampleCsv.create(
                        dir, "decoupling-baseline.csv", "group,month,allowed_per_customer,interest_percent");
                var deferred = SampleCsv.create(
                        dir, "deferred-gas-costs.csv", "state,month,deferred_cost,total_sales_therms")) {
            for (int month = 0; month < span; month++) {
                SeededRandom accruals = random.of("accruals").of(month);
                for (var group : new MonthFolderWriter(utility, month, dailyPayments)
                        .writeTo(dir)
                        .entrySet()) {
                    double allowed = group.getValue().getAverage()
                            * accruals.of(group.getKey()).between(0.95, 1.05);
                    baseline.printRecord(
                            group.getKey(), calendar.month(month), new Money(Math.round(100 * allowed)), "4.50");
                }
                // Only Oregon accounts switch. Its deferral is up to about a dollar for each account.
                Money cost = new Money(accounts * (accruals.of("deferral").below(200) - 80));
                deferred.printRecord("OR", calendar.month(month), cost, "");
            }
        }
    }

    private static void writeRiderRates(Path dir, List<RiderRate> rates) throws IOException {
        try (var file = SampleCsv.create(dir, "rider-rates.csv", "rider,schedule,effective,rate,unit")) {
            for (RiderRate rate : rates) {
                String unit = rate.unit().name().toLowerCase(Locale.ROOT);
                file.printRecord(
                        rate.rider(),
                        rate.schedule(),
                        rate.effective(),
                        rate.rate().toPlainString(),
                        unit);
            }
        }
    }

    /** Sparing balances under $200 is one of the ways in which OAR 860-021-0126 allows a late charge on a home. */
    private static void writeLateCharges(Path dir) throws IOException {
        try (var file = SampleCsv.create(
                dir, "late-charges.csv", "state,effective,percent,exempt_below,customers,after_statements")) {
            file.printRecord("OR", "2020-01-01", "2", "200.00", "homes", 1);
            file.printRecord("OR", "2020-01-01", "2", "50.00", "others", 1);
            file.printRecord("WA", "2020-01-01", "1", "", "", 1);
        }
    }

    private static void writeTaxes(Path dir) throws IOException {
        try (var file = SampleCsv.create(dir, "taxes.csv", "state,city,effective,percent")) {
            for (Town town : SampleNames.TOWNS) {
                if (town.taxPercent() > 0) {
                    file.printRecord(town.state(), town.name(), "2020-01-01", BigDecimal.valueOf(town.taxPercent()));
                }
            }
        }
    }
}
