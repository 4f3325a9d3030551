package gasbill.billing.account;

import gasbill.billing.value.Origin;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A usage row that leaves out its start, its prior read or its therm factor. Billing completes it to a {@link Usage}.
 *
 * @param meter empty if not given
 * @param end the closing read's date
 */
public record PresentRead(
        String meter,
        @Nullable LocalDate start,
        LocalDate end,
        boolean estimated,
        @Nullable Therms therms,
        Dials dials,
        Origin origin)
        implements AccountRow {
    /** @param current null where the row's therms stand as they are given */
    public record Dials(
            @Nullable BigDecimal prior,
            @Nullable BigDecimal current,
            @Nullable Integer count,
            @Nullable BigDecimal multiplier,
            @Nullable BigDecimal thermFactor) {
        public static final Dials NONE = new Dials(null, null, null, null, null);
    }

    /** Whether it has no read and no gas, and only passes on the dials and multiplier that another account had. */
    public boolean onlyDescribesMeter() {
        return therms == null && dials.current() == null;
    }

    /** As much as the row says by itself, for the checks that cannot see its account's earlier months. */
    public Usage alone() {
        BigDecimal current = dials.current();
        Usage.Reads reads = current == null
                ? null
                : new Usage.Reads(
                        Objects.requireNonNullElse(dials.prior(), current),
                        current,
                        dials.count(),
                        Objects.requireNonNullElse(dials.multiplier(), BigDecimal.ONE),
                        Objects.requireNonNullElse(dials.thermFactor(), BigDecimal.ONE));
        var row = new Usage(
                meter,
                Objects.requireNonNullElse(start, end),
                end,
                estimated,
                reads == null ? Therms.ZERO : reads.therms(),
                reads,
                null,
                origin);
        return start == null || dials.prior() == null ? row.asOpening() : row;
    }

    @Override
    public RowKind rowKind() {
        return RowKind.PRESENT_READ;
    }
}
