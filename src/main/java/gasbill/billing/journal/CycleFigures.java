package gasbill.billing.journal;

import gasbill.billing.reference.BillDates;
import gasbill.billing.result.Bill;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * How far one cycle of a month has come.
 *
 * @param cycle empty for the accounts and pools that take the month's own bill date
 * @param issued how many of the billed statements are out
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
            SortedMap<String, BigDecimal> counts =
                    totals.by(Totals.Measure.CYCLES, key -> key.of().equals(cycle) ? key.detail() : "");
            counts.remove("");
            cycles.add(new CycleFigures(
                    cycle,
                    LocalDate.parse(counts.lastKey().split(" ", 2)[0]),
                    count(counts, Bill.Status.WAITING),
                    count(counts, Bill.Status.BILLED),
                    count(counts, Bill.Status.HELD),
                    issued.getOrDefault(cycle, 0L)));
        }
        cycles.sort(Comparator.comparing(CycleFigures::billDate));
        return cycles;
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

    private static long count(Map<String, BigDecimal> byDateAndStatus, Bill.Status status) {
        return byDateAndStatus.entrySet().stream()
                .filter(each -> each.getKey().endsWith(status.code()))
                .mapToLong(each -> each.getValue().longValueExact())
                .sum();
    }
}
