package gasbill.service.study;

import gasbill.billing.deferral.Accrual;
import gasbill.billing.deferral.Filing;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import gasbill.home.Refusal;
import gasbill.input.InputReport;
import gasbill.input.InputTable;
import gasbill.input.table.Column;
import gasbill.input.table.Columns;
import gasbill.input.table.Row;
import gasbill.output.file.Csv;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Reads an annual filing's table, and writes the rows of {@code rider-rates.csv} that follow from it.
 *
 * @param groups the decoupling groups on the day that the new rates take effect
 */
public record FilingFiles(DecoupledSchedules groups, BigDecimal capPercent) {
    private static final Columns COLUMNS = Columns.of(
            Column.key("group"),
            Column.number("balance").optional(),
            Column.number("forecast_therms"),
            Column.number("revenue"),
            Column.rate("present_rate"));

    /** Reads the filing, with the balances that the file gives. */
    public List<Filing> read(Path file) {
        return read(file, row -> {
            if (!row.has("balance")) {
                throw row.fault(
                        ProblemKind.MISSING_VALUE,
                        "balance is empty. Fill it in, or take it from the books with --month.");
            }
            return row.money("balance");
        });
    }

    /** Reads the filing, with a month's closing balances in place of the file's. */
    public List<Filing> read(Path file, List<Accrual> booked) {
        return read(
                file,
                row -> booked.stream()
                        .filter(entry -> entry.group().equals(row.code("group")))
                        .findFirst()
                        .map(Accrual::closing)
                        .orElseThrow(() -> row.bad(
                                "group",
                                ProblemKind.NO_BALANCE,
                                "which has no balance in that month's books. Check the group and --month.")));
    }

    public byte[] rows(List<Filing> filings) {
        Csv csv = Csv.withHeader("rider,schedule,effective,rate,unit");
        for (Filing filing : filings) {
            groups.in(filing.group())
                    .forEach(schedule -> csv.text(groups.riderOf(schedule))
                            .text(schedule)
                            .date(groups.day())
                            .number(filing.rate())
                            .text("per_therm")
                            .endRow());
        }
        return csv.bytes();
    }

    private List<Filing> read(Path file, Function<Row, Money> balance) {
        InputReport report = new InputReport();
        SortedMap<String, Filing> filings = new TreeMap<>();
        InputTable.read(file, COLUMNS, report, row -> {
            Filing filing = filing(row, balance);
            if (filings.putIfAbsent(filing.group(), filing) != null) {
                throw row.fault(
                        ProblemKind.DUPLICATE_ROW,
                        "group " + filing.group() + " has an earlier row. Keep one of them.");
            }
        });
        if (filings.isEmpty() && !report.refused()) {
            report.refuse(new Problem(
                    ProblemKind.NO_ROWS, Origin.of(file.toString()), "it has no rows. Give one for each group."));
        }
        Refusal.ifRefused(report, "The filing cannot be read:");
        return List.copyOf(filings.values());
    }

    private Filing filing(Row row, Function<Row, Money> balance) {
        String group = row.code("group");
        if (groups.in(group).isEmpty()) {
            throw row.bad(
                    "group",
                    ProblemKind.NOT_DECOUPLED,
                    "which no schedule is in. Correct it, or give its schedules with --tariffs.");
        }
        Filing filing = new Filing(
                group,
                balance.apply(row),
                row.therms("forecast_therms"),
                row.money("revenue"),
                row.rate("present_rate"),
                capPercent);
        if (filing.forecast().isZero()) {
            throw row.bad(
                    "forecast_therms",
                    ProblemKind.BAD_NUMBER,
                    "which no balance can be spread over. Give the year's forecast.");
        }
        if (filing.revenue().isNegative()) {
            throw row.negative("revenue");
        }
        return filing;
    }
}
