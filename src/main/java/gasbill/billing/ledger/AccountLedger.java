package gasbill.billing.ledger;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.Bill;
import gasbill.billing.value.Flag;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Takes one account's ledger through a month. It posts the month's entries and draws up the statement, and rates nothing. */
public final class AccountLedger {
    private final ReferenceData reference;
    private final Receivable brought;
    private final AccountInput account;
    private final List<LedgerEntry> entries;
    private final LastStatement last;
    private final OnRecord onRecord;
    private final Supplier<Stream<LedgerMonth>> earlier;

    /**
     * @param reference with the account's own bill date
     * @param brought last month's closing figures
     * @param account the rows that describe the account. Until its first statement, the opening balance follows them.
     * @param earlier the account's earlier months, newest first, which are seldom read
     */
    public AccountLedger(
            ReferenceData reference,
            Receivable brought,
            AccountInput account,
            List<LedgerEntry> entries,
            OnRecord onRecord,
            Supplier<Stream<LedgerMonth>> earlier) {
        this.reference = reference;
        this.brought = brought.ofCustomer(account);
        this.account = account;
        this.onRecord = onRecord;
        this.earlier = earlier;
        this.entries = entries;
        this.last =
                brought.last().exists() ? brought.last().as(onRecord.mailings().last()) : brought.lastFor(account);
    }

    /** For a ledger that has nothing on record but last month's closing figures. */
    public AccountLedger(ReferenceData reference, Receivable brought, AccountInput account, List<LedgerEntry> entries) {
        this(reference, brought, account, entries, OnRecord.NOTHING, Stream::empty);
    }

    /** The balance after the month's entries, and before its invoices. */
    public Money balance() {
        return balanceBefore().plus(Money.sum(entries, LedgerEntry::effect));
    }

    /** What is still held, after the month's entries, of a deposit that was asked for before the day. */
    public Money depositBefore(LocalDate day) {
        return last.arrangements()
                .deposit()
                .after(Lists.filter(
                        Lists.concat(brought.unshown(), entries),
                        entry -> entry.deposited().isNegative() || entry.date().isBefore(day)))
                .held()
                .max(Money.ZERO);
    }

    /** The balance, unless it is just the deposits that were asked for from the day on. */
    public Money balanceBeforeDepositsFrom(LocalDate day) {
        Money asked =
                Deposit.askedBy(Lists.filter(entries, entry -> !entry.date().isBefore(day)));
        return balance().equals(asked) ? Money.ZERO : balance();
    }

    /** Whether money alone may post to the id though it is no account: it was one once, or nothing is left on it. */
    public boolean acceptsUnlisted() {
        return brought.everListed() || balance().isZero();
    }

    /** The statement shows each entry that is dated on or before its bill date. */
    public Statement statementFor(Bill bill) {
        LocalDate billDate = bill.dates().billDate();
        Predicate<LedgerEntry> inTime = entry -> !entry.date().isAfter(billDate);
        List<LedgerEntry> waivers =
                groundsAfter(Lists.filter(entries, inTime), bill).waiversWith(bill);
        // What settled an earlier customer's balance goes with the new one's first statement, whatever its date.
        Optional<List<LedgerEntry>> settling = Statement.settling(
                bill, last.number(), last.balance(), unshownWith(recoveries(List.of(bill), waivers)));
        return drawUp(
                bill,
                settling.isPresent() ? last.forNewCustomer() : last,
                waivers,
                own -> unshownWith(recoveries(List.of(bill), own)),
                inTime.or(settling.orElse(List.of())::contains));
    }

    /** The statement of a second bill, which shows what the issued first one left waiting. */
    public Statement statementAfter(Statement first, Bill bill) {
        Receivable between = after(List.of(first)).closing();
        return drawUp(
                bill,
                between.last().as(onRecord.mailings().of(first)),
                between.lateCharges().after(bill).waiversWith(bill),
                own -> waitingAfter(
                        first,
                        unshownWith(recoveries(List.of(first.bill(), bill), Lists.concat(madeWith(first), own)))),
                entry -> !entry.date().isAfter(bill.dates().billDate()));
    }

