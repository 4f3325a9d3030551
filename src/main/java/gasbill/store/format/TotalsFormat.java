package gasbill.store.format;

import static gasbill.store.format.ValueFormat.digits;
import static gasbill.store.format.ValueFormat.month;
import static gasbill.store.format.ValueFormat.text;

import gasbill.billing.journal.Totals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Totals, for the job's work files. */
public final class TotalsFormat {

    private TotalsFormat() {}

    public static List<Work.Total> write(Totals totals) {
        List<Work.Total> out = new ArrayList<>();
        totals.sums()
                .forEach((key, sum) -> out.add(Work.Total.newBuilder()
                        .setMeasure(key.measure().name())
                        .setForMonth(digits(key.forMonth()))
                        .setSubject(key.of())
                        .setDetail(key.detail())
                        .setSum(text(sum))
                        .build()));
        return out;
    }

    public static Totals read(List<Work.Total> totals) {
        Map<Totals.Key, BigDecimal> sums = new HashMap<>();
        for (Work.Total in : totals) {
            var key = new Totals.Key(
                    Totals.Measure.valueOf(in.getMeasure()), month(in.getForMonth()), in.getSubject(), in.getDetail());
            sums.put(key, new BigDecimal(in.getSum()));
        }
        return new Totals(sums);
    }
}
