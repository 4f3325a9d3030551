package gasbill.billing.meter;

import gasbill.billing.account.BilledRead;
import gasbill.billing.account.MeterHistory;
import gasbill.billing.account.PastBills;
import gasbill.billing.account.Usage;
import gasbill.billing.value.Hold;
import gasbill.billing.value.ProblemKind;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Turns an account's rows of one month into the usage to bill, by following each meter on from its last read. */
public final class MeterReads {
    private final YearMonth month;
    private final MeterHistory history;
    private final ReadChecks checks;
    private final Map<String, List<BilledRead>> chains = new TreeMap<>();
    private final List<BilledRead> revised = new ArrayList<>(0);

    /** @param given in order of their days */
    public MeterReads(YearMonth month, List<Usage> given, MeterHistory history, ReadChecks checks) {
        this.month = month;
        this.history = history;
        this.checks = checks;
        given.forEach(row ->
                add(row, chains.computeIfAbsent(row.meter(), meter -> new ArrayList<>(history.of(meter)))));
        if (history.reads().size() > 1) {
            checks.checkAllRead(given, history.inPlace());
        }
    }

    /** The month's rows, each from where its meter was last billed. */
    public List<Usage> rows() {
        List<Usage> rows = new ArrayList<>();
        chains.forEach((meter, chain) ->
                chain.subList(history.of(meter).size(), chain.size()).forEach(read -> rows.add(read.row())));
        rows.sort(Comparator.comparing(Usage::start).thenComparing(Usage::end));
        return rows;
    }

    public ReadChecks checks() {
        return checks;
    }

    /** Earlier bills' estimates that the rows show to have been too high, as they should have been. */
    public List<BilledRead> revised() {
        return revised;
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

    private void add(Usage given, List<BilledRead> chain) {
        Usage last = chain.isEmpty() ? null : chain.get(chain.size() - 1).row();
        Usage row = fromCorrectedRead(given, chain);
        checks.compareFactors(row, lastReads(chain));
        Optional<EstimatedRun> run = EstimatedRun.settledBy(row, chain);
        if (run.isPresent()) {
            settle(run.get().settle(row, checks), chain);
            return;
        }
        if (last != null && last.end().equals(row.start())) {
            checks.checkFollows(row, last);
        }
        checks.checkAdvance(row);
        chain.add(new BilledRead(month, row, List.of()));
    }

    private void settle(List<Usage> settled, List<BilledRead> chain) {
        int first = chain.size() - (settled.size() - 1);
        for (int n = first; n < chain.size(); n++) {
            BilledRead was = chain.get(n);
            BilledRead now = new BilledRead(was.month(), settled.get(n - first), was.formerClosings());
            if (!now.equals(was)
                    && n < history.of(settled.get(settled.size() - 1).meter()).size()) {
                revised.add(now);
            }
            chain.set(n, now);
        }
        chain.add(new BilledRead(month, settled.get(settled.size() - 1), List.of()));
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
                                ReadChecks.nameOf(row),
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
