package gasbill.billing.deferral;

import static java.util.Objects.requireNonNull;

import gasbill.billing.reference.ReferenceData;
import gasbill.billing.value.Money;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Works out a month's entries. Each group's account is run from its first month with every correction in the month
 * that it belongs to, and this month's entry is whatever that leaves to be booked. So a correction trues up deferral
 * and interest alike, while closed months keep their entries.
 *
 * @param booked the entries of earlier months, oldest first
 * @param activity all that was ever billed, this month's included, by the month that it was for
 */
public record DecouplingAccounts(
        ReferenceData reference, List<Accrual> booked, Map<ReferenceData.GroupMonth, Activity> activity) {

    public List<Accrual> accrue() {
        return reference.baselines().keySet().stream()
                .filter(key -> key.month().equals(reference.month()))
                .map(ReferenceData.GroupMonth::group)
                .sorted()
                .map(this::accrue)
                .toList();
    }

    private Accrual accrue(String group) {
        YearMonth month = reference.month();
        List<Accrual> earlier =
                booked.stream().filter(entry -> entry.group().equals(group)).toList();
        SortedMap<YearMonth, ReferenceData.Baseline> baselines = new TreeMap<>();
        reference.baselines().forEach((key, baseline) -> {
            if (key.group().equals(group) && (key.month().equals(month) || activity.containsKey(key))) {
                baselines.put(key.month(), baseline);
            }
        });
        ReferenceData.Baseline baseline = requireNonNull(baselines.get(month));
        earlier.forEach(entry -> baselines.put(entry.month(), entry.baseline()));

        Money balance =
                earlier.isEmpty() ? baseline.openingBalance() : earlier.get(0).opening();
        Money opening =
                earlier.isEmpty() ? balance : earlier.get(earlier.size() - 1).closing();
        Activity billed = Activity.NONE;
        Money allowed = Money.ZERO;
        Money interest = Money.ZERO;
        for (Map.Entry<YearMonth, ReferenceData.Baseline> each : baselines.entrySet()) {
            Activity itsActivity =
                    activity.getOrDefault(new ReferenceData.GroupMonth(group, each.getKey()), Activity.NONE);
            Accrual asIfRight = Accrual.of(
                    group,
                    each.getKey(),
                    wanted -> baselines.getOrDefault(
                            wanted,
                            reference
                                    .baselines()
                                    .getOrDefault(new ReferenceData.GroupMonth(group, wanted), each.getValue())),
                    balance,
                    itsActivity);
            balance = asIfRight.closing();
            billed = billed.plus(itsActivity);
            allowed = allowed.plus(asIfRight.allowed());
            interest = interest.plus(asIfRight.interest());
        }
        for (Accrual entry : earlier) {
            billed = billed.minus(entry.billed());
            allowed = allowed.minus(entry.allowed());
            interest = interest.minus(entry.interest());
        }
        return new Accrual(
                group,
                month,
                baseline,
                opening,
                new Activity(billed.customers(), billed.actual(), billed.amortization()),
                allowed,
                interest);
    }
}
