package gasbill.billing.reference;

import gasbill.billing.value.Timeline;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;

/**
 * The rows of {@code therm-factors.csv}.
 *
 * @param byZone the zone is empty for the accounts that name none
 */
public record ThermFactors(Map<String, Timeline<BigDecimal>> byZone) {
    public static final ThermFactors NONE = new ThermFactors(Map.of());

    /** A file with no zones serves every account. Otherwise a zone that it lacks may be a slip, and gets no factor. */
    public Optional<BigDecimal> on(LocalDate day, String zone) {
        String known = byZone.size() == 1 && byZone.containsKey("") ? "" : zone;
        return Optional.ofNullable(byZone.get(known)).flatMap(factors -> factors.on(day));
    }
}
