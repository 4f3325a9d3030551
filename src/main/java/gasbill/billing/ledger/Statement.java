package gasbill.billing.ledger;

import gasbill.billing.account.Adjustment;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.account.Program;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.reference.BillDates;
import gasbill.billing.result.Bill;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a customer was asked to pay on a date: a bill, and the entries since the last statement. Issuing may move its due date, and it then never changes.
 *
 * @param number counts the account's statements from 1
 * @param pastDue how it came to its past due amount; null on the first
 * @param lateCharge null where no rate is in force
 * @param lastDeferred the deferred balance of the statement before
 * @param replaces whether it takes the place of one that was recalled
 */
public record Statement(
        int number,
        Bill bill,
        Balance balance,
        @Nullable PastDue pastDue,
        @Nullable LateCharge lateCharge,
        Money lastDeferred,
        Arrangements arrangements,
        LocalDate dueDate,
        boolean replaces) {
    public Statement(
            int number,
            Bill bill,
            Balance balance,
            @Nullable PastDue pastDue,
            @Nullable LateCharge lateCharge,
            Money lastDeferred) {
        this(
                number,
                bill,
                balance,
                pastDue,
                lateCharge,
                lastDeferred,
                Arrangements.NONE,
                bill.dates().dueDate(),
                false);
    }

    public Statement dueOn(LocalDate day) {
        return new Statement(number, bill, balance, pastDue, lateCharge, lastDeferred, arrangements, day, replaces);
    }

    public String accountId() {
        return bill.id();
    }

    public BillDates dates() {
        return new BillDates(bill.dates().cycle(), bill.dates().billDate(), dueDate);
    }

    /** Whether it comes after the account's statement of that month and sequence. */
    public boolean follows(YearMonth month, int sequence) {
        return bill.month().isAfter(month) || (bill.month().equals(month) && bill.sequence() > sequence);
    }

    /** Whether autopay is to pay it, which it never does for a credit balance. */
    public boolean isDrawn() {
        return bill.input().isIn(Program.Kind.AUTOPAY, bill.month())
                && balance.amountDue().isPositive();
    }

    /** Its figures as the customer sees them, which leave out an earlier customer's balance and what settled it. */
    public Balance shown() {
        List<LedgerEntry> entries = balance.entries();
        return settling(bill, number - 1, balance.previous(), entries)
                .map(former -> new Balance(
                        Money.ZERO,
                        entries.subList(former.size(), entries.size()),
                        balance.newCharges(),
                        balance.pastDue(),
                        balance.deferred()))
                .orElse(balance);
    }

    /** The first entries that bring a balance to zero, if the bill is the first of a customer who has another's id. */
    static Optional<List<LedgerEntry>> settling(
            Bill bill, int statementsBefore, Money previous, List<LedgerEntry> entries) {
        if (bill.input()
                .account()
                .filter(row -> row.isReused() && row.formerStatements() == statementsBefore)
                .isEmpty()) {
            return Optional.empty();
        }
        Money left = previous;
        int count = 0;
        while (!left.isZero() && count < entries.size()) {
            left = left.plus(entries.get(count++).effect());
        }
        return left.isZero() ? Optional.of(entries.subList(0, count)) : Optional.empty();
    }

    /** The agreement that it acts on, if one stood until now or begins with it. */
    public Optional<Agreement> agreement() {
        return Optional.ofNullable(arrangements.agreement()).filter(latest -> latest.statement() == number);
    }

    public Money planDeferred() {
        return balance.deferred().minus(arrangements.onAgreement());
    }

    public Money lastPlanDeferred() {
        return lastDeferred.minus(agreement().map(Agreement::brought).orElse(Money.ZERO));
    }

    /** What it asks for that the statement before did not, apart from a deposit. */
    public Money newlyAsked() {
        return balance.newCharges().plus(lastDeferred).minus(balance.deferred());
    }

    /** The waivers, interest and return that Gasbill made with it. A recovery follows from those. */
    List<LedgerEntry> ownEntries() {
        return Lists.filter(
                balance.entries(),
                entry -> entry instanceof Adjustment own && own.isOwn() && own.kind() != Adjustment.Kind.WRITE_OFF);
    }

    public Optional<Invoice> lateInvoice() {
        return Optional.ofNullable(lateCharge).map(LateCharge::invoice);
    }

    /** The bill's invoices, and then any late charge. */
    public List<Invoice> invoices() {
        return lateInvoice()
                .map(late -> Lists.concat(bill.invoices(), List.of(late)))
                .orElseGet(bill::invoices);
    }

    /** The entries that it shows, and that are not among these. */
    public List<LedgerEntry> shownBeyond(List<LedgerEntry> posted) {
        return Lists.without(balance.entries(), posted, LedgerEntry::isSameRowAs);
    }
}
