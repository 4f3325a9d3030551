package gasbill.billing.minimum;

import gasbill.billing.invoice.Line;
import gasbill.billing.rating.MonthlyCharges;
import gasbill.billing.rating.Supply;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.tariff.Terms;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Exact;
import gasbill.billing.value.Flag;
import gasbill.billing.value.Hold;
import gasbill.billing.value.Money;
import gasbill.billing.value.Numbers;
import gasbill.billing.value.Therms;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** What a schedule's yearly terms ask a reviewer to look at. */
public final class YearFlags {
    private YearFlags() {}

    public static List<Flag> of(TariffBook book, Tenure tenure, Outcome outcome) {
        return Stream.of(
                        leftEarly(tenure),
                        belowEligibility(tenure),
                        outOfSeason(tenure),
                        alternative(book, tenure, outcome))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Flag> leftEarly(Tenure tenure) {
        String outcome = tenure.supply().terms().seasonalMinimum() == null
                ? "Nothing is charged for the rest of the year."
                : "The season's minimum is settled on this bill.";
        return tenure.yearOfMinimum()
                .filter(year -> tenure.leaving() && !year.endsNow())
                .flatMap(year -> flag(
                        "left_before_year_end",
                        "Leaves schedule %s before its year (%s) ends, with %s therms used. %s"
                                .formatted(
                                        tenure.supply().schedule().number(),
                                        year,
                                        year.therms().display(),
                                        outcome)));
    }

    private static Optional<Flag> belowEligibility(Tenure tenure) {
        Therms threshold = tenure.supply().terms().eligibilityTherms();
        if (threshold == null) {
            return Optional.empty();
        }
        Year year = tenure.contractYear();
        Exact needed = year.share().times(threshold.value());
        return year.endsNow() && needed.exceeds(year.therms().exact())
                ? flag(
                        "below_eligibility",
                        "Used %s therms in the %s on record for its contract year (%s). Schedule %s is for %s therms a year."
                                .formatted(
                                        year.therms().display(),
                                        Numbers.count(year.earlierBills().size() + 1L, "bill"),
                                        year,
                                        tenure.supply().schedule().number(),
                                        threshold.display()))
                : Optional.empty();
    }

    private static Optional<Flag> outOfSeason(Tenure tenure) {
        Supply supply = tenure.supply();
        return supply.terms().inSeason(tenure.month()) || supply.therms().isZero()
                ? Optional.empty()
                : flag(
                        "out_of_season",
                        "Used %s therms outside schedule %s's season."
                                .formatted(
                                        supply.therms().display(),
                                        supply.schedule().number()));
    }

    /** Sheet 122A: a customer with a deficiency may move to another schedule and pay the year's difference instead. */
    private static Optional<Flag> alternative(TariffBook book, Tenure tenure, Outcome outcome) {
        Terms.AnnualMinimum minimum = tenure.supply().terms().annualMinimum();
        Line charge = outcome.line();
        if (charge == null || minimum == null || minimum.alternativeSchedule() == null) {
            return Optional.empty();
        }
        String number = minimum.alternativeSchedule();
        String amount;
        try {
            amount = book.schedule(number)
                    .map(other -> "That is "
                            + difference(book, tenure.yearOf(minimum), other).display()
                            + " before tax. If they choose it, enter it and a credit for the charge in charges.csv.")
                    .orElse("Add that schedule with --tariffs to see the amount.");
        } catch (Hold unrated) {
            amount = "It cannot be worked out yet: " + unrated.getMessage();
        }
        return flag(
                "deficiency_choice",
                "In place of the %s annual minimum, the customer may move to schedule %s and pay the year's difference. %s"
                        .formatted(charge.amount().display(), number, amount));
    }

    private static Money difference(TariffBook book, Year year, Schedule other) {
        Supply now = year.tenure().supply();
        BiFunction<BillingPeriod, Therms, Money> extra =
                (period, therms) -> cost(book, Supply.of(book, other, period, therms, now.origin()))
                        .minus(cost(book, Supply.of(book, now.schedule(), period, therms, now.origin())));
        return Money.sum(year.earlierBills(), bill -> extra.apply(bill.period(), bill.therms()))
                .plus(extra.apply(now.period(), now.therms()));
    }

    private static Money cost(TariffBook book, Supply supply) {
        return Money.sum(MonthlyCharges.lines(book, supply), Line::amount);
    }

    private static Optional<Flag> flag(String code, String message) {
        return Optional.of(new Flag(code, message));
    }
}
