package gasbill.job.load;

import static java.util.Objects.requireNonNull;

import gasbill.billing.account.Usage;
import gasbill.billing.crossaccount.MeterUse;
import gasbill.billing.rebill.ClosedMonths;
import gasbill.billing.result.CrossAccountData;
import gasbill.billing.result.Restatement;
import gasbill.billing.value.Lists;
import gasbill.home.BilledMonths;
import gasbill.job.workfile.ExternalSorter;
import gasbill.job.workfile.SortedMerge;
import gasbill.job.workfile.WorkEntry;
import gasbill.store.BillHeader;
import gasbill.store.IdRange;
import gasbill.store.PagedCursor;
import gasbill.store.SortedBlocks;
import gasbill.store.Store;
import gasbill.store.format.MeterFormat;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The meters of closed months. Each month's are walked once, so meters must be asked for in the order of their ids. */
final class EarlierMeters implements AutoCloseable {
    private static final int PAGE = 500;

    /** A period that a month bills ends no later than this many days into the next. */
    private static final int DAYS_INTO_NEXT_MONTH = 7;

    private final @Nullable BilledMonths billed;
    private final YearMonth month;
    private final List<YearMonth> newestFirst = new ArrayList<>();
    private final Path work;
    private final Map<YearMonth, Cursor> cursors = new HashMap<>();
    private final List<SortedMerge> open = new ArrayList<>();

    private static final class Cursor {
        private final Iterator<WorkEntry> entries;
        private @Nullable WorkEntry next;

        Cursor(Stream<WorkEntry> entries) {
            this.entries = entries.iterator();
        }

        List<MeterUse> usesOf(String meter) {
            while ((next == null || next.key().compareTo(meter) < 0) && entries.hasNext()) {
                next = entries.next();
            }
            return next != null && next.key().equals(meter) ? MeterFormat.readUses(next.value()) : List.of();
        }
    }

    /** @param billed null where there is no database */
    EarlierMeters(@Nullable BilledMonths billed, YearMonth month, Path work) {
        this.billed = billed;
        this.month = month;
        this.work = work;
        if (billed != null) {
            newestFirst.addAll(billed.before(month));
            Collections.reverse(newestFirst);
        }
    }

    /** The rows that were given for the meter in each month that can have billed any of these days. */
    List<MeterUse> usesOf(String meter, List<MeterUse> now) {
        LocalDate from = Collections.min(Lists.map(now, use -> use.row().start()));
        List<MeterUse> uses = new ArrayList<>();
        for (YearMonth earlier : newestFirst) {
            if (earlier.isBefore(month.minusMonths(1))
                    && !from.isBefore(earlier.plusMonths(1).atDay(DAYS_INTO_NEXT_MONTH))) {
                break;
            }
            uses.addAll(cursors.computeIfAbsent(earlier, key -> new Cursor(entriesOf(key)))
                    .usesOf(meter));
        }
        return uses;
    }

    /** What the row's account stands billed for in the row's month. */
    List<Usage> standing(MeterUse use) {
        return ClosedMonths.read(requireNonNull(billed), use.accountId(), use.month(), month, CrossAccountData.NONE)
                .in(use.month())
                .map(Restatement::billedUsage)
                .orElse(List.of());
    }

    private Stream<WorkEntry> entriesOf(YearMonth earlier) {
        Store store = requireNonNull(billed).store(earlier);
        if (store.isUpgraded()
                && store.runs()
                        .last(earlier)
                        .flatMap(run -> store.runs().billsWritten(run.id()))
                        .isPresent()) {
            SortedBlocks blocks = store.blocks(SortedBlocks.Kind.METERS);
            Deque<WorkEntry> inHand = new ArrayDeque<>();
            AtomicInteger next = new AtomicInteger();
            return Stream.generate(() -> {
                        if (inHand.isEmpty()) {
                            blocks.get(earlier, next.getAndIncrement())
                                    .ifPresent(block -> IntStream.range(0, block.getKeysCount())
                                            .forEach(n ->
                                                    inHand.add(new WorkEntry(block.getKeys(n), block.getValues(n)))));
                        }
                        return inHand.poll();
                    })
                    .takeWhile(Objects::nonNull);
        }
        return sortedFromBills(store, earlier);
    }

    /** Release 1.0.0 kept no list of meters. */
    private Stream<WorkEntry> sortedFromBills(Store store, YearMonth earlier) {
        Path folder = work.resolve("meters-of-" + earlier);
        PagedCursor<BillHeader> headers = store.bills().headers(earlier, IdRange.ALL);
        try (ExternalSorter sorter = new ExternalSorter(folder)) {
            while (headers.peek() != null) {
                store.bills()
                        .load(headers.next(PAGE))
                        .forEach(bill -> MeterSorter.entriesOf(bill.input(), earlier)
                                .forEach(entry -> sorter.add(entry.key(), entry.value())));
            }
        }
        SortedMerge merge = new SortedMerge(List.of(folder), MeterSorter.LONGEST_ENTRY);
        open.add(merge);
        return Stream.generate(merge::next).takeWhile(Objects::nonNull);
    }

    @Override
    public void close() {
        open.forEach(SortedMerge::close);
    }
}
