package gasbill.billing.meter;

import static java.util.Objects.requireNonNull;

import gasbill.billing.account.BilledRead;
import gasbill.billing.account.Usage;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A meter's adjoining estimates since its last actual read, and the next row, which settles them.
 *
 * @param estimates oldest first, and at least one
 * @param ratesChanged whether one of the account's rates changed since the last actual read
 */
record EstimatedRun(List<Usage> estimates, Usage next, BooleanSupplier ratesChanged) {
    private static final int THERM_DECIMALS = 3;

    /**
     * @param estimates as they should be, without any that lie wholly after the row
     * @param rest the row from their end
     * @param cause null where the estimates stand
     */
    record Settlement(List<Usage> estimates, Usage rest, TrueUp.@Nullable Cause cause) {}

    /** Empty unless the meter's rows end in an estimate, and the next row starts at one of their reads. */
    static Optional<EstimatedRun> settledBy(
            Usage next, List<BilledRead> chain, Predicate<BillingPeriod> ratesChangeIn) {
        Deque<Usage> run = new ArrayDeque<>();
        for (int n = chain.size() - 1; n >= 0 && chain.get(n).row().estimated(); n--) {
            Usage row = chain.get(n).row();
            if (!run.isEmpty() && !row.end().equals(run.getFirst().start())) {
                break;
            }
            run.addFirst(row);
        }
        boolean meets = !run.isEmpty()
                && (next.start().equals(run.getLast().end())
                        || ((next.end().isAfter(run.getLast().end()) || (next.hasDays() && !next.estimated()))
                                && run.stream().anyMatch(row -> row.start().equals(next.start()))));
        return meets
                ? Optional.of(new EstimatedRun(
                        List.copyOf(run),
                        next,
                        () -> ratesChangeIn.test(run.getFirst().period().span(next.period()))))
                : Optional.empty();
    }

    Settlement settle(ReadChecks checks) {
        Usage.Reads reads = next.reads();
        boolean allHaveReads = reads != null && estimates.stream().allMatch(row -> row.reads() != null);
        return allHaveReads ? settleReads(requireNonNull(reads), checks) : settleTherms(checks);
    }

    private Settlement settleReads(Usage.Reads reads, ReadChecks checks) {
        List<BigDecimal> advances = Lists.map(estimates, row -> readsOf(row).advance());
        // The meter system may not know of our estimates, so the row may start at any read since the last actual one.
        int from = IntStream.concat(IntStream.of(endedByItsStart()), IntStream.rangeClosed(0, estimates.size()))
                .filter(n -> readBefore(n).compareTo(reads.prior()) == 0)
                .findFirst()
                .orElse(endedByItsStart());
        checks.checkStartsAt(next, readBefore(from), estimates.get(0).meter());
        BigDecimal real = sum(advances.subList(0, from)).add(from == 0 ? reads.advance() : reads.shortestMove());
        if (from == 0) {
            checks.checkAdvance(next);
        }
        if (real.signum() < 0) {
            Usage.Reads sinceActual = reads.between(readBefore(0), reads.current());
            checks.wentBackward(next, sinceActual);
            if (!endsInside()) {
                return new Settlement(
                        estimates,
                        next.with(end(), reads.between(readBefore(estimates.size()), reads.current())),
                        null);
            }
            real = sinceActual.advance();
        }
        TrueUp.Cause cause = causeOf(advances, real);
        if (cause == null) {
            BigDecimal prior = reads.after(reads.prior(), sum(advances.subList(from, advances.size())));
            return new Settlement(estimates, next.with(end(), reads.between(prior, reads.current())), null);
        }
        List<Usage> settled = new ArrayList<>();
        BigDecimal prior = readBefore(0);
        for (BigDecimal used : usedByEachEnd(advances, real, 0)) {
            Usage row = estimates.get(settled.size());
            BigDecimal current = reads.after(readBefore(0), used);
            settled.add(revised(row.with(row.start(), readsOf(row).between(prior, current))));
            prior = current;
        }
        return new Settlement(
                settled,
                endsInside() ? next.asOpening() : next.with(end(), reads.between(prior, reads.current())),
                cause);
    }

