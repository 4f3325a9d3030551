package gasbill.service.study;

import gasbill.billing.deferral.BalancingEntry;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import gasbill.billing.value.Therms;
import gasbill.home.Refusal;
import gasbill.input.InputReport;
import gasbill.input.InputTable;
import gasbill.input.table.Columns;
import gasbill.input.table.Row;
import gasbill.output.file.Csv;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the tables of the two annual filings have in common. Each has a row for a group or a state. */
final class FilingTable {
    private FilingTable() {}

    /** In the order of the rows' keys. */
    static <T> List<T> read(Path file, Columns columns, String key, Function<Row, T> reader) {
        InputReport report = new InputReport();
        SortedMap<String, T> filings = new TreeMap<>();
        InputTable.read(file, columns, report, row -> {
            if (filings.putIfAbsent(row.code(key), reader.apply(row)) != null) {
                throw row.fault(
                        ProblemKind.DUPLICATE_ROW,
                        key + " " + row.code(key) + " has an earlier row. Keep one of them.");
            }
        });
        if (filings.isEmpty() && !report.refused()) {
            report.refuse(new Problem(
                    ProblemKind.NO_ROWS, Origin.of(file.toString()), "it has no rows. Give one for each " + key + "."));
        }
        Refusal.ifRefused(report, "The filing cannot be read:");
        return List.copyOf(filings.values());
    }

    /** @param booked the entries that are the row's in the month whose closing balance is wanted, or null for the row's own figure */
    static Money balance(Row row, String key, @Nullable List<? extends BalancingEntry> booked) {
        if (booked == null) {
            if (!row.has("balance")) {
                throw row.fault(
                        ProblemKind.MISSING_VALUE,
                        "balance is empty. Fill it in, or take it from the books with --month.");
            }
            return row.money("balance");
        }
        return booked.stream()
                .findFirst()
                .map(BalancingEntry::closing)
                .orElseThrow(() -> row.bad(
                        key,
                        ProblemKind.NO_BALANCE,
                        "which has no balance in that month's books. Check the " + key + " and --month."));
    }

    static Therms forecast(Row row) {
        Therms forecast = row.therms("forecast_therms");
        if (forecast.isZero()) {
            throw row.bad(
                    "forecast_therms",
                    ProblemKind.BAD_NUMBER,
                    "which no balance can be spread over. Give the year's forecast.");
        }
        return forecast;
    }

    static Csv rates() {
        return Csv.withHeader("rider,schedule,effective,rate,unit");
    }

    static void addRate(Csv rates, String rider, String schedule, LocalDate effective, BigDecimal rate) {
        rates.text(rider)
                .text(schedule)
                .date(effective)
                .number(rate)
                .text("per_therm")
                .endRow();
    }
}
