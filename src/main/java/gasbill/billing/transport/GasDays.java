package gasbill.billing.transport;

import gasbill.billing.account.GasDay;
import gasbill.billing.meter.MeteredUsage;
import gasbill.billing.reference.Entitlement;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Hold;
import gasbill.billing.value.Message;
import gasbill.billing.value.Origin;
import gasbill.billing.value.ProblemKind;
import gasbill.billing.value.Therms;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** An account's daily rows, checked against its period: one for each gas day, adding up to the period's therms. */
public record GasDays(List<GasDay> days) {

    /** Rows for days outside the period are passed over. */
    public static GasDays of(List<GasDay> rows, MeteredUsage metered, GasUnit unit, YearMonth month) {
        SortedMap<LocalDate, GasDay> byDay = new TreeMap<>();
        for (GasDay row : rows) {
            GasDay twin = metered.period().contains(row.day()) ? byDay.put(row.day(), row) : null;
            if (twin != null) {
                throw new Hold(
                        ProblemKind.DUPLICATE_GAS_DAY,
                        row.origin(),
                        Message.format(
                                "Gas day %s is also given at %s. Remove one of the rows.", row.day(), twin.origin()));
            }
        }
        List<LocalDate> missing = metered.period().dates().stream()
                .filter(day -> !byDay.containsKey(day))
                .toList();
        if (!missing.isEmpty()) {
            String which = byDay.isEmpty()
                    ? "any gas day of " + metered.period()
                    : "gas day " + missing.stream().map(LocalDate::toString).collect(Collectors.joining(", "));
            throw new Hold(
                    ProblemKind.MISSING_GAS_DAY,
                    Origin.of(month, "daily.csv"),
                    "There is no row for " + which + ". Add one for each day, with 0 if no gas was used.");
        }
        Therms sum = Therms.sum(byDay.values(), GasDay::therms);
        if (!sum.equals(metered.therms())) {
            throw new Hold(
                    ProblemKind.DAYS_DO_NOT_ADD_UP,
                    metered.origin(),
                    "The gas days of %s add up to %s in daily.csv, but the period has %s. Correct one or the other."
                            .formatted(
                                    metered.period(),
                                    unit.of(sum),
                                    metered.therms().display()));
        }
        return new GasDays(List.copyOf(byDay.values()));
    }

    /** Sales gas is first through the meter, up to the contract's quantity each day. */
    public Therms salesGas(Therms daily) {
        return Therms.sum(days, day -> day.therms().min(daily));
    }

    /** Each day's nomination against what was left after sales gas. */
    public List<Balancing.Day> transported(Therms dailySales) {
        return days.stream()
                .map(day -> Balancing.Day.of(
                        day.day(), nominationOf(day), day.therms().above(dailySales), day.underrunRemoved()))
                .toList();
    }

    /** A curtailment carries no charge, so gas taken during one, sales gas aside, is only flagged. */
    public Optional<Flag> curtailmentFlag(Therms dailySales, ReferenceData reference, Schedule schedule) {
        List<GasDay> taken = days.stream()
                .filter(day -> day.therms().exceeds(dailySales))
                .filter(day -> reference
                        .orderOn(schedule.state(), day.day(), Entitlement.Kind.CURTAILMENT)
                        .isPresent())
                .toList();
        return taken.isEmpty()
                ? Optional.empty()
                : Optional.of(new Flag(
                        FlagKind.USE_DURING_CURTAILMENT,
                        "Used %s during a curtailment, on %s."
                                .formatted(
                                        schedule.unit()
                                                .of(Therms.sum(
                                                        taken,
                                                        day -> day.therms().minus(dailySales))),
                                        taken.stream()
                                                .map(day -> day.day().toString())
                                                .collect(Collectors.joining(", ")))));
    }

    private static Therms nominationOf(GasDay day) {
        Therms nomination = day.nomination();
        if (nomination == null) {
            throw new Hold(
                    ProblemKind.MISSING_NOMINATION,
                    day.origin(),
                    "Gas day " + day.day() + " has no nomination. Give one, or 0 if nothing was nominated.");
        }
        return nomination;
    }
}
