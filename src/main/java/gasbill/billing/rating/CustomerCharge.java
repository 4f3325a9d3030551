package gasbill.billing.rating;

import gasbill.billing.invoice.Line;
import gasbill.billing.tariff.Version;
import gasbill.billing.value.Exact;
import gasbill.billing.value.Timeline;
import java.math.BigDecimal;
import java.util.Optional;

/** The fixed charge: a month's × the factor, or a day's × the days. */
final class CustomerCharge {
    private static final String NAME = "Customer charge";

    private CustomerCharge() {}

    static Optional<Line> line(Supply supply, Timeline.Span<Version> span) {
        Version version = span.value();
        BigDecimal daily = version.customerChargePerDay();
        if (daily != null) {
            Exact days = Exact.ratio(span.period().days(), 1);
            return Optional.of(Line.of(
                    Line.CUSTOMER_CHARGE, NAME, days, Line.Unit.DAY, daily, Exact.ONE, Line.Source.of(version)));
        }
        Exact share = supply.shareOf(span.period());
        return Optional.ofNullable(version.customerCharge())
                .map(monthly -> Line.of(
                        Line.CUSTOMER_CHARGE,
                        NAME,
                        supply.factor(),
                        Line.Unit.MONTH,
                        monthly,
                        share,
                        Line.Source.of(version)));
    }
}
