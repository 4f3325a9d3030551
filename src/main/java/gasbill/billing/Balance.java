package gasbill.billing;

import gasbill.billing.account.Payment;
import gasbill.billing.value.Money;
import java.util.List;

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

    public Money paid() {
        return Money.sum(payments, Payment::amount);
    }

    public Money amountDue() {
        return previous.minus(paid()).plus(newCharges);
    }
}
