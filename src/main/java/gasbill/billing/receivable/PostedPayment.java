package gasbill.billing.receivable;

import gasbill.billing.account.Payment;

/** A payment with the account that it was for. */
public record PostedPayment(String accountId, Payment payment) {

    boolean repeats(PostedPayment other) {
        return accountId.equals(other.accountId) && payment.amount().equals(other.payment.amount());
    }
}
