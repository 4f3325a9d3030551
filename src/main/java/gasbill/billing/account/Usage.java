package gasbill.billing.account;

import static java.util.Objects.requireNonNull;

import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Numbers;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One meter over one period: a row of {@code usage.csv}, or our estimate of one.
 *
 * @param meter empty if not given
 * @param end the closing read's date, which is the start where the row has no days
 * @param reads null where the therms were given as they are
 * @param basis null unless the estimate is ours
 * @param opens whether it only records the read that the next row starts from, and so makes no bill
 */
public record Usage(
        String meter,
        LocalDate start,
        LocalDate end,
        boolean estimated,
        Therms therms,
        @Nullable Reads reads,
        @Nullable EstimateBasis basis,
        boolean opens,
        Origin origin)
        implements AccountRow {

    /** How a finding about a meter begins, before its id. */
    public static final String METER = "Meter ";

    /** @param dials needed only if the meter rolled over */
    public record Reads(
            BigDecimal prior,
            BigDecimal current,
            @Nullable Integer dials,
            BigDecimal multiplier,
            BigDecimal thermFactor) {

        public boolean rolledOver() {
            return dials != null && current.compareTo(prior) < 0;
        }

        /** How far the register moved. It is negative only without dials, and is then never billed. */
        public BigDecimal advance() {
            BigDecimal advance = current.subtract(prior);
            return rolledOver() ? advance.add(range()) : advance;
        }

        /** The advance, taking one of over half the dials' range for a move backward. */
        public BigDecimal shortestMove() {
            BigDecimal advance = advance();
            return dials != null && advance.add(advance).compareTo(range()) > 0 ? advance.subtract(range()) : advance;
        }

        public Therms therms() {
            return new Therms(unrounded().setScale(3, RoundingMode.HALF_UP));
        }

        public BigDecimal unrounded() {
            return advance().multiply(multiplier).multiply(thermFactor);
        }

        /** Says so if a read has more digits than the meter has dials. */
        public Optional<String> misfit() {
            BigDecimal highest = prior.max(current);
            return dials != null && highest.precision() - highest.scale() > dials
                    ? Optional.of("the read %s does not fit on %s. Correct the read or the dials."
                            .formatted(highest.toPlainString(), Numbers.count(dials, "dial")))
                    : Optional.empty();
        }

        /** Says so if a row gives therms too, and they are not those of its reads. */
        public Optional<String> disagreementWith(@Nullable Therms given) {
            return given != null && !therms().equals(new Therms(given.value().setScale(3, RoundingMode.HALF_UP)))
                    ? Optional.of("therms is " + given + ", but the reads come to " + therms()
                            + ". Correct one, or leave it empty.")
                    : Optional.empty();
        }

        public Reads between(BigDecimal from, BigDecimal to) {
            return new Reads(from, to, dials, multiplier, thermFactor);
        }

        /** What the dials show after the register has moved on from a read. */
        public BigDecimal after(BigDecimal read, BigDecimal advance) {
            return dials == null ? read.add(advance) : read.add(advance).remainder(range());
        }

        private BigDecimal range() {
            return BigDecimal.TEN.pow(requireNonNull(dials));
        }
    }

    public Usage(
            String meter,
            LocalDate start,
            LocalDate end,
            boolean estimated,
            Therms therms,
            @Nullable Reads reads,
            @Nullable EstimateBasis basis,
            Origin origin) {
        this(meter, start, end, estimated, therms, reads, basis, false, origin);
    }

    public Usage(
            String meter,
            BillingPeriod period,
            boolean estimated,
            Therms therms,
            @Nullable Reads reads,
            Origin origin) {
        this(meter, period.start(), period.end(), estimated, therms, reads, null, origin);
    }

    /** A row with no days counts as one day long here. */
    public BillingPeriod period() {
        return new BillingPeriod(start, hasDays() ? end : start.plusDays(1));
    }

    public boolean hasDays() {
        return end.isAfter(start);
    }

    public int days() {
        return hasDays() ? period().days() : 0;
    }

    /** The part of the reads' gas that an estimate without reads has billed already. */
    public Therms billedOnEstimate() {
        return reads == null ? Therms.ZERO : reads.therms().minus(therms);
    }

    /** The gas without the rounding of its reads to three decimals. */
    public Therms unrounded() {
        return reads == null
                ? therms
                : new Therms(reads.unrounded()).minus(billedOnEstimate()).above(Therms.ZERO);
    }

    /** A row that names no meter may be of any. */
    public boolean mayBeOf(String other) {
        return meter.equals(other) || meter.isEmpty() || other.isEmpty();
    }

    /** This row from another start, with other gas. */
    public Usage with(LocalDate from, Therms used, @Nullable Reads newReads) {
        return new Usage(meter, from, end, estimated, used, newReads, basis, opens, origin);
    }

    public Usage with(LocalDate from, Reads newReads) {
        return with(from, newReads.therms(), newReads);
    }

    public String meterInWords() {
        return meter.isEmpty() ? "The meter" : METER + meter;
    }

    /** Only this row's closing read. */
    public Usage asOpening() {
        return new Usage(
                meter,
                end,
                end,
                false,
                Therms.ZERO,
                reads == null ? null : reads.between(reads.current(), reads.current()),
                null,
                true,
                origin);
    }

    /** Only this row's prior read. */
    public Usage startingRead() {
        return until(start)
                .with(start, therms, reads == null ? null : reads.between(reads.prior(), reads.prior()))
                .asOpening();
    }

    /** This row to another end, with the same gas. */
    public Usage until(LocalDate to) {
        return new Usage(meter, start, to, estimated, therms, reads, basis, opens, origin);
    }

    /** An actual read has settled what this row estimated. */
    public Usage settled() {
        return new Usage(meter, start, end, false, therms, reads, null, origin);
    }

    public Usage at(Origin other) {
        return new Usage(meter, start, end, estimated, therms, reads, basis, opens, other);
    }

    @Override
    public RowKind rowKind() {
        return RowKind.USAGE;
    }
}
