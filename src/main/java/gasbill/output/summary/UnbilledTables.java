package gasbill.output.summary;

import gasbill.billing.journal.Totals;
import gasbill.billing.journal.UnbilledFigures;
import gasbill.billing.value.Lists;
import gasbill.output.summary.SummaryTable.Heading;
import gasbill.output.summary.SummaryTable.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The summary's tables of gas that was delivered and not yet billed. A utility that accrues none has neither.
 *
 * @param names gives a schedule's number and name
 */
record UnbilledTables(Totals totals, UnaryOperator<String> names) {

    List<SummaryTable> all() {
        List<UnbilledFigures> schedules = UnbilledFigures.of(totals);
        UnbilledFigures total = UnbilledFigures.total(totals);
        List<SummaryTable> tables = new ArrayList<>();
        if (total.accounts() > 0) {
            tables.add(new SummaryTable(
                    "Unbilled revenue",
                    "Estimated from each account's last read to the month's end, and reversed next month",
                    "Schedule",
                    Heading.withGas("Accounts", total.gas().units(), "Revenue"),
                    schedules.stream()
                            .filter(row -> row.accounts() > 0)
                            .map(row -> accrual(names.apply(row.schedule()), row, total))
                            .toList(),
                    accrual("Total", total, total)));
        }
        if (!total.reversed().isZero()) {
            tables.add(new SummaryTable(
                    "Last month's accrual",
                    "Beside what was then billed for those days, as their share of each invoice",
                    "Schedule",
                    Heading.inDollars("Accrued", "Still unbilled", "Billed", "Difference"),
                    schedules.stream()
                            .filter(row -> !row.reversed().isZero())
                            .map(row -> outcome(names.apply(row.schedule()), row))
                            .toList(),
                    outcome("Total", total)));
        }
        return tables;
    }

    private static Line accrual(String label, UnbilledFigures row, UnbilledFigures total) {
        return Line.withGas(label, row.accounts(), Lists.map(total.gas().units(), row.gas()::in), row.revenue());
    }

    private static Line outcome(String label, UnbilledFigures row) {
        return Line.of(label, row.reversed(), row.stillUnbilled(), row.billed(), row.difference());
    }
}
