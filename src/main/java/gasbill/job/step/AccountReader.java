package gasbill.job.step;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import gasbill.billing.Bill;
import gasbill.billing.value.Lists;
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
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.infrastructure.item.ItemStreamReader;

/** Walks a partition's input and its stored bills side by side, and reads bodies only where there is work. */
final class AccountReader implements ItemStreamReader<RatingItem> {

    private record Match(
            String id,
            Fingerprint fingerprint,
            Work.@Nullable Input input,
            @Nullable BillHeader stored,
            List<BillHeader> earlier) {}

    private final MonthRun run;
    private final EntryReader entries;
    private final Map<String, ByteString> additions;
    private final List<PagedCursor<BillHeader>> earlierMonths;
    private final PagedCursor<BillHeader> lastMonth;
    private final PagedCursor<BillHeader> thisMonth;
    private final Deque<RatingItem> page = new ArrayDeque<>();

    AccountReader(MonthRun run, PartitionedInput.Partition partition) {
        this.run = run;
        this.additions = run.partitioned().additions();
        this.earlierMonths =
                Lists.map(run.monthsReadAhead(), month -> billsOf(month).headers(month, partition.ids()));
        this.lastMonth = earlierMonths.get(earlierMonths.size() - 1);
        this.thisMonth = run.store().bills().headers(run.month(), partition.ids());
        this.entries = new EntryReader(run.partitioned().accounts(partition.number()));
    }

    @Override
    public @Nullable RatingItem read() {
        if (page.isEmpty()) {
            List<Match> matches = Stream.generate(this::next)
                    .takeWhile(Objects::nonNull)
                    .limit(run.billsInAChunk() / 2)
                    .toList();
            List<BillHeader> drafts =
                    matches.stream().map(Match::stored).filter(Objects::nonNull).toList();
            Map<Long, StoredBill> bodies = run.store().bills().bodies(drafts);
            Set<String> issued = run.issuedAmong(drafts);
            Map<BillHeader, StoredBill> earlier = bodiesOf(matches.stream().flatMap(each -> each.earlier().stream()));
            for (Match each : matches) {
                BillHeader draft = each.stored();
                page.add(new RatingItem(
                        each.id(),
                        each.fingerprint(),
                        each.input(),
                        draft == null
                                ? null
                                : new RatingItem.Saved(
                                        draft, requireNonNull(bodies.get(draft.bodyId())), issued.contains(each.id())),
                        each.earlier().stream()
                                .collect(Collectors.toMap(
                                        BillHeader::month,
                                        header -> new RatingItem.Saved(
                                                header, requireNonNull(earlier.get(header)), false)))));
            }
        }
        return page.poll();
    }

    private @Nullable Match next() {
        WorkEntry entry = entries.peek();
        String id = lowest(lowest(entry == null ? null : entry.key(), lastMonth.peek()), thisMonth.peek());
        if (id == null) {
            return null;
        }
        // Every account of one month is in the next, so the earlier cursors keep in step with last month's.
        List<BillHeader> earlier = new ArrayList<>(earlierMonths.size());
        earlierMonths.forEach(
                month -> Optional.ofNullable(month.nextIf(header -> header.id().equals(id)))
                        .ifPresent(earlier::add));
        BillHeader stored = thisMonth.nextIf(header -> header.id().equals(id));
        boolean given = entry != null && entry.key().equals(id);
        ByteString rows = (given ? requireNonNull(entries.next()).value() : ByteString.EMPTY)
                .concat(additions.getOrDefault(id, ByteString.EMPTY));
        Work.Input input = InputFormat.parse(earlier.isEmpty() ? rows : rows.concat(run.rowsForEveryone()));
        Fingerprint fingerprint = run.fingerprintOf(input);
        if (!given && earlier.isEmpty()) {
            return new Match(id, fingerprint, null, stored, List.of());
        }
        return stored != null && isCurrent(stored, fingerprint)
                ? new Match(id, fingerprint, null, null, List.of())
                : new Match(id, fingerprint, input, stored, earlier);
    }

    /** The run's date is no part of a fingerprint, so that a day's run rates only the accounts whose day has come. */
    private boolean isCurrent(BillHeader stored, Fingerprint fingerprint) {
        LocalDate billDate = stored.billDate();
        boolean waits = billDate != null && billDate.isAfter(run.options().lastBillDate());
        return waits == (stored.status() == Bill.Status.WAITING) && fingerprint.matches(stored.fingerprint());
    }

    /** A dry run's months are in two databases, so each month's bodies are asked for apart. */
    private Map<BillHeader, StoredBill> bodiesOf(Stream<BillHeader> headers) {
        var all = new IdentityHashMap<BillHeader, StoredBill>();
        headers.collect(Collectors.groupingBy(BillHeader::month)).forEach((month, its) -> {
            Map<Long, StoredBill> bodies = billsOf(month).bodies(its);
            its.forEach(header -> all.put(header, requireNonNull(bodies.get(header.bodyId()))));
        });
        return all;
    }

    private Bills billsOf(YearMonth month) {
        return run.billedMonths().store(month).bills();
    }

    private static @Nullable String lowest(@Nullable String id, @Nullable BillHeader header) {
        return header != null && (id == null || header.id().compareTo(id) < 0) ? header.id() : id;
    }

    @Override
    public void close() {
        entries.close();
    }
}
