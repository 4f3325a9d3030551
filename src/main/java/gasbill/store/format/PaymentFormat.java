package gasbill.store.format;

import static gasbill.store.format.ValueFormat.parse;

import com.google.protobuf.ByteString;
import gasbill.billing.account.Payment;
import gasbill.billing.receivable.PostedPayment;
import gasbill.billing.value.Origin;
import java.util.ArrayList;
import java.util.List;

/** Payments with their accounts. Those that were written apart can be joined end to end. */
public final class PaymentFormat {

    private PaymentFormat() {}

    public static ByteString write(PostedPayment posted) {
        return Stored.PostedPayments.newBuilder()
                .addAccountIds(posted.accountId())
                .addPayments(RowFormat.write(posted.payment()))
                .setOrigins(OriginTable.write(List.of(posted.payment().origin())))
                .build()
                .toByteString();
    }

    public static List<PostedPayment> read(ByteString joined) {
        Stored.PostedPayments in = parse(Stored.PostedPayments.parser(), joined);
        List<Origin> origins = OriginTable.read(in.getOrigins());
        List<PostedPayment> payments = new ArrayList<>(origins.size());
        for (int n = 0; n < origins.size(); n++) {
            payments.add(new PostedPayment(
                    in.getAccountIds(n), (Payment) RowFormat.read(in.getPayments(n), origins.get(n))));
        }
        return payments;
    }
}
