package gasbill.job.step;

import com.google.protobuf.ByteString;
import gasbill.billing.ledger.Draw;
import gasbill.billing.ledger.Mailing;
import gasbill.billing.ledger.Mailings;
import gasbill.billing.value.Lists;
import gasbill.store.AccountHeader;
import gasbill.store.AccountRecords;
import gasbill.store.StoredAccount;
import gasbill.store.format.Work;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The item that the rating step reads: an account's input and what is stored of it.
 *
 * @param draft its month as an earlier run left it
 * @param mailings what has become of its statements
 * @param last its state at the end of the month before
 * @param fetchedAhead the closed months that a rebill for everyone restates
 * @param draws those of this month's statement and last month's
 */
record RatingItem(
        String id,
        Need need,
        Work.Input input,
        @Nullable StoredAccount draft,
        Mailings mailings,
        @Nullable StoredAccount last,
        Map<YearMonth, StoredAccount> fetchedAhead,
        List<Draw> draws) {
    enum Need {
        NOTHING,
        /** Only its payments or adjustments have changed. */
        POSTING,
        RATING,
        /** It has left the input, and had no earlier month. */
        WITHDRAWAL
    }

    /**
     * An account that has been matched with its rows in the database, and whose records have not been fetched.
     *
     * @param earlier its rows for the months that are read ahead, oldest first
     */
    record Match(
            String id,
            Need need,
            Work.Input input,
            Mailing last,
            @Nullable AccountHeader draft,
            List<AccountHeader> earlier) {
        /** How many months its stored bills state between them. */
        int size() {
            int months = draft == null ? 0 : draft.monthsStated();
            for (AccountHeader header : earlier) {
                months += header.monthsStated();
            }
            return need == Need.NOTHING ? 1 : Math.max(1, months);
        }
    }

    /** Whether the month's first statement is out, which freezes it and its bill. */
    boolean issued() {
        return !mailings.issued().isEmpty();
    }

    /** Fetches the records of accounts that are in id order, with one query for each table and month. */
    static List<RatingItem> fetch(MonthRun run, List<Match> matches) {
        if (matches.isEmpty()) {
            return List.of();
        }
        List<Match> due = Lists.filter(matches, match -> match.need() != Need.NOTHING);
        List<AccountHeader> draftHeaders =
                due.stream().map(Match::draft).filter(Objects::nonNull).toList();
        Map<String, StoredAccount> drafts =
                StoredAccount.byId(run.store().records().whole(draftHeaders));
        String first = matches.get(0).id();
        String through = matches.get(matches.size() - 1).id();
        Map<String, List<Mailing>> issued =
                draftHeaders.isEmpty() ? Map.of() : run.store().issued().between(run.month(), first, through);
        Map<String, Set<Integer>> recalled = due.isEmpty() || !run.hasRecalls()
                ? Map.of()
                : run.store().recalls().sequences(run.month(), first, through);
        boolean restates = run.monthsReadAhead().size() > 1;
        // A dry run's months are in two databases, so each month is fetched apart.
        Map<YearMonth, Map<String, StoredAccount>> earlier = new HashMap<>();
        due.stream()
                .flatMap(match -> match.earlier().stream())
                .collect(Collectors.groupingBy(AccountHeader::month))
                .forEach((month, headers) -> {
                    AccountRecords records = run.billedMonths().store(month).records();
                    earlier.put(month, StoredAccount.byId(restates ? records.whole(headers) : records.states(headers)));
                });
        YearMonth lastMonth = run.month().minusMonths(1);
        Map<String, List<Draw>> draws = due.isEmpty()
                ? Map.of()
                : run.billedMonths()
                        .lastRunOf(run.month())
                        .draws()
                        .of(
                                List.of(lastMonth, run.month()),
                                due.get(0).id(),
                                due.get(due.size() - 1).id());
        return Lists.map(matches, match -> {
            Map<YearMonth, StoredAccount> its = new HashMap<>(2);
            earlier.forEach((month, accounts) ->
                    Optional.ofNullable(accounts.get(match.id())).ifPresent(stored -> its.put(month, stored)));
            return new RatingItem(
                    match.id(),
                    match.need(),
                    match.input(),
                    drafts.get(match.id()),
                    new Mailings(
                            match.last(),
                            issued.getOrDefault(match.id(), List.of()),
                            recalled.getOrDefault(match.id(), Set.of())),
                    its.get(lastMonth),
                    restates ? its : Map.of(),
                    draws.getOrDefault(match.id(), List.of()));
        });
    }

    /** Fetches one account of the draft, to be rated on these rows. */
    static RatingItem fetch(MonthRun run, String id, ByteString rows) {
        List<AccountHeader> earlier = run.monthsReadAhead().stream()
                .flatMap(month -> run.billedMonths().store(month).headers().find(month, id).stream())
                .toList();
        AccountHeader draft = run.store().headers().find(run.month(), id).orElseThrow();
        Mailing last = earlier.isEmpty()
                ? Mailing.IN_TIME
                : new LastMailings(run).of(earlier.get(earlier.size() - 1), () -> id);
        return fetch(
                        run,
                        List.of(new Match(
                                id, Need.RATING, run.inputOf(rows, !earlier.isEmpty()), last, draft, earlier)))
                .get(0);
    }
}
