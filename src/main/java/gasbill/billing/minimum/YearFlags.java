package gasbill.billing.minimum;

import gasbill.billing.charge.BillingDeterminants;
import gasbill.billing.charge.MonthlyCharges;
import gasbill.billing.invoice.Line;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.tariff.Terms;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Fraction;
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

    public static List<Flag> of(TariffBook book, TimeOnSchedule onSchedule, MinimumCharge outcome) {
        return Stream.of(
                        leftEarly(onSchedule),
                        belowEligibility(onSchedule),
                        outOfSeason(onSchedule),
                        alternative(book, onSchedule, outcome))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Flag> leftEarly(TimeOnSchedule onSchedule) {
        String outcome = onSchedule.determinants().terms().seasonalMinimum() == null
                ? "Nothing is charged for the rest of the year."
                : "The season's minimum is settled on this bill.";
        return onSchedule
                .yearOfMinimum()
                .filter(year -> onSchedule.leaving() && !year.endsNow())
                .flatMap(year -> flag(
                        FlagKind.LEFT_BEFORE_YEAR_END,
                        "Leaves schedule %s before its year (%s) ends, with %s used. %s"
                                .formatted(
                                        onSchedule.determinants().schedule().number(),
                                        year,
                                        onSchedule.unit().of(year.therms()),
                                        outcome)));
    }

    private static Optional<Flag> belowEligibility(TimeOnSchedule onSchedule) {
        Therms threshold = onSchedule.determinants().terms().eligibilityTherms();
        if (threshold == null) {
            return Optional.empty();
        }
        MinimumYear year = onSchedule.contractYear();
        Fraction needed = year.share().times(threshold.value());
        return year.endsNow() && needed.exceeds(year.therms().exact())
                ? flag(
                        FlagKind.BELOW_ELIGIBILITY,
                        "Used %s in the %s on record for its contract year (%s). Schedule %s is for %s a year."
                                .formatted(
                                        onSchedule.unit().of(year.therms()),
                                        Numbers.count(year.monthsBilled(), "bill"),
                                        year,
                                        onSchedule.determinants().schedule().number(),
                                        onSchedule.unit().of(threshold)))
                : Optional.empty();
    }

    private static Optional<Flag> outOfSeason(TimeOnSchedule onSchedule) {
        BillingDeterminants determinants = onSchedule.determinants();
        return determinants.terms().inSeason(onSchedule.month())
                        || determinants.therms().isZero()
                ? Optional.empty()
                : flag(
                        FlagKind.OUT_OF_SEASON,
                        "Used %s outside schedule %s's season."
                                .formatted(
                                        onSchedule.unit().of(determinants.therms()),
                                        determinants.schedule().number()));
    }

    /** Sheet 122A: a customer with a deficiency may move to another schedule and pay the year's difference instead. */
    private static Optional<Flag> alternative(TariffBook book, TimeOnSchedule onSchedule, MinimumCharge outcome) {
        Terms.AnnualMinimum minimum = onSchedule.determinants().terms().annualMinimum();
        Line charge = outcome.line();
        if (charge == null || minimum == null || minimum.alternativeSchedule() == null) {
            return Optional.empty();
        }
        String number = minimum.alternativeSchedule();
        String amount;
        try {
            amount = book.schedule(number)
                    .filter(other -> other.unit() == onSchedule.unit())
                    .map(other -> "That is "
                            + difference(book, onSchedule.yearOf(minimum), other)
                                    .display()
                            + " before tax. If they choose it, enter it and a credit for the charge in charges.csv.")
                    .orElse("Add that schedule with --tariffs to see the amount.");
        } catch (Hold unrated) {
            amount = "It cannot be worked out yet: " + unrated.getMessage();
        }
        return flag(
                FlagKind.DEFICIENCY_CHOICE,
                "In place of the %s annual minimum, the customer may move to schedule %s and pay the year's difference. %s"
                        .formatted(charge.amount().display(), number, amount));
    }

    private static Money difference(TariffBook book, MinimumYear year, Schedule other) {
        BillingDeterminants now = year.onSchedule().determinants();
        BiFunction<BillingPeriod, Therms, Money> extra = (period, therms) -> cost(
                        book,
                        BillingDeterminants.of(book, other, period, therms, now.origin())
                                .forQuantities(now.quantities()))
                .minus(cost(
                        book,
                        BillingDeterminants.of(book, now.schedule(), period, therms, now.origin())
                                .forQuantities(now.quantities())));
        return Money.sum(year.earlierBills(), bill -> extra.apply(bill.period(), bill.therms()))
                .plus(extra.apply(now.period(), now.therms()));
    }

    private static Money cost(TariffBook book, BillingDeterminants determinants) {
        return Money.sum(MonthlyCharges.lines(book, determinants), Line::amount);
    }

    private static Optional<Flag> flag(FlagKind kind, String message) {
        return Optional.of(new Flag(kind, message));
    }
}
