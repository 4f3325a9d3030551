package gasbill.billing.ledger;

import gasbill.billing.reference.CreditRules;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.billing.value.Numbers;
import gasbill.billing.value.Timeline;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Simple interest on a deposit: what is held on each day × that day's percent ÷ 365, summed and rounded once. */
public record DepositInterest(List<Span> spans) {
    private static final int DAYS_IN_A_YEAR = 365;

    /** Days on which neither the deposit nor the percent changed. */
    public record Span(BillingPeriod days, Money held, BigDecimal percent) {}

    /**
     * @param until the first day that does not count
     * @return empty if a day on which something was held has no rate
     */
    public static Optional<DepositInterest> on(Deposit deposit, LocalDate until, String state, CreditRules rules) {
        Timeline<BigDecimal> rates = rules.depositRates().getOrDefault(state, Timeline.empty());
        NavigableMap<LocalDate, Money> held = new TreeMap<>();
        deposit.movements().forEach(movement -> held.put(movement.date(), deposit.heldOn(movement.date())));
        List<Span> spans = new ArrayList<>();
        if (deposit.isOpen() && deposit.since().isBefore(until)) {
            for (Timeline.Span<Money> part : Lists.filter(
                    new Timeline<>(held).spans(new BillingPeriod(deposit.since(), until)),
                    each -> each.value().isPositive())) {
                if (rates.on(part.period().start()).isEmpty()) {
                    return Optional.empty();
                }
                rates.spans(part.period())
                        .forEach(rate -> spans.add(new Span(rate.period(), part.value(), rate.value())));
            }
        }
        return Optional.of(new DepositInterest(spans));
    }

    public Money amount() {
        return spans.stream()
                .map(span -> span.held.times(
                        Fraction.ratio(span.days.days(), 100L * DAYS_IN_A_YEAR).times(span.percent)))
                .reduce(Fraction.ZERO, Fraction::plus)
                .roundToCent();
    }

    /** Such as {@code 3.65% a year on $200.00 for 61 days}. */
    public String inWords() {
        return String.join(
                ", and ",
                Lists.map(
                        spans,
                        span -> "%s%% a year on %s for %s"
                                .formatted(
                                        Numbers.trimmed(span.percent).toPlainString(),
                                        span.held.display(),
                                        Numbers.count(span.days.days(), "day"))));
    }
}
