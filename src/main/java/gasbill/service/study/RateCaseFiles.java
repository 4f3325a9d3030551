package gasbill.service.study;

import static java.util.Objects.requireNonNull;

import gasbill.billing.deferral.RateCase;
import gasbill.billing.value.Numbers;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import gasbill.billing.value.Therms;
import gasbill.home.Refusal;
import gasbill.input.InputReport;
import gasbill.input.InputTable;
import gasbill.input.table.Column;
import gasbill.input.table.Columns;
import gasbill.input.table.Limits;
import gasbill.input.table.Row;
import gasbill.output.file.Csv;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Month;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Reads a rate case's two tables, and writes the rows of {@code decoupling-baseline.csv} that follow from it. */
public final class RateCaseFiles {
    /** With this many decimals, ten million customers' allowed revenue is out by a thousandth of a cent at most. */
    public static final int DECIMALS = 12;

    private static final Columns REVENUE = Columns.of(
            Column.key("schedule"),
            Column.number("normalized_revenue"),
            Column.number("basic_charge_revenue"),
            Column.number("average_customers"));
    private static final Columns THERMS =
            Columns.of(Column.key("group"), Column.month("month"), Column.number("therms"));

    private final InputReport report = new InputReport();
    private final SortedMap<String, SortedMap<String, RateCase.Revenue>> revenue = new TreeMap<>();
    private final SortedMap<String, Map<Month, Therms>> therms = new TreeMap<>();

    private RateCaseFiles() {}

    /** @throws Refusal with every fault in the two files */
    public static List<RateCase> read(Path revenueFile, Path thermsFile, DecoupledSchedules groups) {
        RateCaseFiles files = new RateCaseFiles();
        InputTable.read(revenueFile, REVENUE, files.report, row -> files.addRevenue(row, groups));
        InputTable.read(thermsFile, THERMS, files.report, files::addTherms);
        if (!files.report.refused()) {
            files.requireComplete(Origin.of(revenueFile.toString()), Origin.of(thermsFile.toString()));
        }
        Refusal.ifRefused(files.report, "The rate case cannot be read:");
        return files.revenue.entrySet().stream()
                .map(group -> new RateCase(
                        group.getKey(),
                        List.copyOf(group.getValue().values()),
                        requireNonNull(files.therms.get(group.getKey()))))
                .toList();
    }

    public static byte[] rows(List<RateCase> groups, List<YearMonth> months, BigDecimal interestPercent) {
        Csv csv = Csv.withHeader("group,month,allowed_per_customer,interest_percent,opening_balance");
        for (RateCase group : groups) {
            months.forEach(month -> csv.text(group.group())
                    .text(month.toString())
                    .number(group.allowedIn(month.getMonth()).shown(DECIMALS))
                    .number(interestPercent)
                    .text("")
                    .endRow());
        }
        return csv.bytes();
    }

    private void addRevenue(Row row, DecoupledSchedules groups) {
        String schedule = row.code("schedule");
        String group = groups.groupOf(schedule)
                .orElseThrow(
                        () -> row.bad(
                                "schedule",
                                ProblemKind.NOT_DECOUPLED,
                                "which is in no decoupling group. Remove the row, or give the schedule's terms with --tariffs."));
        var figures = new RateCase.Revenue(
                schedule,
                row.money("normalized_revenue"),
                row.money("basic_charge_revenue"),
                row.quantity("average_customers", Limits.THERMS));
        if (figures.basicCharges().isNegative()) {
            throw row.negative("basic_charge_revenue");
        }
        if (figures.decoupled().isNegative()) {
            throw row.bad(
                    "basic_charge_revenue",
                    ProblemKind.NUMBER_OUT_OF_RANGE,
                    "which is more than normalized_revenue, of which it is a part. Correct one of them.");
        }
        if (revenue.computeIfAbsent(group, any -> new TreeMap<>()).putIfAbsent(schedule, figures) != null) {
            throw row.fault(
                    ProblemKind.DUPLICATE_ROW, "schedule " + schedule + " has an earlier row. Keep one of them.");
        }
    }

    private void addTherms(Row row) {
        if (therms.computeIfAbsent(row.code("group"), any -> new EnumMap<>(Month.class))
                        .putIfAbsent(row.month("month").getMonth(), row.therms("therms"))
                != null) {
            throw row.fault(
                    ProblemKind.DUPLICATE_ROW,
                    "the group has an earlier row for this calendar month. Give one test year.");
        }
    }

    private void requireComplete(Origin revenueFile, Origin thermsFile) {
        if (revenue.isEmpty()) {
            refuse(revenueFile, "it has no rows. Give one for each decoupled schedule.");
        }
        therms.keySet().stream()
                .filter(group -> !revenue.containsKey(group))
                .forEach(group -> refuse(
                        revenueFile,
                        "group " + group
                                + " has therms and no schedule here. Add its schedules, or remove its therms."));
        revenue.forEach((group, schedules) -> {
            Map<Month, Therms> year = therms.getOrDefault(group, Map.of());
            if (year.size() < 12) {
                refuse(
                        thermsFile,
                        "group " + group + " has " + Numbers.count(year.size(), "month")
                                + ". Give all twelve of the test year.");
            } else if (year.values().stream().allMatch(Therms::isZero)) {
                refuse(
                        thermsFile,
                        "group " + group + " has no therms to spread its revenue by. Give its normalized use.");
            }
            if (schedules.values().stream()
                    .allMatch(each -> each.averageCustomers().signum() == 0)) {
                refuse(revenueFile, "group " + group + " has no customers to divide by. Give average_customers.");
            }
        });
    }

    private void refuse(Origin file, String message) {
        report.refuse(new Problem(ProblemKind.INCOMPLETE_RATE_CASE, file, message));
    }
}
