package gasbill.job.step;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import gasbill.billing.Bill;
import gasbill.job.workfile.EntryReader;
import gasbill.job.workfile.PartitionedInput;
import gasbill.job.workfile.WorkEntry;
import gasbill.store.BillHeader;
import gasbill.store.Bills;
import gasbill.store.PagedCursor;
import gasbill.store.format.InputFormat;
import gasbill.store.format.StoredBill;
import gasbill.store.format.Work;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.infrastructure.item.ItemStreamReader;

/** Walks a partition's input, last month's bills and this month's side by side, and reads bodies only where there is work. */
final class AccountReader implements ItemStreamReader<RatingItem> {
    private static final int PAGE = 500;

    private record Match(
            String id,
            UUID fingerprint,
            Work.@Nullable Input input,
            @Nullable BillHeader stored,
            @Nullable BillHeader last) {}

    private final MonthRun run;
    private final EntryReader entries;
    private final Map<String, ByteString> additions;
    private final Bills lastBills;
    private final PagedCursor<BillHeader> lastMonth;
    private final PagedCursor<BillHeader> thisMonth;
    private final Deque<RatingItem> page = new ArrayDeque<>();

    AccountReader(MonthRun run, PartitionedInput.Partition partition) {
        YearMonth before = run.month().minusMonths(1);
        this.run = run;
        this.additions = run.partitioned().additions();
        this.lastBills = run.billedMonths().store(before).bills();
        this.lastMonth = lastBills.headers(before, partition.ids());
        this.thisMonth = run.store().bills().headers(run.month(), partition.ids());
        this.entries = new EntryReader(run.partitioned().accounts(partition.number()));
    }

    @Override
    public @Nullable RatingItem read() {
        if (page.isEmpty()) {
            List<Match> matches = Stream.generate(this::next)
                    .takeWhile(Objects::nonNull)
                    .limit(PAGE)
                    .toList();
            Map<Long, StoredBill> stored = run.store().bills().bodies(headers(matches, Match::stored));
            Map<Long, StoredBill> last = lastBills.bodies(headers(matches, Match::last));
            Set<String> issued = run.issuedAmong(headers(matches, Match::stored));
            matches.forEach(each -> page.add(new RatingItem(
                    each.id(),
                    each.fingerprint(),
                    each.input(),
                    with(each.stored(), stored, issued),
                    with(each.last(), last, Set.of()))));
        }
        return page.poll();
    }

    private @Nullable Match next() {
        WorkEntry entry = entries.peek();
        String id = lowest(lowest(entry == null ? null : entry.key(), lastMonth.peek()), thisMonth.peek());
        if (id == null) {
            return null;
        }
        BillHeader last = lastMonth.nextIf(header -> header.id().equals(id));
        BillHeader stored = thisMonth.nextIf(header -> header.id().equals(id));
        boolean given = entry != null && entry.key().equals(id);
        ByteString rows = given ? requireNonNull(entries.next()).value() : ByteString.EMPTY;
        Work.Input input = InputFormat.parse(rows.concat(additions.getOrDefault(id, ByteString.EMPTY)));
        UUID fingerprint = InputFormat.addTo(run.fingerprint(), input).result();
        if (!given && last == null) {
            return new Match(id, fingerprint, null, stored, null);
        }
        return stored != null && isCurrent(stored, fingerprint)
                ? new Match(id, fingerprint, null, null, null)
                : new Match(id, fingerprint, input, stored, last);
    }

    /** The run's date is no part of a fingerprint, so that a day's run rates only the accounts whose day has come. */
    private boolean isCurrent(BillHeader stored, UUID fingerprint) {
        LocalDate billDate = stored.billDate();
        boolean waits = billDate != null && billDate.isAfter(run.options().lastBillDate());
        return waits == (stored.status() == Bill.Status.WAITING)
                && (stored.fingerprint().equals(fingerprint)
                        || stored.fingerprint().equals(RatingProcessor.ofIssuedBill(fingerprint)));
    }

    private static @Nullable String lowest(@Nullable String id, @Nullable BillHeader header) {
        return header != null && (id == null || header.id().compareTo(id) < 0) ? header.id() : id;
    }

    private static List<BillHeader> headers(List<Match> matches, Function<Match, @Nullable BillHeader> which) {
        return matches.stream().map(which).filter(Objects::nonNull).toList();
    }

    private static RatingItem.@Nullable Saved with(
            @Nullable BillHeader header, Map<Long, StoredBill> bodies, Set<String> issued) {
        return header == null
                ? null
                : new RatingItem.Saved(
                        header, requireNonNull(bodies.get(header.bodyId())), issued.contains(header.id()));
    }

    @Override
    public void close() {
        entries.close();
    }
}
