package gasbill.billing.value;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;

/** What a schedule measures gas in. Wherever files and code say therms, the figure is in the schedule's unit. */
public enum GasUnit {
    THERM("therm"),
    CCF("ccf"),
    MCF("Mcf"),
    DTH("Dth"),
    GJ("GJ"),
    M3("m3");

    private static final BigDecimal GIGAJOULES_IN_AN_MMBTU = new BigDecimal("1.055056");

    private final String symbol;
    private final String code = name().toLowerCase(Locale.ROOT);

    GasUnit(String symbol) {
        this.symbol = symbol;
    }

    /** Reads a {@link #code} or a {@link #stored} one. */
    public static GasUnit ofCode(String code) {
        return code.isEmpty() ? THERM : valueOf(code.toUpperCase(Locale.ROOT));
    }

    /** As files spell it. */
    public String code() {
        return code;
    }

    /** The therm is stored as nothing, so a stored line that names no unit is in therms. */
    public String stored() {
        return this == THERM ? "" : code;
    }

    public String symbol() {
        return symbol;
    }

    public String plural() {
        return this == THERM ? "therms" : symbol;
    }

    /** For the head of a column or the start of a title. */
    public String heading() {
        return this == THERM ? "Therms" : symbol;
    }

    /** Follows a rate: {@code a therm}, {@code per ccf}. */
    public String each() {
        return (this == THERM ? "a " : "per ") + symbol;
    }

    /** {@code 1 therm}, {@code 1,234.5 ccf}. */
    public String of(BigDecimal quantity) {
        return Numbers.grouped(quantity) + " " + (quantity.abs().compareTo(BigDecimal.ONE) == 0 ? symbol : plural());
    }

    public String of(Therms quantity) {
        return of(quantity.exact().shown(3));
    }

    /** Rounds for a glance. A home takes only a few of the larger units in a month, so they keep a decimal. */
    public BigDecimal rounded(Therms quantity) {
        return quantity.exact().shown(this == MCF || this == DTH || this == GJ ? 1 : 0);
    }

    /** Empty for a volume, whose heat depends on the gas. */
    public Optional<BigDecimal> inAnMmbtu() {
        return switch (this) {
            case THERM -> Optional.of(BigDecimal.TEN);
            case DTH -> Optional.of(BigDecimal.ONE);
            case GJ -> Optional.of(GIGAJOULES_IN_AN_MMBTU);
            case CCF, MCF, M3 -> Optional.empty();
        };
    }
}
