package gasbill.billing.transport;

import gasbill.billing.account.GasDay;
import gasbill.billing.invoice.Line;
import gasbill.billing.reference.Entitlement;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.tariff.TransportRules;
import gasbill.billing.value.Flag;
import gasbill.billing.value.Money;
import gasbill.billing.value.Therms;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of holding a month of gas days to the orders and tolerances.
 *
 * @param position what to carry into the next month; null where nothing is balanced by the month
 */
public record BalancingResult(
        Balancing balancing,
        List<Line> lines,
        List<Flag> flags,
        @Nullable GasPosition position) {

    /** A transportation account on its own, or a pool on its members' sum. */
    public static BalancingResult transportation(
            List<Balancing.Day> days, GasPosition before, Schedule schedule, ReferenceData reference) {
        TransportRules monthly =
                reference.book().transportRules(schedule, days.get(0).day()).orElseThrow();
        Underruns underruns = new Underruns(before.toRemove(), schedule.unit());
        List<Balancing.Day> shown = new ArrayList<>();
        List<Line> lines = new ArrayList<>();
        for (Balancing.Day day : days) {
            TransportRules rules =
                    reference.book().transportRules(schedule, day.day()).orElse(monthly);
            List<Line> penalties = new ArrayList<>();
            underruns.notRemoved(day, rules.underrun()).ifPresent(penalties::add);
            reference
                    .orderOn(schedule.state(), day.day(), Entitlement.Kind.OVERRUN)
                    .flatMap(order -> Overrun.line(day, order, rules.overrun(), schedule.unit(), reference))
                    .ifPresent(penalties::add);
            reference
                    .orderOn(schedule.state(), day.day(), Entitlement.Kind.UNDERRUN)
                    .flatMap(order -> underruns.underOrder(day, order, rules.underrun()))
                    .ifPresent(penalties::add);
            shown.add(day.under(reference.orderOn(schedule.state(), day.day()), Money.sum(penalties, Line::amount)));
            lines.addAll(penalties);
        }
        Balancing.Imbalance imbalance = MonthlyImbalance.of(days, before, monthly.imbalance(), reference);
        LocalDate periodEnd = days.get(days.size() - 1).day().plusDays(1);
        MonthlyImbalance.line(imbalance, before, periodEnd, schedule.unit()).ifPresent(lines::add);
        return new BalancingResult(
                new Balancing(shown, null, imbalance),
                lines,
                MonthlyImbalance.lateNotice(imbalance, before, monthly.imbalance(), reference).stream()
                        .toList(),
                new GasPosition(imbalance.cumulative(), imbalance.deadline(), underruns.carriedForward()));
    }

    /** A pool's member pays no penalty of its own: its agent answers for the sum. */
    public static BalancingResult member(
            List<Balancing.Day> days, String poolId, String state, ReferenceData reference) {
        List<Balancing.Day> shown = days.stream()
                .map(day -> day.under(reference.orderOn(state, day.day()), Money.ZERO))
                .toList();
        return new BalancingResult(new Balancing(shown, poolId, null), List.of(), List.of(), null);
    }

    /** An interruptible sales account, held to its allocation on days with an overrun order. */
    public static BalancingResult allocation(GasDays days, Schedule schedule, ReferenceData reference) {
        List<Balancing.Day> shown = new ArrayList<>();
        List<Line> lines = new ArrayList<>();
        for (GasDay day : days.days()) {
            Optional<Line> penalty = reference
                    .orderOn(schedule.state(), day.day(), Entitlement.Kind.OVERRUN)
                    .flatMap(order -> AllocationOverrun.line(day, schedule.termsOn(day.day()), schedule.unit()));
            shown.add(Balancing.Day.of(day.day(), day.allocation(), day.therms(), Therms.ZERO)
                    .under(
                            reference.orderOn(schedule.state(), day.day()),
                            penalty.map(Line::amount).orElse(Money.ZERO)));
            penalty.ifPresent(lines::add);
        }
        return new BalancingResult(new Balancing(shown, null, null), lines, List.of(), null);
    }
}
