package gasbill.input;

import static java.util.Objects.requireNonNull;

import gasbill.billing.tariff.RateVersion;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.tariff.Terms;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Numbers;
import gasbill.billing.value.Timeline;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes an input folder for a user to fill in: the header of each file that the schedules need, and a row for each figure that the book lacks. */
public record StarterFolder(TariffBook book, List<Schedule> schedules, YearMonth month) {
    private static final CSVFormat CSV =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

    private static final Set<String> FOR_TRANSPORTATION = Set.of(
            "pool_id",
            "daily_sales_therms",
            "sales_schedule",
            "reservation_charge",
            "opening_imbalance",
            "opening_imbalance_deadline");

    /** Rows of {@code rider-rates.csv} with no rate, dated early enough for a long period to be covered. */
    public List<List<String>> ratesToFillIn() {
        BillingPeriod reach = new BillingPeriod(
                month.minusMonths(2).atDay(1), month.plusMonths(1).atDay(1));
        List<List<String>> rows = new ArrayList<>();
        for (Schedule schedule : schedules) {
            Set<String> seen = new HashSet<>();
            for (Timeline.Span<RateVersion> span : schedule.versions().spans(reach)) {
                LocalDate from = span.period().start();
                for (String rider : span.value().riders()) {
                    if (seen.add(rider)
                            && book.ratesOf(rider, schedule.number()).on(from).isEmpty()) {
                        rows.add(List.of(rider, schedule.number(), from.toString(), "", "per_therm"));
                    }
                }
            }
        }
        return rows;
    }

    /** Rows of {@code decoupling-baseline.csv} with no figures, without which a decoupled schedule can't be billed. */
    public List<List<String>> baselinesToFillIn() {
        return schedules.stream()
                .flatMap(schedule ->
                        Stream.ofNullable(schedule.termsOn(month.atDay(1)).decoupling()))
                .map(decoupling -> List.of(decoupling.group(), month.toString(), "", "", ""))
                .distinct()
                .toList();
    }

    /** The files that these schedules need, each with what goes in it. */
    public Map<FileKind, String> files() {
        Map<FileKind, String> files = new EnumMap<>(FileKind.class);
        files.put(FileKind.ACCOUNTS, "A row for each account, with what it owes your older system");
        files.put(FileKind.USAGE, "Each account's therms or meter reads");
        files.put(FileKind.PAYMENTS, "Each payment, as it comes");
        files.put(FileKind.TAXES, "Each city's percent. A city with no row is not taxed.");
        if (!ratesToFillIn().isEmpty()) {
            files.put(
                    FileKind.RIDER_RATES,
                    Numbers.count(ratesToFillIn().size(), "rate") + ". Check each row's date and unit too.");
        }
        if (!baselinesToFillIn().isEmpty()) {
            files.put(FileKind.DECOUPLING_BASELINE, "Each group's allowed revenue per customer, and its interest rate");
        }
        if (anyTerms(terms ->
                terms.annualMinimum() != null || terms.seasonalMinimum() != null || terms.minimumAccumulates())) {
            files.put(FileKind.HISTORY, "The last year's bills of each account that has a yearly minimum");
        }
        if (anyTerms(terms -> !terms.allocationOverrun().isEmpty())
                || schedules.stream()
                        .anyMatch(schedule ->
                                book.transportRules(schedule, month.atDay(1)).isPresent())) {
            files.put(FileKind.DAILY, "Each day's gas of the accounts that are measured by the day");
        }
        if (schedules.stream()
                .flatMap(schedule -> schedule.versions().onOrFirst(month.atDay(1)).stream())
                .flatMap(version -> version.riderBases().values().stream())
                .anyMatch(basis -> !basis.per().isEmpty())) {
            files.put(FileKind.QUANTITIES, "The quantities that riders are charged on, such as demand");
        }
        return files;
    }

    private boolean anyTerms(Predicate<Terms> wanted) {
        return schedules.stream()
                .map(schedule -> schedule.termsOn(month.atDay(1)))
                .anyMatch(wanted);
    }

    private List<String> header(FileKind kind) {
        boolean transport = schedules.stream().anyMatch(Schedule::isTransport);
        boolean contracts = anyTerms(Terms::contractMinimum);
        return Lists.filter(
                kind.columns().names(),
                name -> (transport || !FOR_TRANSPORTATION.contains(name))
                        && (contracts || !name.equals("contract_minimum")));
    }

    public void writeTo(Path dir) throws IOException {
        Files.createDirectories(dir.resolve(month.toString()));
        for (FileKind kind : files().keySet()) {
            try (CSVPrinter out = CSV.print(
                    Files.newBufferedWriter(dir.resolve(kind.placeIn(month)), StandardOpenOption.CREATE_NEW))) {
                out.printRecord(header(kind));
                if (kind == FileKind.RIDER_RATES) {
                    out.printRecords(ratesToFillIn());
                } else if (kind == FileKind.DECOUPLING_BASELINE) {
                    out.printRecords(baselinesToFillIn());
                }
            }
        }
        try (InputStream utility = StarterFolder.class.getResourceAsStream("/starter/utility.yaml")) {
            Files.copy(requireNonNull(utility), dir.resolve("utility.yaml"));
        }
    }
}
