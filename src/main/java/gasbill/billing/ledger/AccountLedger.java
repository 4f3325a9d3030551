package gasbill.billing.ledger;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.account.Opening;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.Bill;
import gasbill.billing.result.LevelPlan;
import gasbill.billing.value.Flag;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
        this.brought = brought;
        this.account = account;
        this.onRecord = onRecord;
        this.earlier = earlier;
        this.entries = entries;
        this.last = brought.last().exists()
                ? brought.last()
                : account.opening()
                        .map(Opening::balance)
                        .map(LastStatement::opening)
                        .orElse(brought.last());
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
        List<LedgerEntry> shown = Lists.concat(Lists.filter(unshownWith(recoveries(bill, waivers)), inTime), waivers);
        PastDue working =
                last.exists() ? PastDue.of(last.fallenDueBy(billDate), shown, bill.creditsAndRebills()) : null;
        Money pastDue = working == null ? Money.ZERO : working.amount();
        LateCharge late = bill.closing() || bill.sequence() > 1
                ? null
                : LateCharge.on(
                                pastDue,
                                working == null ? Money.ZERO : working.leftOf(last.pastDue()),
                                bill.input(),
                                bill.rated().schedule(),
                                reference)
                        .orElse(null);
        Money charges = bill.charges();
        LevelPlan plan = bill.plan();
        Money deferred =
                plan == null ? Money.ZERO : last.deferred().plus(charges).minus(plan.amount());
        var balance = new Balance(
                last.balance(), shown, late == null ? charges : charges.plus(late.amount()), pastDue, deferred);
        return new Statement(last.number() + 1, bill, balance, working, late, last.deferred());
    }

    /** The entries that an issued statement shows, and whose rows have since left the input. */
    public List<LedgerEntry> withdrawnFrom(Statement issued) {
        List<LedgerEntry> waivers = waiversMadeWith(issued);
        return issued.shownBeyond(Lists.concat(unshownWith(recoveries(issued.bill(), waivers)), waivers));
    }

    /** A closed account gets no further statement, so what it is owed of a late charge is waived at once. */
    public LedgerMonth withoutStatement(Bill bill) {
        LateChargeGrounds grounds = groundsAfter(entries, bill);
        boolean closed = bill.status() == Bill.Status.IDLE
                && account.account()
                        .map(row -> row.endsBy(bill.dates().billDate()))
                        .orElse(true);
        List<LedgerEntry> waivers = closed ? grounds.waiversWith(bill) : List.of();
        Recoveries recoveries = recoveries(bill, waivers);
        return close(
                null,
                recoveries,
                Lists.concat(unshownWith(recoveries), waivers),
                waivers,
                grounds.afterWaivers(waivers));
    }

    /** A withdrawn entry stays in the ledger, and a new one reverses it. That waits for the next statement, as do any that came too late. */
    public LedgerMonth after(Statement statement) {
        List<LedgerEntry> waivers = waiversMadeWith(statement);
        Recoveries recoveries = recoveries(statement.bill(), waivers);
        List<LedgerEntry> unshown = unshownWith(recoveries);
        List<LedgerEntry> withdrawn = statement.shownBeyond(Lists.concat(unshown, waivers));
        List<LedgerEntry> reversals = Lists.map(withdrawn, LedgerEntry::reversed);
        List<LedgerEntry> later = Lists.without(unshown, statement.balance().entries(), LedgerEntry::isSameRowAs);
        List<LedgerEntry> tooLate = Lists.filter(entries, later::contains);
        LateChargeGrounds grounds = groundsAfter(
                        Lists.filter(entries, entry -> !later.contains(entry)), statement.bill())
                .afterWaivers(waivers)
                .with(statement, last)
                .afterIssue(reference.month(), tooLate, withdrawn)
                .afterWaivers(tooLate);
        return close(
                statement,
                recoveries,
                Lists.concat(later, reversals),
                Lists.concat(waivers, Lists.concat(withdrawn, reversals)),
                grounds);
    }

    /**
     * @param waiting what no statement has shown
     * @param added what posts besides the month's entries and their recoveries
     */
    private LedgerMonth close(
            @Nullable Statement statement,
            Recoveries recoveries,
            List<LedgerEntry> waiting,
            List<LedgerEntry> added,
            LateChargeGrounds grounds) {
        YearMonth month = reference.month();
        LastStatement latest = statement == null ? last : last.followedBy(statement);
        Money openingPosted = last.balance().minus(brought.last().balance());
        List<LedgerEntry> posted = Lists.concat(Lists.concat(entries, recoveries.made()), added);
        List<BookedEntry> booked =
                new Booking(month, reference.utility().settings().payments().booksByDate(), onRecord).of(posted);
        List<BookedEntry> all = Lists.concat(booked, brought.unbooked());
        List<BookedEntry> unbooked = Lists.filter(all, entry -> entry.books().isAfter(month));
        Money owedInBooks = latest.amountDue()
                .plus(Money.sum(waiting, LedgerEntry::effect))
                .minus(Money.sum(unbooked, BookedEntry::effect));
        Debts debts = brought.debts()
                .plus(brought.since().atDay(1), openingPosted)
                .plusBroughtBy(Lists.filter(all, entry -> !entry.books().isAfter(month)))
                .plus(reference.billDate(), statement == null ? Money.ZERO : statement.newlyAsked());
        var checks = new EntryChecks(
                reference,
                last,
                balanceBefore(),
                brought.writeOffs().unpaid(),
                entries,
                recoveries.made(),
                statement == null ? Money.ZERO : statement.balance().newCharges());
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
                Draw.tooLarge(onRecord.draws(), entries, Lists.concat(entries, brought.unshown()), closing, statement));
        return new LedgerMonth(
                openingPosted,
                booked,
                Lists.filter(brought.unbooked(), entry -> entry.books().equals(month)),
                closing,
                flags);
    }

    private Money balanceBefore() {
        return last.balance().plus(Money.sum(brought.unshown(), LedgerEntry::effect));
    }

    /** The waivers that Gasbill makes are credits like any other. */
    private Recoveries recoveries(Bill bill, List<LedgerEntry> waivers) {
        return new Recoveries(brought.writeOffs(), balanceBefore(), Lists.concat(entries, waivers), bill, account);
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
