package gasbill.billing.tariff;

import gasbill.billing.value.Money;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A schedule's monthly rates from one date.
 *
 * @param source the sheet that prints them
 * @param customerCharge dollars a month; a version has this, a daily charge, or neither
 * @param blocks in order; only the last has no width
 * @param seasons the months that have other blocks
 * @param minimum dollars a month, of customer charge and base
 * @param riders the codes of the riders that apply
 * @param riderBases by code, for the riders that are not charged on the usual basis
 */
public record RateVersion(
        LocalDate effective,
        String source,
        @Nullable BigDecimal customerCharge,
        @Nullable BigDecimal customerChargePerDay,
        List<Block> blocks,
        List<SeasonalBlocks> seasons,
        Rounding rounding,
        @Nullable Money minimum,
        List<String> riders,
        Map<String, RiderBasis> riderBases) {

    /** @param therms the block's width in a normal month or for each day, or null for all the rest */
    public record Block(@Nullable Therms therms, boolean byTheDay, BigDecimal rate) {}

    public record SeasonalBlocks(Season months, List<Block> blocks) {}

    /**
     * The decimals that the utility rounds quantities to. Where one is null, that quantity stays exact.
     *
     * @param usage of the period's gas
     * @param block of a block's width
     * @param split of each part of a quantity that is split by days
     */
    public record Rounding(
            @Nullable Integer usage,
            @Nullable Integer block,
            @Nullable Integer split) {}

    public RateVersion {
        blocks = List.copyOf(blocks);
        seasons = List.copyOf(seasons);
        riders = List.copyOf(riders);
        riderBases = Map.copyOf(riderBases);
    }

    public RiderBasis basisOf(String rider) {
        return riderBases.getOrDefault(rider, RiderBasis.USUAL);
    }

    /** The version as it stands in a month: with that season's blocks as its only ones. */
    public RateVersion in(YearMonth month) {
        if (seasons.isEmpty()) {
            return this;
        }
        List<Block> inForce = seasons.stream()
                .filter(season -> season.months().contains(month))
                .map(SeasonalBlocks::blocks)
                .findFirst()
                .orElse(blocks);
        return new RateVersion(
                effective,
                source,
                customerCharge,
                customerChargePerDay,
                inForce,
                List.of(),
                rounding,
                minimum,
                riders,
                riderBases);
    }

    /** What it charges, without its date, so that a sheet that is filed again unchanged is no change. */
    List<Object> prices() {
        return Arrays.asList(customerCharge, customerChargePerDay, blocks, minimum, riders);
    }

    /** The version without the places that it cites, so that two that charge the same are equal. */
    public RateVersion uncited() {
        Map<String, RiderBasis> bases = new HashMap<>(riderBases);
        bases.replaceAll((rider, basis) -> basis.uncited());
        return new RateVersion(
                effective, "", customerCharge, customerChargePerDay, blocks, seasons, rounding, minimum, riders, bases);
    }
}