    /** @param unshown gives the entries that wait for a statement, with the recoveries that Gasbill's own credits would cause */
    private Statement drawUp(
            Bill bill,
            LastStatement before,
            List<LedgerEntry> waivers,
            UnaryOperator<List<LedgerEntry>> unshown,
            Predicate<LedgerEntry> inTime) {
        var draft = new StatementDraft(reference, bill, before, onRecord);
        List<LedgerEntry> waiting = unshown.apply(waivers);
        List<LedgerEntry> shown = Lists.concat(Lists.filter(waiting, inTime), waivers);
        DepositSettlement deposit = draft.settleDeposit(shown, Lists.filter(waiting, inTime.negate()));
        if (!deposit.entries().isEmpty()) {
            List<LedgerEntry> own = Lists.concat(waivers, deposit.entries());
            shown = Lists.concat(Lists.filter(unshown.apply(own), inTime), own);
        }
        return draft.showing(shown, deposit.after());
    }

    /** The entries that the last of the month's statements shows, and whose rows have since left the input. */
    public List<LedgerEntry> withdrawnFrom(List<Statement> statements) {
        List<LedgerEntry> waiting = unshownWith(recoveriesWith(statements));
        return withdrawn(
                statements.get(statements.size() - 1),
                statements.size() == 1 ? waiting : waitingAfter(statements.get(0), waiting));
    }

    /** A closed account gets no further statement, so what it is owed of a late charge is waived at once. */
    public LedgerMonth withoutStatement(Bill bill) {
        LateChargeGrounds grounds = groundsAfter(entries, bill);
        boolean closed = bill.status() == Bill.Status.IDLE
                && account.account()
                        .map(row -> row.endsBy(bill.dates().billDate()))
                        .orElse(true);
        List<LedgerEntry> waivers = closed ? grounds.waiversWith(bill) : List.of();
        Recoveries recoveries = recoveries(List.of(bill), waivers);
        return close(
                List.of(),
                recoveries,
                Lists.concat(unshownWith(recoveries), waivers),
                waivers,
                grounds.afterWaivers(waivers));
    }

    /** A withdrawn entry stays in the ledger, and a new one reverses it. That waits for the next statement, as do any that came too late. */
    public LedgerMonth after(List<Statement> statements) {
        Recoveries recoveries = recoveriesWith(statements);
        List<LedgerEntry> waiting = unshownWith(recoveries);
        LateChargeGrounds grounds = groundsWith(statements.get(0), waiting);
        List<LedgerEntry> added = new ArrayList<>(0);
        for (Statement statement : statements) {
            List<LedgerEntry> withdrawn = withdrawn(statement, waiting);
            added.addAll(madeWith(statement));
            added.addAll(withdrawn);
            added.addAll(Lists.map(withdrawn, LedgerEntry::reversed));
            waiting = waitingAfter(statement, waiting);
        }
        return close(
                statements,
                recoveries,
                waiting,
                added,
                statements.size() == 1
                        ? grounds
                        : grounds.after(statements.get(1).bill()).afterWaivers(madeWith(statements.get(1))));
    }

    private List<LedgerEntry> withdrawn(Statement statement, List<LedgerEntry> unshown) {
        return statement.shownBeyond(Lists.concat(unshown, madeWith(statement)));
    }

    private List<LedgerEntry> waitingAfter(Statement statement, List<LedgerEntry> unshown) {
        return Lists.concat(
                Lists.without(unshown, statement.balance().entries(), LedgerEntry::isSameRowAs),
                Lists.map(withdrawn(statement, unshown), LedgerEntry::reversed));
    }

    /** The late charges as the month's first statement leaves them, and then the entries that it does not show. */
    private LateChargeGrounds groundsWith(Statement statement, List<LedgerEntry> unshown) {
        if (brought.lateCharges().charges().isEmpty() && statement.lateInvoice().isEmpty()) {
            return LateChargeGrounds.NONE;
        }
        List<LedgerEntry> later = Lists.without(unshown, statement.balance().entries(), LedgerEntry::isSameRowAs);
        List<LedgerEntry> tooLate = Lists.filter(entries, later::contains);
        return groundsAfter(Lists.filter(entries, entry -> !later.contains(entry)), statement.bill())
                .afterWaivers(madeWith(statement))
                .with(statement, last)
                .afterIssue(reference.month(), tooLate, withdrawn(statement, unshown))
                .afterWaivers(tooLate);
    }

