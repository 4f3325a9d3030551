package gasbill.billing.minimum;

import gasbill.billing.account.PastBill;
import gasbill.billing.account.PastBills;
import gasbill.billing.charge.BillingDeterminants;
import gasbill.billing.tariff.Season;
import gasbill.billing.tariff.Terms;
import gasbill.billing.value.GasUnit;
import java.time.Month;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;

/**
 * An account's time on its present schedule, seen from the bill in hand.
 *
 * @param skipped the earlier months that the bill in hand stands for too
 * @param cameOnto the calendar month in which it came onto the schedule
 * @param leaving whether the bill in hand is its last on the schedule
 */
public record TimeOnSchedule(
        YearMonth month,
        List<YearMonth> skipped,
        BillingDeterminants determinants,
        YearMonth cameOnto,
        PastBills past,
        boolean leaving) {

    /** Twelve billing months, counted from the month in which the account came onto the schedule. */
    MinimumYear contractYear() {
        return yearEnding(cameOnto.minusMonths(1).getMonth(), month);
    }

    /** The year that an annual minimum is settled over. */
    MinimumYear yearOf(Terms.AnnualMinimum minimum) {
        Month ends = minimum.yearEnds();
        return yearEnding(ends == null ? cameOnto.minusMonths(1).getMonth() : ends, earliestMonth());
    }

    /** The bill in hand, as the year's other bills are kept. */
    PastBill bill() {
        return new PastBill(
                month,
                determinants.period(),
                determinants.schedule().number(),
                determinants.therms(),
                determinants.therms(),
                null,
                null,
                false,
                skipped);
    }

    /** A bill that stands for a year's last month settles that year, though its own month is in the next. */
    private YearMonth earliestMonth() {
        return skipped.isEmpty() ? month : skipped.get(0);
    }

    /** The year or season of whichever such minimum the schedule has this month. */
    Optional<MinimumYear> yearOfMinimum() {
        Terms terms = determinants.terms();
        return Optional.ofNullable(terms.annualMinimum())
                .map(this::yearOf)
                .or(this::seasonOfMinimum)
                .or(() -> terms.minimumAccumulates() ? Optional.of(contractYear()) : Optional.empty());
    }

    /** Empty out of season, and for a schedule with no seasonal minimum. */
    Optional<MinimumYear> seasonOfMinimum() {
        return Optional.ofNullable(determinants.terms().season())
                .filter(season -> determinants.terms().seasonalMinimum() != null && season.contains(earliestMonth()))
                .map(season -> season(season, earliestMonth()));
    }

    private MinimumYear season(Season season, YearMonth within) {
        YearMonth first = season.startOnOrBefore(within);
        return new MinimumYear(this, first, first.plusMonths(season.length() - 1L));
    }

    private MinimumYear yearEnding(Month last, YearMonth within) {
        return season(new Season(last.plus(1), last), within);
    }

    public GasUnit unit() {
        return determinants.schedule().unit();
    }
}
