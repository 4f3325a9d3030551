package gasbill.billing.meter;

import gasbill.billing.account.Usage;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Hold;
import gasbill.billing.value.Message;
import gasbill.billing.value.Origin;
import gasbill.billing.value.ProblemKind;
import gasbill.billing.value.Therms;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * An account's usage rows of one month as one period, from the first start to the last end.
 *
 * @param hasDays false if the account was read in and out on one day, and so is billed for that day
 * @param meters the most that were in place on one day
 * @param origin the first row
 */
public record MeteredUsage(
        BillingPeriod period,
        boolean hasDays,
        Therms therms,
        int meters,
        boolean estimated,
        List<Usage> rows,
        Origin origin) {

    /** @throws Hold if one meter's rows overlap, or the rows leave days out */
    public static MeteredUsage of(List<Usage> rows) {
        List<Usage> withDays = new ArrayList<>(rows);
        withDays.removeIf(row -> !row.hasDays());
        withDays.sort(Comparator.comparing(Usage::start));
        Usage first = withDays.isEmpty() ? rows.get(0) : withDays.get(0);
        BillingPeriod period = first.period();
        List<Usage> inPlace = new ArrayList<>();
        int meters = 1;
        for (Usage row : withDays) {
            requireNoGap(period, row, inPlace);
            inPlace.removeIf(earlier -> !earlier.end().isAfter(row.start()));
            inPlace.forEach(earlier -> requireAnotherMeter(earlier, row));
            inPlace.add(row);
            meters = Math.max(meters, inPlace.size());
            period = period.span(row.period());
        }
        return new MeteredUsage(
                period,
                first.hasDays(),
                Therms.sum(rows, Usage::therms),
                meters,
                rows.stream().anyMatch(Usage::estimated),
                rows,
                first.origin());
    }

    /** The same gas over fewer days, where another meter's bill has covered the first ones. */
    MeteredUsage from(LocalDate start) {
        return new MeteredUsage(
                new BillingPeriod(start, period.end()), hasDays, therms, meters, estimated, rows, origin);
    }

    /** A schedule that rounds the period's gas is given it exactly, so that it is rounded only once. */
    public Therms billableOn(Schedule schedule) {
        boolean rounds = schedule.versions()
                .on(period.start())
                .filter(version -> version.rounding().usage() != null)
                .isPresent();
        return rounds ? Therms.sum(rows, Usage::unrounded) : therms;
    }

    private static void requireAnotherMeter(Usage earlier, Usage later) {
        if (later.mayBeOf(earlier.meter())) {
            throw new Hold(
                    ProblemKind.OVERLAPPING_USAGE,
                    later.origin(),
                    Message.format(
                            "The period %s overlaps %s (%s). Remove one row or correct its dates. If the rows are of two meters, give each its meter_id.",
                            later.period(), earlier.period(), earlier.origin()));
        }
    }

    private static void requireNoGap(BillingPeriod covered, Usage later, List<Usage> earlier) {
        if (later.start().isAfter(covered.end())) {
            throw new Hold(
                    ProblemKind.USAGE_GAP,
                    later.origin(),
                    Message.format(
                            "No row covers %s to %s, between this row and %s. Add a row for those days or correct the dates.%s",
                            covered.end(),
                            later.start(),
                            earlier.get(earlier.size() - 1).origin(),
                            PeriodChecks.adviceOnGap(covered.end(), later.start())));
        }
    }
}
