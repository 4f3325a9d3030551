package gasbill.billing.account;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The kinds of customer in part 6 of form EIA-176, in its order. */
public enum Sector {
    RESIDENTIAL,
    COMMERCIAL,
    INDUSTRIAL,
    ELECTRIC_POWER,
    VEHICLE_FUEL,
    OTHER;

    /** Empty for text that is no sector's {@link #code}. */
    public static Optional<Sector> ofCode(String code) {
        return Stream.of(values()).filter(sector -> sector.code().equals(code)).findFirst();
    }

    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }
}
