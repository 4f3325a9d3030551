package gasbill.billing.meter;

import gasbill.billing.account.Account;
import gasbill.billing.account.BilledRead;
import gasbill.billing.account.EstimateBasis;
import gasbill.billing.account.MeterHistory;
import gasbill.billing.account.PastBill;
import gasbill.billing.account.PastBills;
import gasbill.billing.account.Usage;
import gasbill.billing.reference.Cycles;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.Hold;
import gasbill.billing.value.Lists;
import gasbill.billing.value.ProblemKind;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An account that is in service and has no usage row. It is estimated if the utility wants that, and otherwise held.
 *
 * @param waited the reads that came after its last bill, from whose end the estimate starts
 */
public record MissedRead(
        ReferenceData reference,
        Account account,
        Schedule schedule,
        PastBills past,
        MeterHistory meters,
        List<Usage> waited) {
    /** WAC 480-90-178 allows no more. */
    private static final int MOST_IN_A_ROW = 4;

    private static final int LEAST_DAYS = 20;

    /**
     * An estimated row for each meter in place, or none with a flag if the period is too short.
     *
     * @throws Hold with the reason, if the account cannot be estimated
     */
    public List<Usage> estimate(boolean hasGasDays, Consumer<Flag> flags) {
        refuseIf(!reference.utility().settings().reads().estimateMissing(), "");
        refuseIf(past.all().isEmpty(), "it has no bill on record");
        PastBill last = past.last().orElseThrow();
        refuseIf(
                !reference.book().haveOneUnit(last.schedule(), schedule.number()), "its last bill was in another unit");
        BillingPeriod period = periodAfter(last);
        refuseIf(account.endsBy(period.end()), "this would be its final bill");
        refuseIf(hasGasDays, "its gas is measured by the day");
        if (period.days() < LEAST_DAYS) {
            flags.accept(new Flag(
                    FlagKind.TOO_SHORT_TO_ESTIMATE,
                    "There is no read for %s, and a period of under %s days is not estimated. The next bill covers those days."
                            .formatted(period, LEAST_DAYS)));
            return List.of();
        }
        refuseIf(past.estimatesInARow() >= MOST_IN_A_ROW, "its last " + MOST_IN_A_ROW + " bills were estimated");
        refuseIf(
                PeriodChecks.restedBetween(
                        last.month(),
                        reference.month(),
                        schedule.termsOn(reference.month().atDay(1))),
                "this is its season's first bill");

        UseEstimate use = UseEstimate.of(period, past, schedule, account, reference);
        YearMonth lastRead = waited.isEmpty() ? last.month() : reference.month();
        List<Usage> inPlace = (waited.isEmpty() ? meters : meters.after(lastRead, waited))
                .inPlace().stream()
                        .filter(read -> !read.month().isBefore(lastRead))
                        .map(BilledRead::row)
                        .toList();
        if (inPlace.isEmpty()) {
            return List.of(row("", period.start(), period.end(), null, use.therms(), use.basis()));
        }
        return Lists.map(
                inPlace,
                meter -> row(
                        meter.meter(),
                        meter.end(),
                        period.end(),
                        meter.reads(),
                        use.therms().times(shareOf(meter, inPlace)),
                        use.basis()));
    }

    /** To the cycle's read date, or else to the same day of the month as the last read. */
    private BillingPeriod periodAfter(PastBill last) {
        // A read that only opened a meter may have come since the last bill.
        Optional<BilledRead> opened = meters.inPlace().stream()
                .filter(read -> read.row().opens()
                        && read.month().isAfter(last.month())
                        && read.row().end().isAfter(last.period().end()))
                .findFirst();
        YearMonth lastRead = opened.map(BilledRead::month).orElse(last.month());
        LocalDate start = waited.stream()
                .map(Usage::end)
                .max(Comparator.naturalOrder())
                .orElse(opened.map(read -> read.row().end())
                        .orElse(last.period().end()));
        return new BillingPeriod(
                start,
                reference
                        .cycles()
                        .named(account.reading().cycle())
                        .map(Cycles.Cycle::readDate)
                        .filter(start::isBefore)
                        .orElseGet(() -> start.plusMonths(lastRead.until(reference.month(), ChronoUnit.MONTHS))));
    }

    private static Fraction shareOf(Usage meter, List<Usage> all) {
        Therms total = Therms.sum(all, Usage::therms);
        return total.isZero()
                ? Fraction.ratio(1, all.size())
                : new Fraction(meter.therms().value(), total.value());
    }

    private Usage row(
            String meter,
            LocalDate start,
            LocalDate end,
            Usage.@Nullable Reads last,
            Fraction therms,
            EstimateBasis basis) {
        Usage row = new Usage(
                meter,
                start,
                end,
                true,
                new Therms(therms.round(0)),
                null,
                basis,
                BilledRead.originIn(reference.month()));
        if (last == null) {
            return row;
        }
        BigDecimal units = therms.times(
                        new Fraction(BigDecimal.ONE, last.multiplier().multiply(last.thermFactor())))
                .round(0);
        return row.with(start, last.between(last.current(), last.after(last.current(), units)));
    }

    private void refuseIf(boolean impossible, String reason) {
        if (impossible) {
            throw new Hold(
                    ProblemKind.MISSING_USAGE,
                    BilledRead.originIn(reference.month()),
                    "The account is in service and has no usage row."
                            + (reason.isEmpty()
                                    ? " Add one"
                                    : " It is not estimated, because " + reason + ". Add the row")
                            + ", or if its last bill was final, give that read's date as service_end.");
        }
    }
}
