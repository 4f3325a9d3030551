package gasbill.billing.charge;

import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Line;
import gasbill.billing.tariff.RateVersion;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.Timeline;
import java.math.BigDecimal;
import java.util.Optional;

/** The fixed charge for each meter: a month's × the factor, or a day's × the days. */
final class CustomerCharge {
    private static final String NAME = "Customer charge";

    private CustomerCharge() {}

    static Optional<Line> line(BillingDeterminants determinants, Timeline.Span<RateVersion> span) {
        RateVersion version = span.value();
        int meters = determinants.meters();
        String name = meters == 1 ? NAME : NAME + ", " + meters + " meters";
        BigDecimal daily = version.customerChargePerDay();
        if (daily != null) {
            Fraction days = Fraction.ratio((long) span.period().days() * meters, 1);
            return Optional.of(Line.of(
                    ChargeKind.CUSTOMER_CHARGE,
                    name,
                    days,
                    Line.Unit.DAY,
                    daily,
                    Fraction.ONE,
                    Line.Source.of(version)));
        }
        Fraction share = determinants.shareOf(span.period());
        return Optional.ofNullable(version.customerCharge())
                .map(monthly -> Line.of(
                        ChargeKind.CUSTOMER_CHARGE,
                        name,
                        determinants.factor().times(Fraction.ratio(meters, 1)),
                        Line.Unit.MONTH,
                        monthly,
                        share,
                        Line.Source.of(version)));
    }
}
