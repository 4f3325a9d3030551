package gasbill.billing.ledger;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Adjustment;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.account.Opening;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.Bill;
import gasbill.billing.result.LevelPlan;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import java.time.LocalDate;
import java.util.List;

/** Takes one account's ledger through a month. It posts the month's entries and draws up the statement, and rates nothing. */
public final class AccountLedger {
    private final ReferenceData reference;
    private final Receivable brought;
    private final boolean listed;
    private final List<LedgerEntry> entries;
    private final LastStatement last;
    private final List<LedgerEntry> unshown;

    /**
     * @param reference with the account's own bill date
     * @param brought last month's closing figures
     * @param account the rows that describe the account. Until its first statement, the opening balance follows them.
     */
    public AccountLedger(ReferenceData reference, Receivable brought, AccountInput account, List<LedgerEntry> entries) {
        this.reference = reference;
        this.brought = brought;
        this.listed = account.address().isPresent();
        this.entries = entries;
        this.last = brought.last().exists()
                ? brought.last()
                : account.opening()
                        .map(Opening::balance)
                        .map(LastStatement::opening)
                        .orElse(brought.last());
        this.unshown = Lists.concat(brought.unshown(), entries);
    }

    /** The balance after the month's entries, and before its invoices. */
    public Money balance() {
        return last.balance().plus(Money.sum(unshown, LedgerEntry::effect));
    }

    /** Whether money alone may post to the id though it is no account: it was one once, or nothing is left on it. */
    public boolean acceptsUnlisted() {
        return brought.everListed() || balance().isZero();
    }

    /** The statement shows each entry that is dated on or before its bill date. */
    public Statement statementFor(Bill bill) {
        LocalDate billDate = bill.dates().billDate();
        List<LedgerEntry> shown = Lists.filter(unshown, entry -> !entry.date().isAfter(billDate));
        PastDue working =
                last.exists() ? PastDue.of(last.fallenDueBy(billDate), shown, bill.creditsAndRebills()) : null;
        Money pastDue = working == null ? Money.ZERO : working.amount();
        // Only a statement that has other charges carries a late charge.
        LateCharge late = bill.invoices().isEmpty()
                ? null
                : LateCharge.on(pastDue, bill.input(), bill.rated().schedule(), reference)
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
        return issued.shownBeyond(unshown);
    }

    public LedgerMonth withoutStatement() {
        return close(last, unshown, entries, Money.ZERO);
    }

    /** A withdrawn entry stays in the ledger, and a new one reverses it. That waits for the next statement, as do any that came too late. */
    public LedgerMonth after(Statement statement) {
        List<LedgerEntry> withdrawn = withdrawnFrom(statement);
        List<LedgerEntry> reversals = Lists.map(withdrawn, LedgerEntry::reversed);
        List<LedgerEntry> later = Lists.without(unshown, statement.balance().entries(), LedgerEntry::isSameRowAs);
        return close(
                LastStatement.of(statement),
                Lists.concat(later, reversals),
                Lists.concat(entries, Lists.concat(withdrawn, reversals)),
                statement.balance().newCharges());
    }

    private LedgerMonth close(
            LastStatement latest, List<LedgerEntry> waiting, List<LedgerEntry> posted, Money newCharges) {
        Money openingPosted = last.balance().minus(brought.last().balance());
        var checks = new EntryChecks(reference, last, balance(), brought.writtenOff(), entries, newCharges);
        Debts debts = brought.debts().plus(brought.since().atDay(1), openingPosted);
        for (LedgerEntry entry : entries) {
            if (entry instanceof Adjustment transfer && transfer.bringsDebtIn()) {
                debts = debts.plus(transfer.date(), transfer.amount());
            }
        }
        Money newlyAsked = newCharges.plus(last.deferred()).minus(latest.deferred());
        Money owed = latest.amountDue().plus(Money.sum(waiting, LedgerEntry::effect));
        var closing = new Receivable(
                brought.since(),
                latest,
                waiting,
                debts.plus(reference.billDate(), newlyAsked).keptAfter(reference.month(), owed),
                checks.writtenOff(),
                brought.everListed() || listed);
        return new LedgerMonth(openingPosted, posted, closing, checks.flags());
    }
}