    /**
     * @param waiting what no statement has shown
     * @param added what posts besides the month's entries and their recoveries
     */
    private LedgerMonth close(
            List<Statement> statements,
            Recoveries recoveries,
            List<LedgerEntry> waiting,
            List<LedgerEntry> added,
            LateChargeGrounds grounds) {
        YearMonth month = reference.month();
        LastStatement latest = last;
        for (Statement statement : statements) {
            latest = (statement.bill().sequence() == 1
                            ? latest
                            : latest.as(onRecord.mailings().of(statements.get(0))))
                    .followedBy(statement);
        }
        Money openingPosted = last.balance().minus(brought.last().balance());
        List<LedgerEntry> posted = Lists.concat(Lists.concat(entries, recoveries.made()), added);
        List<BookedEntry> booked =
                new Booking(month, reference.utility().settings().payments().booksByDate(), onRecord).of(posted);
        List<BookedEntry> all = Lists.concat(booked, brought.unbooked());
        List<BookedEntry> unbooked = Lists.filter(all, entry -> entry.books().isAfter(month));
        Money owedInBooks = latest.amountDue()
                .plus(Money.sum(waiting, LedgerEntry::effect))
                .minus(Money.sum(unbooked, BookedEntry::effect));
        Debts debts = broughtDebts()
                .plusBroughtBy(Lists.filter(all, entry -> !entry.books().isAfter(month)));
        for (Statement statement : statements) {
            debts = debts.plus(statement.dates().billDate(), statement.newlyAsked());
        }
        var checks = new EntryChecks(
                reference,
                last,
                balanceBefore(),
                brought.writeOffs().unpaid(),
                entries,
                recoveries.made(),
                Money.sum(statements, statement -> statement.balance().newCharges()));
        var closing = new Receivable(
                brought.since(),
                latest,
                waiting,
                unbooked,
                debts.keptAfter(month, owedInBooks),
                recoveries.closing(checks.writtenOff()),
                grounds.keptIn(month),
                brought.lastPaidAfter(entries),
                brought.everListed() || account.address().isPresent());
        List<Flag> flags = Lists.concat(
                Lists.concat(checks.flags(), LookAlikes.flags(month, entries, brought, earlier)),
                Draw.tooLarge(
                        onRecord.draws(), entries, Lists.concat(entries, brought.unshown()), closing, statements));
        return new LedgerMonth(
                openingPosted,
                last.arrangements()
                        .deposit()
                        .held()
                        .minus(brought.last().arrangements().deposit().held()),
                booked,
                Lists.filter(brought.unbooked(), entry -> entry.books().equals(month)),
                closing,
                Lists.concat(flags, AgreementFlags.of(statements)));
    }

    private Debts broughtDebts() {
        if (last.exists() || last.equals(brought.last())) {
            return brought.debts();
        }
        LocalDate first = brought.since().atDay(1);
        Debts others =
                brought.last().amountDue().isPositive() ? brought.debts().withoutOpening(first) : brought.debts();
        return others.plusOpening(account.opening().orElseThrow(), first);
    }

    private Money balanceBefore() {
        return last.balance().plus(Money.sum(brought.unshown(), LedgerEntry::effect));
    }

    /** The entries that Gasbill makes are credits like any other. */
    private Recoveries recoveries(List<Bill> bills, List<LedgerEntry> own) {
        return new Recoveries(brought.writeOffs(), balanceBefore(), Lists.concat(entries, own), bills, account);
    }

    private Recoveries recoveriesWith(List<Statement> statements) {
        List<LedgerEntry> own = new ArrayList<>(0);
        statements.forEach(statement -> own.addAll(madeWith(statement)));
        return recoveries(Lists.map(statements, Statement::bill), own);
    }

    private List<LedgerEntry> unshownWith(Recoveries recoveries) {
        return Lists.concat(Lists.concat(brought.unshown(), entries), recoveries.made());
    }

    private LateChargeGrounds groundsAfter(List<LedgerEntry> posted, Bill bill) {
        LateChargeGrounds kept = brought.lateCharges().keptIn(bill.month());
        return kept.charges().isEmpty()
                ? kept
                : kept.afterPayments(posted).after(bill).afterWaivers(posted);
    }

    /** Gasbill's own entries stand once the statement is issued, whatever becomes of their grounds. */
    private List<LedgerEntry> madeWith(Statement statement) {
        return Lists.without(statement.ownEntries(), brought.unshown(), LedgerEntry::isSameRowAs);
    }
}
