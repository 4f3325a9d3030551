package gasbill.billing.ledger;

import gasbill.billing.value.Money;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An account's ledger balance at a month's end, in bands that add up to it.
 *
 * @param oldestDebt the month of the oldest debt that is unpaid, or at the latest if it is no longer on record
 * @param closed whether service has ended, or the id is no longer an account
 */
public record Aging(Map<Band, Money> bands, YearMonth oldestDebt, boolean closed) {

    /** A debt of this many months before is always over 90 days old. */
    static final int MONTHS_OVER_90 = 3;

    /** In the order of the columns of {@code receivables.csv}. */
    public enum Band {
        DEFERRED("Deferred"),
        CREDIT("Credit"),
        CURRENT("Current"),
        DAYS_31_60("31 to 60 days"),
        DAYS_61_90("61 to 90 days"),
        OVER_90("Over 90 days");

        private final String title;

        Band(String title) {
            this.title = title;
        }

        /** Age runs to the first day of the next month. */
        static Band of(LocalDate debtDate, YearMonth month) {
            long days = ChronoUnit.DAYS.between(debtDate, month.atEndOfMonth()) + 1;
            if (days <= 30) {
                return CURRENT;
            }
            if (days <= 60) {
                return DAYS_31_60;
            }
            return days <= 90 ? DAYS_61_90 : OVER_90;
        }

        public String title() {
            return title;
        }
    }

    /** Empty where nothing is owed or deferred. */
    static Optional<Aging> of(Money inLedger, Money deferred, Debts debts, YearMonth month, boolean closed) {
        if (inLedger.isZero() && deferred.isZero()) {
            return Optional.empty();
        }
        Map<Band, Money> bands = new EnumMap<>(Band.class);
        bands.put(Band.DEFERRED, deferred);
        Money left = inLedger.minus(deferred);
        YearMonth oldest = month;
        for (Debts.Debt debt : debts.newestFirst()) {
            if (left.isPositive()) {
                bands.merge(Band.of(debt.date(), month), debt.amount().min(left), Money::plus);
                left = left.minus(debt.amount().min(left));
                oldest = YearMonth.from(debt.date());
            }
        }
        bands.merge(left.isNegative() ? Band.CREDIT : Band.OVER_90, left, Money::plus);
        if (left.isPositive()) {
            oldest = Collections.min(List.of(oldest, month.minusMonths(MONTHS_OVER_90)));
        }

        return Optional.of(new Aging(bands, oldest, closed));
    }

    public Money in(Band band) {
        return bands.getOrDefault(band, Money.ZERO);
    }

    public Money balance() {
        return Money.sum(bands.values(), amount -> amount);
    }

    /** What has been asked for and not paid, or if negative the credit. */
    public Money owed() {
        return balance().minus(in(Band.DEFERRED));
    }

    /** The part that is over 30 days old. */
    public Money overdue() {
        return in(Band.DAYS_31_60).plus(in(Band.DAYS_61_90)).plus(in(Band.OVER_90));
    }

    /** As files and views spell it. */
    public String status() {
        return closed ? "closed" : "active";
    }
}
