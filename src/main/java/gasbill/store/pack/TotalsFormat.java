package gasbill.store.pack;

import gasbill.billing.ledger.Totals;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;

/** Totals as text, for the job's work files. */
public final class TotalsFormat {
    private TotalsFormat() {}

    public static String pack(Totals totals) {
        Pack out = new Pack();
        totals.sums()
                .forEach((key, sum) -> out.text(key.measure().name())
                        .month(key.forMonth())
                        .text(key.of())
                        .text(key.detail())
                        .decimal(sum));
        return out.toString();
    }

    public static Totals unpack(String packed) {
        Map<Totals.Key, BigDecimal> sums = new HashMap<>();
        for (Unpack in = new Unpack(packed); in.hasMore(); ) {
            sums.put(new Totals.Key(Totals.Measure.valueOf(in.text()), in.month(), in.text(), in.text()), in.decimal());
        }
        return new Totals(sums);
    }
}
