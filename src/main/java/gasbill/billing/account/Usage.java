package gasbill.billing.account;

import static java.util.Objects.requireNonNull;

import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code usage.csv}: one meter over one period.
 *
 * @param meter empty if not given
 * @param reads null where the therms were given as they are
 */
public record Usage(
        String meter,
        BillingPeriod period,
        boolean estimated,
        Therms therms,
        @Nullable Reads reads,
        Origin origin) implements AccountRow {

    /** @param dials needed only if the meter rolled over */
    public record Reads(
            BigDecimal prior,
            BigDecimal current,
            @Nullable Integer dials,
            BigDecimal multiplier,
            BigDecimal thermFactor) {

        public Reads {
            if (dials == null && current.compareTo(prior) < 0) {
                throw new IllegalArgumentException("A meter that rolled over needs its dials");
            }
        }

        public boolean rolledOver() {
            return current.compareTo(prior) < 0;
        }

        /** How far the register moved. */
        public BigDecimal advance() {
            BigDecimal advance = current.subtract(prior);
            return rolledOver() ? advance.add(BigDecimal.TEN.pow(requireNonNull(dials))) : advance;
        }

        public Therms therms() {
            return new Therms(
                    advance().multiply(multiplier).multiply(thermFactor).setScale(3, RoundingMode.HALF_UP));
        }
    }
}
