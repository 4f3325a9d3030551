package gasbill.service.study;

import gasbill.billing.tariff.RateVersion;
import gasbill.billing.tariff.RiderRate;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.tariff.StateRules;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.value.Numbers;
import gasbill.billing.value.Timeline;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** How a proposed tariff book differs from the one that a month was billed on. */
public final class TariffChanges {
    /** A version, a set of terms, a state's rules or a rider's rate that is new or different. */
    public record Change(String what, LocalDate effective) {}

    private final LocalDate monthEnd;
    private final List<Change> changes = new ArrayList<>();
    private final TariffBook asIfInForce;

    TariffChanges(TariffBook billed, TariffBook proposed, YearMonth month) {
        this.monthEnd = month.atEndOfMonth();
        Map<String, Schedule> schedules = new HashMap<>();
        proposed.schedules().forEach((number, now) -> {
            Optional<Schedule> was = billed.schedule(number);
            schedules.put(
                    number,
                    new Schedule(
                            number,
                            now.name(),
                            now.state(),
                            now.service(),
                            now.unit(),
                            compare(
                                    "Rates of schedule " + number,
                                    was.map(Schedule::versions),
                                    now.versions(),
                                    RateVersion::uncited),
                            compare(
                                    "Terms of schedule " + number,
                                    was.map(Schedule::terms),
                                    now.terms(),
                                    terms -> terms)));
        });
        Map<String, Timeline<StateRules>> states = new HashMap<>();
        proposed.states()
                .forEach((state, now) -> states.put(
                        state,
                        compare(
                                "Rules of " + state,
                                Optional.ofNullable(billed.states().get(state)),
                                now,
                                rules -> rules)));
        Map<TariffBook.RiderOn, Timeline<RiderRate>> riders = new HashMap<>();
        proposed.riderRates()
                .forEach((on, now) -> riders.put(
                        on,
                        compare(
                                "Rider " + on.rider() + " on schedule " + on.schedule()
                                        + (isListed(on, proposed) ? "" : " (which no tariff lists, so it is not used)"),
                                Optional.ofNullable(billed.riderRates().get(on)),
                                now,
                                rate -> List.of(Numbers.trimmed(rate.rate()), rate.unit()))));

        this.asIfInForce = new TariffBook(schedules, states, riders, proposed.riderNames());
    }

    List<Change> changes() {
        return List.copyOf(changes);
    }

    /** Returns the proposed book with its changes in force on every day, whatever their dates. */
    TariffBook asIfInForce() {
        return asIfInForce;
    }

    /**
     * Records each entry of the timeline that changed. If any did, the result has one entry, in force on every day: the
     * last change, or a later entry that has replaced it by the month's end.
     */
    private <T> Timeline<T> compare(
            String what, Optional<Timeline<T>> was, Timeline<T> now, Function<T, Object> substance) {
        LocalDate latest = null;
        for (Map.Entry<LocalDate, T> entry : now.entries().entrySet()) {
            Optional<Object> before =
                    was.map(old -> old.entries().get(entry.getKey())).map(substance);
            if (!before.equals(Optional.of(substance.apply(entry.getValue())))) {
                latest = entry.getKey();
                changes.add(new Change(what, latest));
            }
        }
        return latest == null
                ? now
                : Timeline.of(
                        now.on(latest.isAfter(monthEnd) ? latest : monthEnd).stream()
                                .toList(),
                        value -> LocalDate.EPOCH);
    }

    private static boolean isListed(TariffBook.RiderOn on, TariffBook book) {
        return book.schedule(on.schedule()).stream()
                .flatMap(schedule -> schedule.versions().values().stream())
                .anyMatch(version -> version.riders().contains(on.rider()));
    }
}
