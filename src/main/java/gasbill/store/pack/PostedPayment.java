package gasbill.store.pack;

import gasbill.billing.account.Payment;
import java.util.ArrayList;
import java.util.List;

/** A payment with the account that it was for. */
public record PostedPayment(String accountId, Payment payment) {

    /** Payments that were packed apart can be joined end to end. */
    public String pack() {
        Pack out = new Pack().text(accountId);
        FactFormat.payment(out, payment);
        return out.toString();
    }

    public static List<PostedPayment> unpackAll(String packed) {
        List<PostedPayment> payments = new ArrayList<>();
        for (Unpack in = new Unpack(packed); in.hasMore(); ) {
            payments.add(new PostedPayment(in.text(), FactFormat.payment(in)));
        }
        return payments;
    }

    public boolean repeats(PostedPayment other) {
        return accountId.equals(other.accountId) && payment.amount().equals(other.payment.amount());
    }
}
