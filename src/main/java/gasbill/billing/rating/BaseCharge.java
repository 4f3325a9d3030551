package gasbill.billing.rating;

import gasbill.billing.invoice.Line;
import gasbill.billing.tariff.Version;
import gasbill.billing.value.Exact;
import gasbill.billing.value.Therms;
import gasbill.billing.value.Timeline;
import java.util.ArrayList;
import java.util.List;

/** The rate for each therm, with one line for each block that is reached. */
final class BaseCharge {
    private BaseCharge() {}

    /** A version in force for part of the period takes that share of both the therms and the block widths. */
    static List<Line> lines(Supply supply, Timeline.Span<Version> span) {
        List<Version.Block> blocks = span.value().blocks();
        Exact share = supply.shareOf(span.period());
        List<Line> lines = new ArrayList<>();
        Exact left = supply.therms().exact();
        for (int n = 0; left.isPositive(); n++) {
            Version.Block block = blocks.get(n);
            Therms width = block.therms();
            Exact inBlock = width == null ? left : left.min(supply.factor().times(width.value()));
            lines.add(Line.of(
                    Line.BASE,
                    describe(blocks, n),
                    inBlock,
                    Line.Unit.THERM,
                    block.rate(),
                    share,
                    Line.Source.of(span.value())));
            left = left.minus(inBlock);
        }
        return lines;
    }

    private static String describe(List<Version.Block> blocks, int n) {
        Therms width = blocks.get(n).therms();
        if (width == null) {
            return n == 0 ? "Gas delivered" : "Gas delivered, all further therms";
        }
        return "Gas delivered, " + (n == 0 ? "first " : "next ") + width.display() + " therms";
    }
}
