package gasbill.billing.meter;

import gasbill.billing.account.BilledRead;
import gasbill.billing.account.Usage;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Hold;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Sets a row against what its meter last showed. It collects holds rather than throwing them, since each can be approved. */
public final class ReadChecks {
    private static final BigDecimal TWICE = BigDecimal.valueOf(2);
    private static final BigDecimal WORTH_A_FLAG = new BigDecimal("0.2");

    private final BigDecimal usualFactor;
    private final GasUnit unit;
    private final List<Problem> holds = new ArrayList<>(0);
    private final List<Flag> flags = new ArrayList<>(0);

    public ReadChecks(BigDecimal usualFactor, GasUnit unit) {
        this.unit = unit;
        this.usualFactor = usualFactor;
    }

    public List<Problem> holds() {
        return holds;
    }

    public List<Flag> flags() {
        return flags;
    }

    /** @param last null for a meter that has given no reads before */
    public void compareFactors(Usage row, Usage.@Nullable Reads last) {
        Usage.Reads reads = row.reads();
        // The usual factor is for therms, so a first factor in another unit has nothing to be set against.
        if (reads == null || (last == null && unit != GasUnit.THERM)) {
            return;
        }
        BigDecimal factor = reads.thermFactor();
        BigDecimal usual = last == null ? usualFactor : last.thermFactor();
        if (factor.subtract(usual).abs().compareTo(usual.multiply(WORTH_A_FLAG)) >= 0) {
            String figures = "%s has the therm factor %s, where %s %s."
                    .formatted(
                            row.meterInWords(),
                            factor.toPlainString(),
                            last == null ? "the usual one is" : "its last was",
                            usual.toPlainString());
            if (factor.compareTo(usual.multiply(TWICE)) > 0
                    || factor.multiply(TWICE).compareTo(usual) < 0) {
                hold(
                        ProblemKind.DOUBTFUL_FACTOR,
                        row,
                        figures
                                + (last == null
                                        ? " Correct therm_factor, set usual-therm-factor in utility.yaml"
                                        : " Correct therm_factor"));
            } else {
                flags.add(new Flag(
                        FlagKind.DOUBTFUL_FACTOR, figures + " Check it, and correct therm_factor if it is wrong."));
            }
        }
        if (last != null && last.multiplier().compareTo(reads.multiplier()) != 0) {
            flags.add(new Flag(
                    FlagKind.MULTIPLIER_CHANGED,
                    "%s has the multiplier %s, where its last was %s. Check it against the meter's plate."
                            .formatted(
                                    row.meterInWords(),
                                    reads.multiplier().toPlainString(),
                                    last.multiplier().toPlainString())));
        }
    }

    /**
     * For a row whose prior read was actual.
     *
     * @throws Hold if the read went backward on a meter with no dials, which leaves no way to bill it
     */
    public void checkAdvance(Usage row) {
        Usage.Reads reads = row.reads();
        if (reads != null
                && reads.current().compareTo(reads.prior()) < 0
                && reads.shortestMove().signum() < 0) {
            wentBackward(row, reads);
        }
    }

    /** @param reads from the last actual read */
    void wentBackward(Usage row, Usage.Reads reads) {
        String figures = "%s reads %s after %s"
                .formatted(
                        row.meterInWords(),
                        reads.current().toPlainString(),
                        reads.prior().toPlainString());
        if (reads.dials() == null) {
            throw new Hold(
                    ProblemKind.READ_BELOW_PRIOR,
                    row.origin(),
                    figures + ". Correct the read, or if the meter rolled over, give its dials.");
        }
        hold(
                ProblemKind.DOUBTFUL_ROLLOVER,
                row,
                "%s, which as a rollover would be %s. Correct the read".formatted(figures, unit.of(reads.therms())));
    }

    /** @param last the meter's row that ends where this one starts */
    void checkFollows(Usage row, Usage last) {
        Usage.Reads before = last.reads();
        if (before != null) {
            checkStartsAt(row, before.current(), last.meter());
        }
    }

    void checkStartsAt(Usage row, BigDecimal billedTo, String lastMeter) {
        Usage.Reads reads = row.reads();
        if (reads == null || reads.prior().compareTo(billedTo) == 0) {
            return;
        }
        String figures = "%s starts at %s on %s, but was billed to %s."
                .formatted(row.meterInWords(), reads.prior().toPlainString(), row.start(), billedTo.toPlainString());
        if (row.meter().isEmpty() || lastMeter.isEmpty()) {
            flags.add(new Flag(
                    FlagKind.READ_DOES_NOT_FOLLOW,
                    figures + " Check that the meter was exchanged, and give meter_id to have such a read held."));
        } else {
            hold(
                    ProblemKind.READ_DOES_NOT_FOLLOW,
                    row,
                    figures + " Correct prior_read, restate the earlier bill in corrections.csv");
        }
    }

    /** @param inPlace each meter's last row of the bill before */
    void checkAllRead(List<Usage> rows, List<BilledRead> inPlace) {
        Set<String> read = rows.stream().map(Usage::meter).collect(Collectors.toSet());
        List<String> absent = inPlace.stream()
                .map(last -> last.row().meter())
                .filter(meter -> !read.contains(meter))
                .toList();
        if (inPlace.size() > 1 && read.size() < inPlace.size()) {
            flags.add(new Flag(
                    FlagKind.METER_MISSING,
                    "The last bill had %s meters, and this one has %s: %s has no row. Add it, unless the meter was removed."
                            .formatted(inPlace.size(), read.size(), String.join(" or ", absent))));
        }
    }

    private void hold(ProblemKind kind, Usage row, String message) {
        holds.add(new Problem(kind, row.origin(), message + ", or approve " + kind.code() + " in approvals.csv."));
    }
}
