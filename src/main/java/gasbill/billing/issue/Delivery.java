package gasbill.billing.issue;

import gasbill.billing.account.Account;
import gasbill.billing.account.Program;
import gasbill.billing.ledger.Statement;
import gasbill.billing.result.Bill;
import org.jspecify.annotations.Nullable;

/**
 * How a statement reaches its customer, and how it is paid.
 *
 * @param email null for a statement by mail
 * @param lacksEmail whether it goes by mail only because the paperless account has no address
 * @param autopay whether the amount due is to be drawn, which a credit balance never is
 */
public record Delivery(@Nullable String email, boolean lacksEmail, boolean autopay) {

    public static Delivery of(Statement statement) {
        Bill bill = statement.bill();
        boolean paperless = bill.input().isIn(Program.Kind.PAPERLESS, bill.month());
        String email = bill.input().account().map(Account::email).orElse("");
        return new Delivery(
                paperless && !email.isEmpty() ? email : null, paperless && email.isEmpty(), statement.isDrawn());
    }
}
