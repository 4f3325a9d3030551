package gasbill.billing.ledger;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.Bill;
import gasbill.billing.result.LevelPlan;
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
        List<LedgerEntry> unshown = unshownWith(recoveries(List.of(bill), waivers));
        // What settled an earlier customer's balance goes with the new one's first statement, whatever its date.
        Optional<List<LedgerEntry>> settling = Statement.settling(bill, last.number(), last.balance(), unshown);
        List<LedgerEntry> others = unshown.subList(settling.map(List::size).orElse(0), unshown.size());
        return statement(
                bill,
                settling.isPresent() ? last.withFigures(last.number(), last.balance(), Money.ZERO, Money.ZERO) : last,
                Lists.concat(settling.orElse(List.of()), Lists.concat(Lists.filter(others, inTime), waivers)));
    }

    /** The statement of a second bill, which shows what the issued first one left waiting. */
    public Statement statementAfter(Statement first, Bill bill) {
        Receivable between = after(List.of(first)).closing();
        List<LedgerEntry> waivers = between.lateCharges().after(bill).waiversWith(bill);
        List<LedgerEntry> waiting = waitingAfter(
                first,
                unshownWith(recoveries(List.of(first.bill(), bill), Lists.concat(waiversMadeWith(first), waivers))));
        return statement(
                bill,
                between.last().as(onRecord.mailings().of(first)),
                Lists.concat(
                        Lists.filter(
                                waiting,
                                entry -> !entry.date().isAfter(bill.dates().billDate())),
                        waivers));
    }

    private Statement statement(Bill bill, LastStatement before, List<LedgerEntry> shown) {
        PastDue working = before.hasAsked()
                ? PastDue.of(before.fallenDueBy(bill.dates().billDate()), shown, bill.creditsAndRebills())
                : null;
        Money pastDue = working == null ? Money.ZERO : working.amount();
        LateCharge late = bill.closing() || bill.sequence() > 1
                ? null
                : LateCharge.on(
                                pastDue,
                                working == null ? Money.ZERO : working.leftOf(before.pastDue()),
                                bill.input(),
                                bill.rated().schedule(),
                                reference)
                        .orElse(null);
        Money charges = bill.charges();
        LevelPlan plan = bill.plan();
        Money deferred =
                plan == null ? Money.ZERO : before.deferred().plus(charges).minus(plan.amount());
        var balance = new Balance(
                before.balance(), shown, late == null ? charges : charges.plus(late.amount()), pastDue, deferred);
        return new Statement(
                before.number() + 1,
                bill,
                balance,
                working,
                late,
                before.deferred(),
                bill.dates().dueDate(),
                onRecord.mailings().recalled().contains(bill.sequence()));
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
            added.addAll(waiversMadeWith(statement));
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
                        : grounds.after(statements.get(1).bill()).afterWaivers(waiversMadeWith(statements.get(1))));
    }

    private List<LedgerEntry> withdrawn(Statement statement, List<LedgerEntry> unshown) {
        return statement.shownBeyond(Lists.concat(unshown, waiversMadeWith(statement)));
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
                .afterWaivers(waiversMadeWith(statement))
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
                booked,
                Lists.filter(brought.unbooked(), entry -> entry.books().equals(month)),
                closing,
                flags);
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

    /** The waivers that Gasbill makes are credits like any other. */
    private Recoveries recoveries(List<Bill> bills, List<LedgerEntry> waivers) {
        return new Recoveries(brought.writeOffs(), balanceBefore(), Lists.concat(entries, waivers), bills, account);
    }

    private Recoveries recoveriesWith(List<Statement> statements) {
        List<LedgerEntry> waivers = new ArrayList<>(0);
        statements.forEach(statement -> waivers.addAll(waiversMadeWith(statement)));
        return recoveries(Lists.map(statements, Statement::bill), waivers);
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

    /** These stand once the statement is issued, whatever becomes of their grounds. */
    private List<LedgerEntry> waiversMadeWith(Statement statement) {
        return Lists.without(statement.ownWaivers(), brought.unshown(), LedgerEntry::isSameRowAs);
    }
}
