package gasbill.billing.journal;

import gasbill.billing.reference.BillDates;
import gasbill.billing.result.Bill;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

/**
 * How far one cycle of a month has come.
 *
 * @param cycle empty for the accounts and pools that take the month's own bill date
 * @param billDate the one that most of its bills have, since a final bill may have its own
 * @param billed how many statements it has
 * @param issued how many of those are out
 */
public record CycleFigures(String cycle, LocalDate billDate, long waiting, long billed, long held, long issued) {
    /** Empty for an account that has nothing to bill. */
    static Optional<Totals.Key> keyOf(Bill bill) {
        BillDates dates = bill.dates();
        return bill.status() == Bill.Status.IDLE
                ? Optional.empty()
                : Optional.of(new Totals.Key(
                        Totals.Measure.CYCLES,
                        bill.month(),
                        dates.cycle(),
                        dates.billDate() + " " + bill.status().code()));
    }

    /**
     * In the order of their bill dates.
     *
     * @param issued by cycle
     */
    public static List<CycleFigures> of(Totals totals, Map<String, Long> issued) {
        List<CycleFigures> cycles = new ArrayList<>();
        for (String cycle : totals.by(Totals.Measure.CYCLES, Totals.Key::of).keySet()) {
            Predicate<Totals.Key> its = key -> key.of().equals(cycle);
            ToLongFunction<Bill.Status> count = status -> sum(byDate(totals, its.and(is(status))));
            cycles.add(new CycleFigures(
                    cycle,
                    Collections.max(byDate(totals, its).entrySet(), Map.Entry.comparingByValue())
                            .getKey(),
                    count.applyAsLong(Bill.Status.WAITING),
                    count.applyAsLong(Bill.Status.BILLED),
                    count.applyAsLong(Bill.Status.HELD),
                    issued.getOrDefault(cycle, 0L)));
        }
        cycles.sort(Comparator.comparing(CycleFigures::billDate));
        return cycles;
    }

    /** The bill dates that accounts are waiting for, earliest first. */
    public static Set<LocalDate> awaitedDates(Totals totals) {
        return byDate(totals, is(Bill.Status.WAITING)).keySet();
    }

    /** How many of the month's statements are dated on days that pass the test. */
    public static long statements(Totals totals, Predicate<LocalDate> dated) {
        return sum(byDate(totals, is(Bill.Status.BILLED).and(key -> dated.test(dateOf(key)))));
    }

    /** The one word for the cycle: what an operator should see to first. */
    public String state() {
        if (held > 0) {
            return "held";
        }
        if (billed == 0 || (waiting > 0 && issued == billed)) {
            return "waiting";
        }
        return issued < billed ? "billed" : "issued";
    }

    /** By the states' names. */
    public SortedMap<String, Long> counts() {
        return new TreeMap<>(Map.of("waiting", waiting, "billed", billed, "held", held, "issued", issued));
    }

    public String name() {
        return cycle.isEmpty() ? "No cycle" : cycle;
    }

    private static SortedMap<LocalDate, Long> byDate(Totals totals, Predicate<Totals.Key> wanted) {
        SortedMap<LocalDate, Long> counts = new TreeMap<>();
        totals.sums().forEach((key, count) -> {
            if (key.measure() == Totals.Measure.CYCLES && wanted.test(key)) {
                counts.merge(dateOf(key), count.longValueExact(), Long::sum);
            }
        });
        return counts;
    }

    private static Predicate<Totals.Key> is(Bill.Status status) {
        return key -> key.detail().endsWith(status.code());
    }

    private static LocalDate dateOf(Totals.Key key) {
        return LocalDate.parse(key.detail().split(" ", 2)[0]);
    }

    private static long sum(Map<LocalDate, Long> counts) {
        return counts.values().stream().mapToLong(Long::longValue).sum();
    }
}
