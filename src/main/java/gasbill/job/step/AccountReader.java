package gasbill.job.step;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import gasbill.billing.ledger.Mailing;
import gasbill.billing.result.Bill;
import gasbill.billing.value.Lists;
import gasbill.job.workfile.EntryReader;
import gasbill.job.workfile.PartitionedInput;
import gasbill.job.workfile.WorkEntry;
import gasbill.store.AccountHeader;
import gasbill.store.Fingerprint;
import gasbill.store.PagedCursor;
import gasbill.store.format.Work;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.infrastructure.item.ItemStreamReader;

/** Walks a partition's input and its stored months side by side, and fetches records only where there is work. */
final class AccountReader implements ItemStreamReader<RatingItem> {
    private static final int PAGE = 500;

    private final MonthRun run;
    private final EntryReader entries;
    private final Map<String, ByteString> additions;
    private final List<PagedCursor<AccountHeader>> earlierMonths;
    private final PagedCursor<AccountHeader> lastMonth;
    private final PagedCursor<AccountHeader> thisMonth;
    private final LastMailings mailings;
    private final Deque<RatingItem> page = new ArrayDeque<>();

    AccountReader(MonthRun run, PartitionedInput.Partition partition) {
        this.run = run;
        this.additions = run.partitioned().additions();
        this.earlierMonths = Lists.map(
                run.monthsReadAhead(),
                month -> run.billedMonths().store(month).headers().of(month, partition.ids()));
        this.lastMonth = earlierMonths.get(earlierMonths.size() - 1);
        this.thisMonth = run.store().headers().of(run.month(), partition.ids());
        this.mailings = new LastMailings(run);
        this.entries = new EntryReader(run.partitioned().accounts(partition.number()));
    }

    @Override
    public @Nullable RatingItem read() {
        if (page.isEmpty()) {
            List<RatingItem.Match> matches = new ArrayList<>();
            for (int size = 0;
                    size < PAGE && nextId() != null;
                    size += matches.get(matches.size() - 1).size()) {
                matches.add(match(requireNonNull(nextId())));
            }
            page.addAll(RatingItem.fetch(run, matches));
        }
        return page.poll();
    }

    private @Nullable String nextId() {
        WorkEntry entry = entries.peek();
        return lowest(lowest(entry == null ? null : entry.key(), lastMonth.peek()), thisMonth.peek());
    }

    private RatingItem.Match match(String id) {
        // Every account of one month is in the next, so the earlier cursors keep in step with last month's.
        List<AccountHeader> earlier = new ArrayList<>(earlierMonths.size());
        earlierMonths.forEach(
                month -> Optional.ofNullable(month.nextIf(header -> header.id().equals(id)))
                        .ifPresent(earlier::add));
        AccountHeader draft = thisMonth.nextIf(header -> header.id().equals(id));
        WorkEntry entry = entries.peek();
        boolean given = entry != null && entry.key().equals(id);
        Work.Input input = run.inputOf(
                (given ? requireNonNull(entries.next()).value() : ByteString.EMPTY)
                        .concat(additions.getOrDefault(id, ByteString.EMPTY)),
                !earlier.isEmpty());
        Mailing last = earlier.isEmpty()
                ? Mailing.IN_TIME
                : mailings.of(
                        earlier.get(earlier.size() - 1),
                        () -> lastMonth.lastFetched().map(AccountHeader::id).orElse(id));
        return new RatingItem.Match(
                id,
                given || !earlier.isEmpty() ? needOf(draft, input, last) : RatingItem.Need.WITHDRAWAL,
                input,
                last,
                draft,
                earlier);
    }

    /** The run's date is no part of a fingerprint, so that a day's run rates only the accounts whose day has come. */
    private RatingItem.Need needOf(@Nullable AccountHeader draft, Work.Input input, Mailing last) {
        if (draft == null
                || draft.billDate().isAfter(run.options().lastBillDate()) != (draft.status() == Bill.Status.WAITING)) {
            return RatingItem.Need.RATING;
        }
        Fingerprint today =
                run.fingerprints().of(input, last, draft.fingerprint().consulted());
        if (!today.bill().equals(draft.fingerprint().bill())) {
            return RatingItem.Need.RATING;
        }
        return today.equals(draft.fingerprint()) ? RatingItem.Need.NOTHING : RatingItem.Need.POSTING;
    }

    private static @Nullable String lowest(@Nullable String id, @Nullable AccountHeader header) {
        return header != null && (id == null || header.id().compareTo(id) < 0) ? header.id() : id;
    }

    @Override
    public void close() {
        entries.close();
    }
}
