package gasbill.billing.charge;

import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Line;
import gasbill.billing.tariff.RateVersion;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.Therms;
import gasbill.billing.value.Timeline;
import java.util.ArrayList;
import java.util.List;

/** The rate for each therm, with one line for each block that is reached. */
final class BaseCharge {
    private BaseCharge() {}

    /** A version in force for part of the period takes that share of both the therms and the block widths. */
    static List<Line> lines(BillingDeterminants determinants, Timeline.Span<RateVersion> span) {
        List<RateVersion.Block> blocks = span.value().blocks();
        Fraction share = determinants.shareOf(span.period());
        List<Line> lines = new ArrayList<>();
        Fraction left = determinants.therms().exact();
        for (int n = 0; left.isPositive(); n++) {
            RateVersion.Block block = blocks.get(n);
            Therms width = block.therms();
            Fraction inBlock =
                    width == null ? left : left.min(determinants.factor().times(width.value()));
            lines.add(Line.of(
                            ChargeKind.BASE,
                            describe(blocks, n),
                            inBlock,
                            Line.Unit.THERM,
                            block.rate(),
                            share,
                            Line.Source.of(span.value()))
                    .inBlock(n + 1));
            left = left.minus(inBlock);
        }
        return lines;
    }

    private static String describe(List<RateVersion.Block> blocks, int n) {
        Therms width = blocks.get(n).therms();
        if (width == null) {
            return n == 0 ? "Gas delivered" : "Gas delivered, all further therms";
        }
        return "Gas delivered, " + (n == 0 ? "first " : "next ") + width.display() + " therms";
    }
}
