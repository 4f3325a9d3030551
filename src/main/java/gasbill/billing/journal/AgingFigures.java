package gasbill.billing.journal;

import gasbill.billing.ledger.Aging;
import gasbill.billing.value.Money;
import java.util.List;
import java.util.stream.Stream;

/** One band of a month's receivables, as finance sees it. */
public record AgingFigures(Aging.Band band, long accounts, Money dollars) {

    /** Empty where nothing is owed. */
    public static List<AgingFigures> of(Totals totals) {
        return totals.by(Totals.Measure.AGING, Totals.Key::of).isEmpty()
                ? List.of()
                : Stream.of(Aging.Band.values())
                        .map(band -> new AgingFigures(
                                band,
                                totals.sum(Totals.Measure.AGED_ACCOUNTS, band).longValueExact(),
                                Money.of(totals.sum(Totals.Measure.AGING, band))))
                        .toList();
    }
}
