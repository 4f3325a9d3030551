package gasbill.billing.flag;

import static java.util.Objects.requireNonNull;

import gasbill.billing.account.PastBill;
import gasbill.billing.account.PastBills;
import gasbill.billing.reference.Utility;
import gasbill.billing.tariff.Terms;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Money;
import gasbill.billing.value.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Bills that are possible but unusual for the account. */
public record HistoryFlags(Utility.Thresholds thresholds, PastBill bill, PastBills past, GasUnit unit) {
    /** A meter that counts cubic metres for hundreds of cubic feet bills under three times too much. */
    private static final BigDecimal FAR_ON_A_NEW_METER = BigDecimal.valueOf(2);

    /** @param total all that the month invoiced, other charges included */
    public List<Flag> of(Terms terms, Money total, boolean newMeter) {
        List<Flag> flags = new ArrayList<>();
        if (!bill.metered().isZero()) {
            farUse(newMeter).or(this::farAmount).ifPresent(flags::add);
        } else if (terms.inSeason(bill.month())) {
            flags.add(new Flag(
                    FlagKind.ZERO_USE, "No gas was used from " + bill.period() + ". The meter may have stopped."));
        }
        int estimates = bill.estimated() ? past.estimatesInARow() + 1 : 0;
        if (estimates >= thresholds.estimatesInARow()) {
            flags.add(new Flag(
                    FlagKind.REPEATED_ESTIMATES,
                    "Estimated for " + Numbers.count(estimates, "bill") + " in a row. Have the meter read."));
        }

        Money large = terms.revenueClass() == Terms.RevenueClass.RESIDENTIAL
                ? thresholds.largeHomeBill()
                : thresholds.largeBill();
        if (total.exceeds(large)) {
            flags.add(new Flag(
                    FlagKind.LARGE_BILL,
                    "The month's charges come to %s, above %s.".formatted(total.display(), large.display())));
        }
        return flags;
    }

    /** Far from both the last bill and the same month last year, so that the turn of the seasons is not flagged. */
    private Optional<Flag> farUse(boolean newMeter) {
        BigDecimal times = newMeter ? thresholds.farFromHistory().min(FAR_ON_A_NEW_METER) : thresholds.farFromHistory();
        List<Fraction> usual = Stream.of(past.last(), past.in(bill.month().minusYears(1)))
                .flatMap(Optional::stream)
                .map(earlier -> forTheseDays(earlier, earlier.metered().value()))
                .toList();
        return nearestIfFar(
                        bill.metered().exact(),
                        usual,
                        times,
                        thresholds.leastTherms().exact())
                .map(nearest -> new Flag(
                        FlagKind.UNUSUAL_USE,
                        "Used %s, where its history suggests about %s.%s"
                                .formatted(
                                        unit.of(bill.metered()),
                                        Numbers.grouped(nearest.round(0)),
                                        newMeter
                                                ? " The meter is new, so check its unit, multiplier and therm factor, and correct its usage row if one is wrong."
                                                : "")));
    }

    /** Only bills on the same schedule compare: one that leaves sales loses its gas cost. */
    private Optional<Flag> farAmount() {
        List<Fraction> usual = new ArrayList<>();
        for (PastBill earlier : past.all()) {
            Money total = earlier.total();
            if (total != null && earlier.schedule().equals(bill.schedule())) {
                usual.add(forTheseDays(earlier, total.toDecimal()));
            }
        }
        Money total = requireNonNull(bill.total());
        return nearestIfFar(
                        Fraction.of(total.toDecimal()),
                        usual,
                        thresholds.farFromHistory(),
                        Fraction.of(thresholds.leastAmount().toDecimal()))
                .map(nearest -> new Flag(
                        FlagKind.UNUSUAL_AMOUNT,
                        "Billed %s, where its history suggests about %s."
                                .formatted(
                                        total.display(), nearest.roundToCent().display())));
    }

    private Fraction forTheseDays(PastBill earlier, BigDecimal figure) {
        return Fraction.ratio(bill.period().days(), earlier.period().days()).times(figure);
    }

    private Optional<Fraction> nearestIfFar(Fraction figure, List<Fraction> usual, BigDecimal times, Fraction least) {
        return usual.stream()
                .reduce(Fraction::max)
                .filter(highest -> isFarAbove(figure, highest, times, least))
                .or(() -> usual.stream()
                        .reduce(Fraction::min)
                        .filter(lowest -> isFarAbove(lowest, figure, times, least)));
    }

    private static boolean isFarAbove(Fraction high, Fraction low, BigDecimal times, Fraction least) {
        return high.exceeds(low.times(times)) && !least.exceeds(high.minus(low));
    }
}
