package gasbill.billing.meter;

import static java.util.Objects.requireNonNull;

import gasbill.billing.account.BilledRead;
import gasbill.billing.account.Usage;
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
import java.util.stream.IntStream;

/**
 * A meter's adjoining estimates since its last actual read, which the next row settles.
 *
 * @param estimates oldest first, and at least one
 */
record EstimatedRun(List<Usage> estimates) {
    private static final int THERM_DECIMALS = 3;

    /** Empty unless the meter's rows end in an estimate, and the next row starts at one of their reads and goes beyond. */
    static Optional<EstimatedRun> settledBy(Usage next, List<BilledRead> chain) {
        Deque<Usage> run = new ArrayDeque<>();
        for (int n = chain.size() - 1; n >= 0 && chain.get(n).row().estimated(); n--) {
            Usage row = chain.get(n).row();
            if (!run.isEmpty() && !row.end().equals(run.getFirst().start())) {
                break;
            }
            run.addFirst(row);
        }
        boolean meets = !run.isEmpty()
                && !next.end().isBefore(run.getLast().end())
                && (next.start().equals(run.getLast().end())
                        || (next.end().isAfter(run.getLast().end())
                                && run.stream().anyMatch(row -> row.start().equals(next.start()))));
        return meets ? Optional.of(new EstimatedRun(List.copyOf(run))) : Optional.empty();
    }

    /** The estimates as they should be, and last the next row from their end. The estimates change only if they were too high. */
    List<Usage> settle(Usage next, ReadChecks checks) {
        Usage.Reads reads = next.reads();
        boolean allHaveReads = reads != null && estimates.stream().allMatch(row -> row.reads() != null);
        return allHaveReads ? settleReads(next, requireNonNull(reads), checks) : settleTherms(next, checks);
    }

    private List<Usage> settleReads(Usage next, Usage.Reads reads, ReadChecks checks) {
        List<BigDecimal> advances = Lists.map(estimates, row -> readsOf(row).advance());
        // The meter system may not know of our estimates, so the row may start at any read since the last actual one.
        int from = IntStream.concat(IntStream.of(startOf(next)), IntStream.rangeClosed(0, estimates.size()))
                .filter(n -> readBefore(n).compareTo(reads.prior()) == 0)
                .findFirst()
                .orElse(startOf(next));
        checks.checkStartsAt(next, readBefore(from), estimates.get(0).meter());
        BigDecimal real = sum(advances.subList(0, from)).add(from == 0 ? reads.advance() : reads.shortestMove());
        if (from == 0) {
            checks.checkAdvance(next);
        }
        if (real.signum() < 0) {
            checks.wentBackward(next, reads.between(readBefore(0), reads.current()));
            return withLast(next.with(end(), reads.between(readBefore(estimates.size()), reads.current())));
        }
        BigDecimal beyond = real.subtract(sum(advances));
        if (beyond.signum() >= 0) {
            BigDecimal prior = reads.after(reads.prior(), sum(advances.subList(from, advances.size())));
            return withLast(next.with(end(), reads.between(prior, reads.current())));
        }
        List<Usage> settled = new ArrayList<>();
        BigDecimal prior = readBefore(0);
        for (Usage row : estimates) {
            BigDecimal current = reads.after(readBefore(0), shareTo(row, next, real, 0));
            settled.add(as(next, row.with(row.start(), readsOf(row).between(prior, current))));
            prior = current;
        }
        settled.add(next.with(end(), reads.between(prior, reads.current())));
        return settled;
    }

    private List<Usage> settleTherms(Usage next, ReadChecks checks) {
        checks.checkAdvance(next);
        List<BigDecimal> therms = Lists.map(estimates, row -> row.therms().value());
        BigDecimal real =
                sum(therms.subList(0, startOf(next))).add(next.therms().value());
        BigDecimal beyond = real.subtract(sum(therms));
        if (beyond.signum() >= 0) {
            return withLast(next.with(end(), new Therms(beyond), next.reads()));
        }
        List<Usage> settled = new ArrayList<>();
        BigDecimal before = BigDecimal.ZERO;
        for (Usage row : estimates) {
            BigDecimal through = shareTo(row, next, real, THERM_DECIMALS);
            settled.add(as(next, row.with(row.start(), new Therms(through.subtract(before)), null)));
            before = through;
        }
        settled.add(next.with(end(), new Therms(real.subtract(before)), next.reads()));
        return settled;
    }

    /** The part of the real use that falls, by days, before the end of one estimate. */
    private BigDecimal shareTo(Usage estimate, Usage next, BigDecimal real, int decimals) {
        LocalDate start = estimates.get(0).start();
        long days = Math.max(1, ChronoUnit.DAYS.between(start, next.end()));
        return Fraction.ratio(ChronoUnit.DAYS.between(start, estimate.end()), days)
                .times(real)
                .round(decimals)
                .min(real);
    }

    /** A lower estimate revises the earlier ones, but only an actual read settles them. */
    private static Usage as(Usage next, Usage revised) {
        return next.estimated() ? revised : revised.settled();
    }

    /** How many of the estimates end on or before the row's start. */
    private int startOf(Usage next) {
        return (int) estimates.stream()
                .filter(row -> !row.end().isAfter(next.start()))
                .count();
    }

    private BigDecimal readBefore(int estimate) {
        return estimate == 0
                ? readsOf(estimates.get(0)).prior()
                : readsOf(estimates.get(estimate - 1)).current();
    }

    private LocalDate end() {
        return estimates.get(estimates.size() - 1).end();
    }

    private List<Usage> withLast(Usage row) {
        return Lists.concat(estimates, List.of(row));
    }

    private static Usage.Reads readsOf(Usage row) {
        return requireNonNull(row.reads());
    }

    private static BigDecimal sum(List<BigDecimal> figures) {
        return figures.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
