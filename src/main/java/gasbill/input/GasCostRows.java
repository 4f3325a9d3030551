package gasbill.input;

import static gasbill.input.table.Column.key;
import static gasbill.input.table.Column.number;
import static gasbill.input.table.Column.rate;

import gasbill.billing.reference.GasCost;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.tariff.StateRules;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.value.ProblemKind;
import gasbill.input.table.Column;
import gasbill.input.table.Columns;
import gasbill.input.table.Row;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;

/** Reads {@code gas-costs.csv}. */
public record GasCostRows(ReferenceTables tables, TariffBook book, YearMonth month) {
    static final Columns COLUMNS = Columns.of(
                    key("state"), Column.month("month"), number("actual_cost"), rate("interest_percent"))
            .andOptional(number("opening_balance"));

    Map<ReferenceData.StateMonth, GasCost> costs() {
        return tables.read(
                FileKind.GAS_COSTS,
                "state and month",
                row -> new ReferenceData.StateMonth(stateOf(row, book, month.atEndOfMonth()), row.month("month")),
                row -> new GasCost(
                        row.optional("actual_cost", Row::money),
                        Cells.percentTo100(row, "interest_percent"),
                        row.optional("opening_balance", Row::money),
                        row.origin()));
    }

    /** The row's state, which must have on the day both riders of a gas cost balance. */
    public static String stateOf(Row row, TariffBook book, LocalDate day) {
        String state = row.state("state");
        if (book.schedules().values().stream()
                .noneMatch(schedule -> schedule.state().equals(state))) {
            throw row.bad(
                    "state",
                    ProblemKind.BAD_GAS_COST,
                    "but no schedule is in that state. Correct it, or give its schedules with --tariffs.");
        }
        StateRules.GasCostRiders riders = book.rulesOf(state, day).gasCost();
        if (riders == null) {
            throw row.bad(
                    "state",
                    ProblemKind.BAD_GAS_COST,
                    "but that state's tariff does not say which riders recover the cost of gas. Add gas-cost, with rider and adjustment-rider, to the state's tariff file.");
        }
        for (String rider : List.of(riders.rider(), riders.adjustmentRider())) {
            if (book.schedulesWith(rider, state, day).isEmpty()) {
                throw row.bad(
                        "state",
                        ProblemKind.BAD_GAS_COST,
                        "whose tariff names rider %s under gas-cost, but none of the state's schedules has that rider. Correct one of the two."
                                .formatted(rider));
            }
        }
        return state;
    }
}
