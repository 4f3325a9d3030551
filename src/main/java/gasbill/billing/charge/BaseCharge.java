package gasbill.billing.charge;

import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Line;
import gasbill.billing.tariff.RateVersion;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Therms;
import gasbill.billing.value.Timeline;
import java.util.ArrayList;
import java.util.List;

/** The rate for the gas itself over one span of the period, which takes its days' share of both the gas and the block widths. */
record BaseCharge(BillingDeterminants determinants, Timeline.Span<RateVersion> span, DaySplit split) {

    /** One for each block that is reached. */
    List<Line> lines() {
        List<Line> lines = new ArrayList<>();
        Fraction left = split.quantity(determinants.therms().exact(), span.period());
        for (int n = 0; left.isPositive(); n++) {
            RateVersion.Block block = span.value().blocks().get(n);
            Therms width = block.therms();
            Fraction inBlock = width == null ? left : left.min(scaled(width, block.byTheDay()));
            lines.add(Line.of(
                            ChargeKind.BASE,
                            split.describe(describe(block, n), span.period()),
                            inBlock,
                            Line.Unit.THERM,
                            block.rate(),
                            split.share(span.period()),
                            Line.Source.of(span.value()))
                    .inBlock(n + 1));
            left = left.minus(inBlock);
        }
        return lines;
    }

    private Fraction scaled(Therms width, boolean byTheDay) {
        BillingPeriod part = span.period();
        return byTheDay
                ? split.ownQuantity(rounded(Fraction.ratio(part.days(), 1).times(width.value())), part)
                : split.quantity(rounded(determinants.factor().times(width.value())), part);
    }

    private Fraction rounded(Fraction width) {
        Integer decimals = span.value().rounding().block();
        return decimals == null ? width : Fraction.of(width.round(decimals));
    }

    private String describe(RateVersion.Block block, int n) {
        GasUnit unit = determinants.schedule().unit();
        Therms width = block.therms();
        if (width == null) {
            return n == 0 ? "Gas delivered" : "Gas delivered, all further " + unit.plural();
        }
        return "Gas delivered, " + (n == 0 ? "first " : "next ") + unit.of(width) + (block.byTheDay() ? " a day" : "");
    }
}
