package gasbill.service.issue;

import gasbill.billing.account.LedgerEntry;
import gasbill.billing.account.Program;
import gasbill.billing.ledger.BookedEntry;
import gasbill.billing.ledger.Draw;
import gasbill.billing.ledger.Statement;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.store.AccountHeader;
import gasbill.store.StatementHeader;
import gasbill.store.Store;
import gasbill.store.StoredStatement;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Works out draws from the ledger as the latest run left it. */
final class DrawAmounts {
    private final Store store;
    private final YearMonth latest;
    private final Map<LocalDate, SortedSet<YearMonth>> monthsPending = new HashMap<>();
    private final SortedSet<YearMonth> monthsListed = new TreeSet<>();

    DrawAmounts(Store store) {
        this.store = store;
        this.latest = store.months().latest().orElseThrow().month();
    }

    /**
     * Zero where nothing is to be drawn.
     *
     * @param stated the account's row for the month of the statement
     * @param day on which it is judged which draws are pending
     */
    Money of(AccountHeader stated, int sequence, String drawId, Money amountDue, LocalDate day) {
        String id = stated.id();
        monthsListed.add(stated.month());
        SortedSet<YearMonth> months = new TreeSet<>(monthsPending.computeIfAbsent(day, store.draws()::monthsPendingOn));
        months.addAll(monthsListed);
        List<Draw> draws = store.draws().of(months, id, id).getOrDefault(id, List.of());
        if (draws.stream().anyMatch(draw -> draw.id().equals(drawId))) {
            return Money.ZERO;
        }
        List<LedgerEntry> entries = draws.isEmpty()
                ? List.of()
                : from(months.first())
                        .flatMap(month -> store.ledger().between(month, id, id).getOrDefault(id, List.of()).stream())
                        .map(BookedEntry::entry)
                        .toList();
        List<AccountHeader> since = since(stated);
        List<StatementHeader> own = stated.statements();
        List<Statement> later = Lists.map(
                store.records()
                        .statements(Lists.concat(own.subList(sequence, own.size()), StatementHeader.allOf(since))),
                StoredStatement::read);
        return Draw.amountFor(
                amountDue,
                (since.isEmpty() ? stated : since.get(since.size() - 1)).receivable(),
                later,
                Draw.pendingOn(day, draws, entries));
    }

    /** Whether the latest input still has the account on autopay. */
    boolean consents(AccountHeader stated) {
        List<AccountHeader> since = since(stated);
        AccountHeader now = since.isEmpty() ? stated : since.get(since.size() - 1);
        // A later customer of the id has no say in this one's draw.
        AccountHeader asked = since.isEmpty() || now.standing().isOfSameCustomerAs(stated.standing()) ? now : stated;
        return asked.standing().isIn(Program.Kind.AUTOPAY, asked.month());
    }

    private List<AccountHeader> since(AccountHeader stated) {
        return from(stated.month().plusMonths(1))
                .flatMap(month -> store.headers().find(month, stated.id()).stream())
                .toList();
    }

    private Stream<YearMonth> from(YearMonth first) {
        return Stream.iterate(first, month -> !month.isAfter(latest), month -> month.plusMonths(1));
    }
}
