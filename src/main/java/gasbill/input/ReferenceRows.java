package gasbill.input;

import static gasbill.input.table.Column.date;
import static gasbill.input.table.Column.key;
import static gasbill.input.table.Column.month;
import static gasbill.input.table.Column.number;
import static gasbill.input.table.Column.rate;
import static gasbill.input.table.Column.text;

import gasbill.billing.reference.Cycles;
import gasbill.billing.reference.ReferenceData.Baseline;
import gasbill.billing.reference.ReferenceData.DeferredCost;
import gasbill.billing.reference.ReferenceData.GroupMonth;
import gasbill.billing.reference.ReferenceData.StateMonth;
import gasbill.billing.reference.ThermFactors;
import gasbill.billing.value.Money;
import gasbill.billing.value.ProblemKind;
import gasbill.billing.value.Therms;
import gasbill.input.table.Columns;
import gasbill.input.table.Limits;
import gasbill.input.table.Row;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;

/** Reads the rows of deferred gas costs, decoupling baselines and cycles. */
record ReferenceRows(ReferenceTables tables) {
    private static final BigDecimal STATE_THERMS = Limits.THERMS.multiply(Cells.HUNDRED);

    static final Columns DEFERRED_COSTS =
            Columns.of(key("state"), month("month"), number("deferred_cost")).andOptional(number("total_sales_therms"));

    Map<StateMonth, DeferredCost> deferredCosts() {
        return tables.read(
                FileKind.DEFERRED_GAS_COSTS,
                "state and month",
                row -> new StateMonth(row.state("state"), row.month("month")),
                row -> new DeferredCost(
                        row.money("deferred_cost"),
                        row.optional("total_sales_therms", ReferenceRows::totalSales),
                        row.origin()));
    }

    static final Columns BASELINES = Columns.of(key("group"), month("month"))
            .and(rate("allowed_per_customer"), rate("interest_percent"))
            .andOptional(number("opening_balance"));

    Map<GroupMonth, Baseline> baselines() {
        return tables.read(
                FileKind.DECOUPLING_BASELINE,
                "group and month",
                row -> new GroupMonth(row.code("group"), row.month("month")),
                ReferenceRows::baseline);
    }

    static final Columns CYCLES = Columns.of(key("cycle"), month("month"), date("read_date"), date("bill_date"));

    Cycles cycles(YearMonth month) {
        var rows = tables.read(
                FileKind.CYCLES,
                "cycle and month",
                row -> Map.entry(row.label("cycle"), row.month("month")),
                ReferenceRows::cycle);
        Map<String, Cycles.Cycle> ofTheMonth = new HashMap<>();
        rows.forEach((key, cycle) -> {
            if (key.getValue().equals(month)) {
                ofTheMonth.put(key.getKey(), cycle);
            }
        });
        ofTheMonth.remove("");
        return new Cycles(ofTheMonth, !rows.isEmpty());
    }

    static final Columns THERM_FACTORS =
            Columns.of(date("effective"), rate("factor")).andOptional(text("zone"));

    ThermFactors thermFactors() {
        return new ThermFactors(tables.readDated(
                FileKind.THERM_FACTORS, "zone", row -> row.label("zone"), row -> Cells.factor(row, "factor")));
    }

    private static Cycles.Cycle cycle(Row row) {
        var cycle = new Cycles.Cycle(dateNearItsMonth(row, "read_date"), dateNearItsMonth(row, "bill_date"));
        if (cycle.billDate().isBefore(cycle.readDate())) {
            throw row.bad("bill_date", ProblemKind.BAD_DATE, "which is before read_date. Correct one of the two.");
        }
        return cycle;
    }

    private static LocalDate dateNearItsMonth(Row row, String column) {
        LocalDate date = row.date(column);
        if (Math.abs(row.month("month").until(YearMonth.from(date), ChronoUnit.MONTHS)) > 1) {
            throw row.bad(
                    column,
                    ProblemKind.BAD_DATE,
                    "which is more than a month from " + row.month("month") + ". Correct one of the two.");
        }
        return date;
    }

    private static Therms totalSales(Row row, String column) {
        Therms total = new Therms(row.quantity(column, STATE_THERMS));
        if (total.isZero()) {
            throw row.bad(
                    column,
                    ProblemKind.BAD_NUMBER,
                    "but it must be above zero. Give the state's total sales for the month, or leave it empty.");
        }
        return total;
    }

    private static Baseline baseline(Row row) {
        BigDecimal allowed = row.rate("allowed_per_customer");
        if (allowed.signum() < 0) {
            throw row.negative("allowed_per_customer");
        }
        return new Baseline(
                allowed,
                Cells.percentTo100(row, "interest_percent"),
                row.or(Money.ZERO, "opening_balance", Row::money));
    }
}
