package gasbill.billing.account;

import gasbill.billing.value.Lists;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What an account remembers of its meters: its last bill's rows, and each meter's rows back to its last actual read.
 *
 * @param reads oldest first
 */
public record MeterHistory(List<BilledRead> reads) {
    public static final MeterHistory NONE = new MeterHistory(List.of());

    public MeterHistory {
        reads = List.copyOf(reads);
    }

    public MeterHistory after(YearMonth month, List<Usage> billed) {
        List<BilledRead> all = Lists.concat(reads, Lists.map(billed, row -> BilledRead.of(month, row)));
        Deque<BilledRead> kept = new ArrayDeque<>();
        Set<String> backToActual = new HashSet<>();
        for (int n = all.size() - 1; n >= 0; n--) {
            BilledRead read = all.get(n);
            boolean wanted =
                    !backToActual.contains(read.row().meter()) && (read.row().estimated() || isRecent(read, month));
            if (wanted || read.month().equals(month)) {
                kept.addFirst(read);
            }
            if (!read.row().estimated()) {
                backToActual.add(read.row().meter());
            }
        }
        return new MeterHistory(List.copyOf(kept));
    }

    /** The reads after the day, and any that left a meter to its new customer then. */
    public MeterHistory handedOverOn(LocalDate day) {
        List<BilledRead> kept = Lists.filter(reads, read -> !read.row().end().isBefore(day.minusDays(1)));
        return new MeterHistory(Lists.map(
                kept,
                read -> read.row().end().isAfter(day)
                        ? read
                        : BilledRead.of(read.month(), read.row().asOpening())));
    }

    /** Whether the row is the first with days of a meter that took another's place, or joined it. */
    public boolean isNewMeter(Usage row) {
        List<BilledRead> billed = Lists.filter(reads, read -> read.row().hasDays());
        return row.hasDays()
                && !billed.isEmpty()
                && billed.stream().noneMatch(read -> read.row().mayBeOf(row.meter()));
    }

    public List<BilledRead> in(YearMonth month) {
        return reads.stream().filter(read -> read.month().equals(month)).toList();
    }

    /** The meter's rows. A row that names no meter is taken for the account's only one. */
    public List<BilledRead> of(String meter) {
        if (meter.isEmpty() && lastRows().size() > 1) {
            return List.of();
        }
        return reads.stream().filter(read -> read.row().mayBeOf(meter)).toList();
    }

    /** Whether the row starts on the day of its meter's last read. */
    public boolean leftOffAtStartOf(Usage row) {
        List<BilledRead> its = of(row.meter());
        return !its.isEmpty() && its.get(its.size() - 1).row().end().equals(row.start());
    }

    /** Whether the row starts on the same day as an estimate of its meter. */
    public boolean hasEstimateFromStartOf(Usage row) {
        return of(row.meter()).stream()
                .anyMatch(read -> read.row().estimated() && read.row().start().equals(row.start()));
    }

    /** The last row of each meter that was still in place when the last bill ended. */
    public List<BilledRead> inPlace() {
        List<BilledRead> last = lastRows();
        List<BilledRead> inPlace = new ArrayList<>(last);
        for (BilledRead newer : last) {
            inPlace.stream()
                    .filter(older -> !older.equals(newer)
                            && older.row().end().equals(newer.row().start())
                            && older.row().hasDays())
                    .findFirst()
                    .ifPresent(inPlace::remove);
        }
        return inPlace;
    }

    /** Notes each closing read that restating a month has changed. */
    public MeterHistory replacing(List<BilledRead> asBilled) {
        List<BilledRead> last = lastRows();
        return new MeterHistory(Lists.map(
                reads,
                read -> asBilled.stream()
                        .filter(old -> last.contains(read)
                                && old.month().equals(read.month())
                                && old.row().mayBeOf(read.row().meter()))
                        .reduce((earlier, later) -> later)
                        .map(read::replacing)
                        .orElse(read)));
    }

    private List<BilledRead> lastRows() {
        SortedMap<String, BilledRead> byMeter = new TreeMap<>();
        if (!reads.isEmpty()) {
            in(reads.get(reads.size() - 1).month())
                    .forEach(read -> byMeter.put(read.row().meter(), read));
        }
        return List.copyOf(byMeter.values());
    }

    private static boolean isRecent(BilledRead read, YearMonth month) {
        return !read.month().isBefore(month.minusMonths(PastBill.MONTHS_KEPT));
    }
}
