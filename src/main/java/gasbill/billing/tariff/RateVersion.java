package gasbill.billing.tariff;

import gasbill.billing.value.Money;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A schedule's monthly rates from one date.
 *
 * @param source the sheet that prints them
 * @param customerCharge dollars a month; a version has this, a daily charge, or neither
 * @param blocks in order; only the last has no width
 * @param minimum dollars a month, of customer charge and base
 * @param riders the codes of the riders that apply
 */
public record RateVersion(
        LocalDate effective,
        String source,
        @Nullable BigDecimal customerCharge,
        @Nullable BigDecimal customerChargePerDay,
        List<Block> blocks,
        @Nullable Money minimum,
        List<String> riders) {

    /** @param therms the block's width in a normal month, or null for all the rest */
    public record Block(@Nullable Therms therms, BigDecimal rate) {}

    public RateVersion {
        blocks = List.copyOf(blocks);
        riders = List.copyOf(riders);
    }
}
