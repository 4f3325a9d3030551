package gasbill.billing.receivable;

import gasbill.billing.Bill;
import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Opening;
import gasbill.billing.account.Payment;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An account's money since its last statement.
 *
 * @param previous the amount due on its last statement, or its opening balance
 * @param payments all since that statement, this month's included
 * @param stated whether any earlier month gave the account a statement
 * @param openingPosted the opening balance, or the change to it, that entered the ledger this month
 * @param paidThisMonth the part of the payments that entered the ledger this month
 */
public record Balance(
        Money previous,
        List<Payment> payments,
        Money newCharges,
        boolean stated,
        Money openingPosted,
        Money paidThisMonth) {

    public Balance {
        payments = List.copyOf(payments);
    }

    /** Payments post whether or not the account is billed. Until its first statement, the opening balance follows the input. */
    public static Balance after(@Nullable Bill last, AccountInput input, Money newCharges) {
        List<Payment> received = input.all(Payment.class);
        Money paid = Money.sum(received, Payment::amount);
        if (last != null && last.status() == Bill.Status.BILLED) {
            return new Balance(last.balance().amountDue(), received, newCharges, true, Money.ZERO, paid);
        }
        Balance was = last == null
                ? new Balance(Money.ZERO, List.of(), Money.ZERO, false, Money.ZERO, Money.ZERO)
                : last.balance();
        Money previous = was.stated
                ? was.previous
                : input.opening().map(Opening::balance).orElse(was.previous);
        return new Balance(
                previous,
                Lists.concat(was.payments, received),
                newCharges,
                was.stated,
                previous.minus(was.previous),
                paid);
    }

    public Money paid() {
        return Money.sum(payments, Payment::amount);
    }

    public Money amountDue() {
        return previous.minus(paid()).plus(newCharges);
    }
}
