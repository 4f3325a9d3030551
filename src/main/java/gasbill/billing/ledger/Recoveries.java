package gasbill.billing.ledger;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Adjustment;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.account.Payment;
import gasbill.billing.result.Bill;
import gasbill.billing.value.Money;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;

/** Reverses write-offs where a payment or a credit would otherwise leave a closed account in credit, and so owed a refund. */
final class Recoveries {
    private static final String SUFFIX = "-RC";

    private final List<LedgerEntry> made = new ArrayList<>(0);
    private final AccountInput account;
    private final LocalDate monthStart;
    private Money standing;
    private Money recovered;
    private Money balance;

    /** @param before the balance before the month's entries and invoices */
    Recoveries(WriteOffs brought, Money before, List<LedgerEntry> entries, List<Bill> bills, AccountInput account) {
        Bill bill = bills.get(0);
        this.account = account;
        this.monthStart = bill.month().atDay(1);
        this.standing = brought.standing();
        this.recovered = brought.recovered();
        this.balance = before;
        if (brought.equals(WriteOffs.NONE) && entries.stream().allMatch(Payment.class::isInstance)) {
            return;
        }
        // The month's charges are for gas that was used already, so they count from its start. Its credit counts as an
        // entry.
        Money charges = Money.sum(bills, Bill::charges);
        balance = balance.plus(charges.max(Money.ZERO));
        List<LedgerEntry> inOrder = new ArrayList<>(entries);
        if (charges.isNegative()) {
            inOrder.add(Adjustment.ofOwn(
                    bill.month() + "-" + bill.id(),
                    bill.dates().billDate(),
                    Adjustment.Kind.WAIVER,
                    charges.negate(),
                    ""));
        }
        inOrder.sort(EntryChecks.BY_DATE);
        inOrder.forEach(this::post);
    }

    /** Each has the date and the file of the entry that causes it, and so is booked with that. */
    List<LedgerEntry> made() {
        return made;
    }

    WriteOffs closing(Money unpaid) {
        return new WriteOffs(standing, recovered, unpaid);
    }

    private void post(LedgerEntry entry) {
        balance = balance.plus(entry.effect());
        if (entry instanceof Adjustment typed && typed.kind() == Adjustment.Kind.WRITE_OFF) {
            if (typed.amount().isNegative() && recovered.isPositive()) {
                makeWayFor(typed);
            }
            standing = standing.plus(typed.amount()).max(Money.ZERO);
        } else if (entry.effect().isNegative()
                && balance.isNegative()
                && standing.isPositive()
                && hasEnded(entry.date())) {
            Money amount = standing.min(balance.negate());
            made.add(writeOff(entry, amount.negate(), "paid or credited after it was written off"));
            recover(amount);
        }
    }

    /** A reversal of the typed one's own month is simply not made. An earlier one is written off again. */
    private void makeWayFor(Adjustment typed) {
        Money replaced = recovered.min(typed.amount().negate());
        recover(replaced.negate());
        for (int n = made.size() - 1; n >= 0 && replaced.isPositive(); n--) {
            Adjustment own = (Adjustment) made.get(n);
            if (own.amount().isNegative() && YearMonth.from(own.date()).equals(YearMonth.from(typed.date()))) {
                Money part = replaced.min(own.amount().negate());
                made.set(
                        n,
                        new Adjustment(
                                own.id(),
                                own.date(),
                                own.kind(),
                                own.amount().plus(part),
                                "",
                                false,
                                own.reason(),
                                own.origin()));
                replaced = replaced.minus(part);
            }
        }
        made.add(writeOff(typed, replaced, "takes back the reversal that " + typed.id() + " replaces"));
        made.removeIf(own -> own.amount().isZero());
    }

    private void recover(Money amount) {
        standing = standing.minus(amount);
        recovered = recovered.plus(amount);
        balance = balance.plus(amount);
    }

    /** Money that turns up after service has ended counts whatever its date. An id that has left the input has no service either. */
    private boolean hasEnded(LocalDate day) {
        return account.account()
                .map(row -> row.endsBy(day) || row.endsBy(monthStart))
                .orElseGet(() -> account.pool().isEmpty()
                        && account.problems().stream()
                                .allMatch(problem -> problem.origin().folder().isPresent()));
    }

    /** It is named by the key, so that it stays the same entry when its payment is given again with leading zeros. */
    private static Adjustment writeOff(LedgerEntry cause, Money amount, String reason) {
        return new Adjustment(
                cause.key() + SUFFIX,
                cause.date(),
                Adjustment.Kind.WRITE_OFF,
                amount,
                "",
                false,
                reason,
                cause.origin());
    }
}
