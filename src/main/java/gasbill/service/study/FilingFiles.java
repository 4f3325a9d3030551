package gasbill.service.study;

import gasbill.billing.deferral.Filing;
import gasbill.billing.journal.MonthBooks;
import gasbill.billing.value.Lists;
import gasbill.billing.value.ProblemKind;
import gasbill.input.table.Column;
import gasbill.input.table.Columns;
import gasbill.input.table.Row;
import gasbill.output.file.Csv;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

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

    /** @param books those whose closing balances take the place of the file's, or null */
    public List<Filing> read(Path file, @Nullable MonthBooks books) {
        return FilingTable.read(file, COLUMNS, "group", row -> filing(row, books));
    }

    public byte[] rows(List<Filing> filings) {
        Csv csv = FilingTable.rates();
        for (Filing filing : filings) {
            groups.in(filing.group())
                    .forEach(schedule ->
                            FilingTable.addRate(csv, groups.riderOf(schedule), schedule, groups.day(), filing.rate()));
        }
        return csv.bytes();
    }

    private Filing filing(Row row, @Nullable MonthBooks books) {
        String group = row.code("group");
        if (groups.in(group).isEmpty()) {
            throw row.bad(
                    "group",
                    ProblemKind.NOT_DECOUPLED,
                    "which no schedule is in. Correct it, or give its schedules with --tariffs.");
        }
        Filing filing = new Filing(
                group,
                FilingTable.balance(
                        row,
                        "group",
                        books == null
                                ? null
                                : Lists.filter(
                                        books.decoupling(),
                                        entry -> entry.group().equals(group))),
                FilingTable.forecast(row),
                row.money("revenue"),
                row.rate("present_rate"),
                capPercent);

        if (filing.revenue().isNegative()) {
            throw row.negative("revenue");
        }
        return filing;
    }
}
