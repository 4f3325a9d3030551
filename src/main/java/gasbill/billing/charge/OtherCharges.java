package gasbill.billing.charge;

import gasbill.billing.account.Charge;
import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Line;
import java.util.List;

/** Fees and credits from {@code charges.csv}. */
public final class OtherCharges {
    private OtherCharges() {}

    public static List<Line> lines(List<Charge> charges) {
        return charges.stream()
                .map(charge -> Line.lumpSum(
                                ChargeKind.OTHER,
                                charge.description(),
                                charge.amount().toDecimal(),
                                new Line.Source("charges.csv", null))
                        .forFee(charge.terms()))
                .toList();
    }
}
