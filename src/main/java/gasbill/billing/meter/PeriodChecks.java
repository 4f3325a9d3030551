package gasbill.billing.meter;

import gasbill.billing.account.Account;
import gasbill.billing.account.PastBill;
import gasbill.billing.account.PastBills;
import gasbill.billing.tariff.Terms;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Hold;
import gasbill.billing.value.ProblemKind;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Sets a period against the account's service dates and its past bills. */
public final class PeriodChecks {
    private PeriodChecks() {}

    /** @throws Hold if the period was already billed, or lies outside the account's service */
    public static List<Flag> of(MeteredUsage metered, Account account, Terms terms, PastBills past, YearMonth month) {
        BillingPeriod period = metered.period();
        for (PastBill bill : past.all()) {
            if (period.overlaps(bill.period())) {
                throw new Hold(
                        ProblemKind.ALREADY_BILLED,
                        metered.origin(),
                        "The period %s overlaps %s, billed in %s. Correct the dates, or restate that bill in corrections.csv."
                                .formatted(period, bill.period(), bill.month()));
            }
        }
        // A move in and out on one day ends the service on the very day that is billed.
        int daysOfGrace = metered.hasDays() ? 0 : 1;
        if (!period.end().isAfter(account.serviceStart())
                || account.endsBy(period.start().minusDays(daysOfGrace))) {
            throw new Hold(
                    ProblemKind.OUTSIDE_SERVICE,
                    metered.origin(),
                    "The period %s lies outside the account's service (%s). Correct the period or the service dates."
                            .formatted(period, service(account)));
        }
        List<Flag> flags = new ArrayList<>();
        if (period.start().isBefore(account.serviceStart())
                || account.endsBy(period.end().minusDays(1L + daysOfGrace))) {
            flags.add(new Flag(
                    FlagKind.BEYOND_SERVICE,
                    "The period %s reaches outside the account's service (%s).".formatted(period, service(account))));
        }
        if (Math.abs(YearMonth.from(period.end()).until(month, ChronoUnit.MONTHS)) > 1) {
            flags.add(new Flag(
                    FlagKind.PERIOD_FAR_FROM_MONTH,
                    "The period %s is billed in %s, over a month from its closing read. Check its dates."
                            .formatted(period, month)));
        }
        past.last()
                .filter(last -> last.period().end().isBefore(period.start()))
                .filter(last -> !restedBetween(last.month(), month, terms))
                .ifPresent(last -> flags.add(new Flag(
                        FlagKind.GAP,
                        "No bill covers %s to %s, since the bill of %s.%s"
                                .formatted(
                                        last.period().end(),
                                        period.start(),
                                        last.month(),
                                        adviceOnGap(last.period().end(), period.start())))));
        return flags;
    }

    static String adviceOnGap(LocalDate from, LocalDate to) {
        return from.plusDays(1).equals(to)
                ? " If period_end is each period's last day, set inclusive-period-end in utility.yaml."
                : "";
    }

    /** A seasonal account is not expected to have bills between its seasons. */
    static boolean restedBetween(YearMonth last, YearMonth month, Terms terms) {
        List<YearMonth> skipped = Stream.iterate(last.plusMonths(1), month::isAfter, next -> next.plusMonths(1))
                .toList();
        return !skipped.isEmpty() && skipped.stream().noneMatch(terms::inSeason);
    }

    private static String service(Account account) {
        LocalDate end = account.serviceEnd();
        return "from " + account.serviceStart() + (end == null ? "" : " to " + end);
    }
}
