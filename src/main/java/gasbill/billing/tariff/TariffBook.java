package gasbill.billing.tariff;

import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Hold;
import gasbill.billing.value.Maps;
import gasbill.billing.value.Numbers;
import gasbill.billing.value.Origin;
import gasbill.billing.value.ProblemKind;
import gasbill.billing.value.Timeline;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Every schedule, rider rate and state rule that a run knows.
 *
 * @param schedules by number
 * @param states by state
 * @param riderNames by state, then by rider code
 */
public record TariffBook(
        Map<String, Schedule> schedules,
        Map<String, Timeline<StateRules>> states,
        Map<RiderOn, Timeline<RiderRate>> riderRates,
        Map<String, Map<String, String>> riderNames) {

    public record RiderOn(String rider, String schedule) {}

    public TariffBook {
        schedules = Collections.unmodifiableMap(new TreeMap<>(schedules));
        states = Collections.unmodifiableMap(new TreeMap<>(states));
        riderRates = Map.copyOf(riderRates);
        riderNames = Map.copyOf(riderNames);
    }

    public Optional<Schedule> schedule(String number) {
        return Optional.ofNullable(schedules.get(number));
    }

    /** @throws Hold naming the row that asked for a schedule that the book lacks */
    public Schedule require(String number, Origin origin) {
        return schedule(number)
                .orElseThrow(() -> new Hold(
                        ProblemKind.UNKNOWN_SCHEDULE,
                        origin,
                        "Schedule " + number
                                + " is not in the tariff book. Correct it, or add the schedule with --tariffs."));
    }

    public boolean isTransport(String number) {
        return schedule(number).filter(Schedule::isTransport).isPresent();
    }

    /** Therms for a schedule that the book lacks, and for a pool, which has none. */
    public GasUnit unitOf(String number) {
        Schedule schedule = schedules.get(number);
        return schedule == null ? GasUnit.THERM : schedule.unit();
    }

    /** Whether a price differs from one of these days to another, for an account that begins them on one schedule and ends them on the other. */
    public boolean ratesChangeIn(BillingPeriod days, String first, String last) {
        List<Timeline.Span<RateVersion>> versions =
                schedule(first).map(known -> known.ratesIn(days)).orElse(List.of());
        return !first.equals(last)
                || versions.stream()
                                .map(version -> version.value().prices())
                                .distinct()
                                .count()
                        > 1
                || versions.stream()
                        .flatMap(version -> version.value().riders().stream())
                        .anyMatch(rider -> ratesOf(rider, first).spans(days).stream()
                                        .map(span -> List.of(
                                                Numbers.trimmed(span.value().rate()),
                                                span.value().unit()))
                                        .distinct()
                                        .count()
                                > 1);
    }

    public boolean haveOneUnit(String schedule, String other) {
        return schedule.equals(other) || unitOf(schedule) == unitOf(other);
    }

    /** A state's first rules also stand for earlier days. */
    public StateRules rulesOf(String state, LocalDate day) {
        Timeline<StateRules> rules = states.get(state);
        return rules == null ? StateRules.GENERAL : rules.onOrFirst(day).orElse(StateRules.GENERAL);
    }

    /** The least days from mailing to a due date. A book of release 2.0.0 gives none, though its two states require fifteen. */
    public int leastDaysToPay(String state, LocalDate day) {
        return Objects.requireNonNullElse(
                rulesOf(state, day).leastDaysToPay(), state.equals("OR") || state.equals("WA") ? 15 : 0);
    }

    /** The most that any state of the book's schedules requires. */
    public int strictestDaysToPay(LocalDate day) {
        return schedules.values().stream()
                .mapToInt(schedule -> leastDaysToPay(schedule.state(), day))
                .max()
                .orElse(0);
    }

    /** The balancing rules of a transportation schedule: its own, or else its state's. */
    public Optional<TransportRules> transportRules(Schedule schedule, LocalDate day) {
        if (!schedule.isTransport()) {
            return Optional.empty();
        }
        return Optional.ofNullable(schedule.termsOn(day).transportation())
                .or(() -> Optional.ofNullable(rulesOf(schedule.state(), day).transportation()));
    }

    public Timeline<RiderRate> ratesOf(String rider, String schedule) {
        Timeline<RiderRate> rates = riderRates.get(new RiderOn(rider, schedule));
        return rates == null ? Timeline.empty() : rates;
    }

    public String riderName(String state, String rider) {
        String name = riderNames.getOrDefault(state, Map.of()).get(rider);
        return name == null ? "Rider " + rider : name;
    }

    /** Adds rates. One with the same rider, schedule and date as a rate in the book replaces it. */
    public TariffBook withRiderRates(Collection<RiderRate> rates) {
        Map<RiderOn, Timeline<RiderRate>> merged = new HashMap<>(riderRates);
        rates.stream()
                .collect(Collectors.groupingBy(rate -> new RiderOn(rate.rider(), rate.schedule())))
                .forEach((key, added) -> merged.merge(key, Timeline.of(added, RiderRate::effective), Timeline::with));
        return new TariffBook(schedules, states, merged, riderNames);
    }

    /** This book, with the other's schedules, states and rates wherever this one has none, earlier days included. */
    public TariffBook orElse(TariffBook other) {
        Map<String, Schedule> allSchedules = new HashMap<>(schedules);
        other.schedules.forEach((number, schedule) -> allSchedules.merge(number, schedule, Schedule::precededBy));
        Map<RiderOn, Timeline<RiderRate>> allRates = new HashMap<>(riderRates);
        other.riderRates.forEach((key, rates) -> allRates.merge(key, rates, Timeline::precededBy));
        return new TariffBook(
                allSchedules, Maps.over(states, other.states), allRates, Maps.over(riderNames, other.riderNames));
    }

    /** The numbers of the state's schedules that have the rider on the day, or on their first day if that is later. */
    public List<String> schedulesWith(String rider, String state, LocalDate day) {
        return schedules.values().stream()
                .filter(schedule -> schedule.state().equals(state))
                .filter(schedule -> schedule.versions()
                        .on(day)
                        .or(() -> schedule.versions().values().stream().findFirst())
                        .filter(version -> version.riders().contains(rider))
                        .isPresent())
                .map(Schedule::number)
                .toList();
    }
}
