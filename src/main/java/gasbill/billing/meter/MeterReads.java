package gasbill.billing.meter;

import static java.util.Objects.requireNonNull;

import gasbill.billing.account.BilledRead;
import gasbill.billing.account.MeterHistory;
import gasbill.billing.account.PastBills;
import gasbill.billing.account.Usage;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Hold;
import gasbill.billing.value.Lists;
import gasbill.billing.value.ProblemKind;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Turns an account's rows of one month into the usage to bill, by following each meter on from its last read. */
public final class MeterReads {
    private final YearMonth month;
    private final MeterHistory history;
    private final ReadChecks checks;
    private final Map<String, List<BilledRead>> chains = new TreeMap<>();
    private final Predicate<BillingPeriod> ratesChangeIn;
    private final List<Usage> given;
    private final Map<String, Integer> billedBefore = new HashMap<>(2);
    private final List<TrueUp.Revision> revised = new ArrayList<>(0);

    /** @param given in order of their days */
    public MeterReads(
            YearMonth month,
            List<Usage> given,
            MeterHistory history,
            ReadChecks checks,
            Predicate<BillingPeriod> ratesChangeIn) {
        this.given = given;
        this.ratesChangeIn = ratesChangeIn;
        this.month = month;
        this.history = history;
        this.checks = checks;
        given.forEach(row -> add(row, chains.computeIfAbsent(row.meter(), this::billedChainOf)));
        if (history.reads().size() > 1 && !onlyOpens()) {
            checks.checkAllRead(given, history.inPlace());
        }
    }

    /** The month's rows, each from where its meter was last billed. */
    public List<Usage> rows() {
        List<Usage> rows = new ArrayList<>();
        chains.keySet().forEach(meter -> rows.addAll(rowsOf(meter)));
        rows.sort(Comparator.comparing(Usage::start).thenComparing(Usage::end));
        return rows;
    }

    public ReadChecks checks() {
        return checks;
    }

    /** Whether the rows leave nothing to bill. */
    public boolean onlyOpens() {
        return given.stream().allMatch(Usage::opens);
    }

    /** @throws TrueUp if the rows show that earlier bills' estimates must be revised */
    public void requireEstimatesStand() {
        if (revised.isEmpty()) {
            return;
        }
        List<TrueUp.Revision> all = new ArrayList<>(revised);
        for (String meter : chains.keySet()) {
            Iterator<Usage> now = rowsOf(meter).iterator();
            Lists.filter(given, row -> row.meter().equals(meter))
                    .forEach(row -> all.add(new TrueUp.Revision(month, row, now.hasNext() ? now.next() : null, null)));
        }
        throw new TrueUp(all);
    }

    private List<BilledRead> billedChainOf(String meter) {
        List<BilledRead> billed = history.of(meter);
        billedBefore.put(meter, billed.size());
        return new ArrayList<>(billed);
    }

    private List<Usage> rowsOf(String meter) {
        List<BilledRead> chain = requireNonNull(chains.get(meter));
        return Lists.map(chain.subList(requireNonNull(billedBefore.get(meter)), chain.size()), BilledRead::row);
    }

    /** Where one of several meters was read earlier than the others or not at all, the days that were billed are not billed again. */
    public MeteredUsage metered(PastBills past) {
        List<Usage> rows = rows();
        MeteredUsage metered = MeteredUsage.of(rows);
        LocalDate billedTo = past.last().map(bill -> bill.period().end()).orElse(LocalDate.MIN);
        boolean resumes = metered.period().start().isBefore(billedTo)
                && metered.period().end().isAfter(billedTo)
                && rows.stream().filter(row -> row.start().isBefore(billedTo)).allMatch(history::leftOffAtStartOf);
        return resumes ? metered.from(billedTo) : metered;
    }

    private void add(Usage asGiven, List<BilledRead> chain) {
        if (asGiven.opens()) {
            chain.add(new BilledRead(month, asGiven, List.of()));
            return;
        }
        Usage last = chain.isEmpty() ? null : chain.get(chain.size() - 1).row();
        Usage row = fromCorrectedRead(asGiven, chain);
        checks.compareFactors(row, lastReads(chain));
        Optional<EstimatedRun> run = EstimatedRun.settledBy(row, chain, ratesChangeIn);
        if (run.isPresent()) {
            settle(run.get(), chain);
            return;
        }
        if (last != null && last.end().equals(row.start())) {
            checks.checkFollows(row, last);
        }
        checks.checkAdvance(row);
        chain.add(new BilledRead(month, row, List.of()));
    }

    private void settle(EstimatedRun run, List<BilledRead> chain) {
        EstimatedRun.Settlement settled = run.settle(checks);
        String meter = run.next().meter();
        int billed = requireNonNull(billedBefore.get(meter));
        int first = chain.size() - run.estimates().size();
        for (int n = first; n < chain.size(); n++) {
            BilledRead was = chain.get(n);
            Usage now =
                    n - first < settled.estimates().size() ? settled.estimates().get(n - first) : null;
            if (!was.row().equals(now) && n < billed) {
                revised.add(new TrueUp.Revision(was.month(), was.row(), now, settled.cause()));
            }
            chain.set(n, now == null ? was : new BilledRead(was.month(), now, was.formerClosings()));
        }
        chain.subList(first + settled.estimates().size(), chain.size()).clear();
        billedBefore.put(meter, Math.min(billed, chain.size()));
        chain.add(new BilledRead(month, settled.rest(), List.of()));
    }

    /** A row that still starts at a closing read that has since been corrected starts at the corrected one. */
    private static Usage fromCorrectedRead(Usage row, List<BilledRead> chain) {
        Usage.Reads reads = row.reads();
        for (BilledRead earlier : chain) {
            Usage.Reads corrected = earlier.row().reads();
            if (reads != null
                    && corrected != null
                    && !earlier.row().end().isAfter(row.end())
                    && earlier.formerClosings().contains(new BilledRead.Closing(row.start(), reads.prior()))) {
                return from(earlier.row(), corrected.current(), row, reads);
            }
        }
        return row;
    }

    private static Usage from(Usage earlier, BigDecimal closing, Usage row, Usage.Reads reads) {
        Usage.Reads moved = reads.between(closing, reads.current());
        if (moved.shortestMove().signum() >= 0 || reads.shortestMove().signum() < 0 || earlier.estimated()) {
            return row.with(earlier.end(), moved);
        }
        if (row.estimated()) {
            return row.with(earlier.end(), reads.between(closing, closing));
        }
        throw new Hold(
                ProblemKind.READ_BELOW_PRIOR,
                row.origin(),
                "%s was corrected to %s on %s, which is above its next read, %s. Correct one of the two."
                        .formatted(
                                row.meterInWords(),
                                closing.toPlainString(),
                                earlier.end(),
                                reads.current().toPlainString()));
    }

    private static Usage.@Nullable Reads lastReads(List<BilledRead> chain) {
        return chain.stream()
                .map(read -> read.row().reads())
                .filter(Objects::nonNull)
                .reduce((older, newer) -> newer)
                .orElse(null);
    }
}
