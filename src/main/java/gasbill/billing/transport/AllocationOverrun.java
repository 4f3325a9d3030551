package gasbill.billing.transport;

import gasbill.billing.account.GasDay;
import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Line;
import gasbill.billing.tariff.Terms;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Hold;
import gasbill.billing.value.Numbers;
import gasbill.billing.value.ProblemKind;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** Sheet 132A §2: a penalty in steps on gas above the day's allocation. Each therm falls in one step only. */
final class AllocationOverrun {
    private AllocationOverrun() {}

    static Optional<Line> line(GasDay day, Terms terms, GasUnit unit) {
        Therms allocation = day.allocation();
        if (allocation == null) {
            throw new Hold(
                    ProblemKind.MISSING_ALLOCATION,
                    day.origin(),
                    "Gas day " + day.day()
                            + " has an overrun order but no allocation. Give one, or 0 if no gas was allowed.");
        }
        String description = "Overrun on " + day.day();
        List<Line> steps = new ArrayList<>();
        Therms inHigherSteps = Therms.ZERO;
        for (int n = terms.allocationOverrun().size() - 1; n >= 0; n--) {
            Terms.OverrunStep step = terms.allocationOverrun().get(n);
            Therms above = day.therms().above(allocation.percent(step.abovePercent()));
            if (above.exceeds(inHigherSteps)) {
                steps.add(
                        0,
                        Line.perTherm(
                                ChargeKind.OVERRUN,
                                description,
                                above.minus(inHigherSteps).exact(),
                                step.rate(),
                                Line.Source.of(terms)));
            }
            inHigherSteps = above;
        }
        Optional<Line> line =
                steps.size() <= 1 ? steps.stream().findFirst() : Optional.of(together(description, steps, terms, unit));
        return line.map(penalty -> penalty.onGasDay(day.day()));
    }

    /** A day's penalty is one line, so that it is rounded once. */
    private static Line together(String description, List<Line> steps, Terms terms, GasUnit unit) {
        BigDecimal dollars = BigDecimal.ZERO;
        StringJoiner parts = new StringJoiner(" and ", description + ": ", "");
        for (Line step : steps) {
            BigDecimal therms = step.quantity().dividend();
            dollars = dollars.add(therms.multiply(step.rate()));
            parts.add(unit.of(therms) + " at " + Numbers.price(step.rate()));
        }
        return Line.lumpSum(ChargeKind.OVERRUN, parts.toString(), dollars, Line.Source.of(terms));
    }
}
