package gasbill.billing.minimum;

import gasbill.billing.account.PastBill;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.Hold;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import gasbill.billing.value.ProblemKind;
import gasbill.billing.value.Therms;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The billing months that a minimum is reckoned over, both ends included. The bill in hand stands for one of them. */
record MinimumYear(TimeOnSchedule onSchedule, YearMonth first, YearMonth last) {

    boolean endsNow() {
        return !onSchedule.month().isBefore(last);
    }

    /** The year's bills on this schedule before the one in hand. */
    List<PastBill> earlierBills() {
        String schedule = onSchedule.determinants().schedule().number();
        return onSchedule.past().all().stream()
                .filter(bill -> !bill.month().isBefore(first) && bill.schedule().equals(schedule))
                .toList();
    }

    /** Therms on this schedule so far, the bill in hand included. */
    Therms therms() {
        return Therms.sum(thermsByMonth().values(), therms -> therms);
    }

    /** How many of the year's months have been billed, the bill in hand included. */
    int monthsBilled() {
        return thermsByMonth().size();
    }

    private SortedMap<YearMonth, Therms> thermsByMonth() {
        SortedMap<YearMonth, Therms> therms = new TreeMap<>();
        Lists.concat(earlierBills(), List.of(onSchedule.bill()))
                .forEach(bill ->
                        bill.shared(bill.therms()).forEach((month, gas) -> therms.merge(month, gas, Therms::plus)));
        return therms.subMap(first, last.plusMonths(1));
    }

    /** n/12, counting the months billed so far and one for each month still to come. */
    Fraction share() {
        return Fraction.ratio(monthsBilled() + Math.max(0, onSchedule.month().until(last, ChronoUnit.MONTHS)), 12);
    }

    /** The months with no bill on record. The one in which the account came onto the schedule needs none. */
    List<YearMonth> holes() {
        Set<YearMonth> billed = new HashSet<>(onSchedule.skipped());
        onSchedule.past().all().forEach(bill -> billed.addAll(bill.months()));
        return Stream.iterate(first, onSchedule.month()::isAfter, month -> month.plusMonths(1))
                .filter(month -> month.isAfter(onSchedule.cameOnto()) && !billed.contains(month))
                .toList();
    }

    void requireWhole() {
        List<YearMonth> holes = holes();
        if (!holes.isEmpty()) {
            throw new Hold(
                    ProblemKind.MISSING_HISTORY,
                    Origin.of("history.csv"),
                    "Schedule %s's minimum for %s needs a bill on record for %s. Add the old system's bill to history.csv, or bill a missed month in corrections.csv."
                            .formatted(
                                    onSchedule.determinants().schedule().number(),
                                    this,
                                    holes.stream().map(YearMonth::toString).collect(Collectors.joining(", "))));
        }
    }

    /** @throws Hold if the old system's bill does not give it */
    Money baseRevenueOf(PastBill bill) {
        Money revenue = bill.baseRevenue();
        if (revenue == null) {
            throw new Hold(
                    ProblemKind.MISSING_BASE_REVENUE,
                    Origin.of("history.csv"),
                    "Schedule %s's minimum needs the customer charge and base of the %s bill. Give their sum as that bill's base_revenue."
                            .formatted(bill.schedule(), bill.month()));
        }
        return revenue;
    }

    @Override
    public String toString() {
        return first + " to " + last;
    }
}