    private Settlement settleTherms(ReadChecks checks) {
        checks.checkAdvance(next);
        List<BigDecimal> therms = Lists.map(estimates, row -> row.therms().value());
        BigDecimal real =
                sum(therms.subList(0, endedByItsStart())).add(next.therms().value());
        TrueUp.Cause cause = causeOf(therms, real);
        if (cause == null) {
            return new Settlement(
                    estimates, next.with(end(), new Therms(real.subtract(sum(therms))), next.reads()), null);
        }
        List<Usage> settled = new ArrayList<>();
        BigDecimal before = BigDecimal.ZERO;
        for (BigDecimal used : usedByEachEnd(therms, real, THERM_DECIMALS)) {
            Usage row = estimates.get(settled.size());
            settled.add(revised(row.with(row.start(), new Therms(used.subtract(before)), null)));
            before = used;
        }
        return new Settlement(
                settled,
                endsInside() ? next.asOpening() : next.with(end(), new Therms(real.subtract(before)), next.reads()),
                cause);
    }

    /** Null where the estimates stand, and the row bills whatever they fell short by. */
    private TrueUp.@Nullable Cause causeOf(List<BigDecimal> estimated, BigDecimal real) {
        if (endsInside()) {
            return TrueUp.Cause.REPLACED;
        }
        BigDecimal beyond = real.subtract(sum(estimated));
        if (beyond.signum() < 0) {
            return TrueUp.Cause.TOO_HIGH;
        }
        boolean overTwiceAsFast = beyond.multiply(BigDecimal.valueOf(daysTo(end())))
                        .compareTo(
                                sum(estimated).multiply(BigDecimal.valueOf(2 * (daysTo(next.end()) - daysTo(end())))))
                > 0;
        return overTwiceAsFast && !next.estimated() && next.end().isAfter(end()) && ratesChanged.getAsBoolean()
                ? TrueUp.Cause.TOO_LOW
                : null;
    }

    /** The real use from the last actual read to the end of each estimate that starts before the row ends. */
    private List<BigDecimal> usedByEachEnd(List<BigDecimal> estimated, BigDecimal real, int decimals) {
        // A read that replaces estimates and is at or above them leaves the earlier ones as they were.
        boolean byDays = !endsInside() || real.compareTo(sum(estimated)) < 0 || ratesChanged.getAsBoolean();
        List<BigDecimal> used = new ArrayList<>();
        for (Usage row :
                Lists.filter(estimates, each -> !endsInside() || each.start().isBefore(next.end()))) {
            BigDecimal share = byDays
                    ? Fraction.ratio(daysTo(row.end()), Math.max(1, daysTo(next.end())))
                            .times(real)
                            .round(decimals)
                    : sum(estimated.subList(0, used.size() + 1));
            used.add(endsInside() && !row.end().isBefore(next.end()) ? real : share.min(real));
        }
        return used;
    }

    /** A lower estimate revises the earlier ones, but only an actual read settles them. */
    private Usage revised(Usage row) {
        Usage cut = row.end().isAfter(next.end()) ? row.until(next.end()) : row;
        return next.estimated() ? cut : cut.settled();
    }

    /** Whether the row covers only estimated days, and so leaves nothing to bill in its own month. */
    private boolean endsInside() {
        return next.hasDays() && !next.end().isAfter(end());
    }

    private long daysTo(LocalDate day) {
        return ChronoUnit.DAYS.between(estimates.get(0).start(), day);
    }

    private int endedByItsStart() {
        return Lists.filter(estimates, row -> !row.end().isAfter(next.start())).size();
    }

    private BigDecimal readBefore(int estimate) {
        return estimate == 0
                ? readsOf(estimates.get(0)).prior()
                : readsOf(estimates.get(estimate - 1)).current();
    }

    private LocalDate end() {
        return estimates.get(estimates.size() - 1).end();
    }

    private static Usage.Reads readsOf(Usage row) {
        return requireNonNull(row.reads());
    }

    private static BigDecimal sum(List<BigDecimal> figures) {
        return figures.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
