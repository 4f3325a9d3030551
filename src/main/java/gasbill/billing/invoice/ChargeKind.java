package gasbill.billing.invoice;

import gasbill.billing.reference.LedgerAccount;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What an invoice line charges for, and how the rest of billing treats it. No switch here has a default, so the compiler
 * lists what a new kind has to decide.
 */
public enum ChargeKind {
    CUSTOMER_CHARGE,
    BASE,
    MINIMUM,
    RIDER,
    ANNUAL_MINIMUM,
    RESERVATION,
    OVERRUN,
    UNDERRUN,
    IMBALANCE,
    SWITCHING,
    OTHER,
    DISCOUNT,
    LATE_CHARGE,
    TAX;

    private static final String RIDER_PREFIX = "rider_";
    private static final String TAX_PREFIX = "tax_";

    private final String code = name().toLowerCase(Locale.ROOT);

    /** Each line's code is asked for several times, and there are few riders and taxes. */
    @SuppressWarnings("ImmutableEnumChecker")
    private final Map<String, String> codes = new ConcurrentHashMap<>();

    /** Reads a line's code, such as {@code base} or {@code rider_461}. */
    public static ChargeKind ofCode(String code) {
        if (code.startsWith(TAX_PREFIX)) {
            return TAX;
        }
        return code.startsWith(RIDER_PREFIX) ? RIDER : valueOf(code.toUpperCase(Locale.ROOT));
    }

    /** A line's code as Gasbill spells it, from one in any letter case. */
    public static String spelling(String code) {
        String lower = code.toLowerCase(Locale.ROOT);
        int own = lower.startsWith(RIDER_PREFIX) || lower.startsWith(TAX_PREFIX) ? lower.indexOf('_') : lower.length();
        return lower.substring(0, own) + lower.substring(own).toUpperCase(Locale.ROOT);
    }

    /** The code of one rider's or one tax's lines. */
    public String codeOf(String which) {
        return which.isEmpty() ? code : codes.computeIfAbsent(which, key -> code + "_" + key);
    }

    /** The rider that a rider's line code names: 461 for {@code rider_461}. */
    public static String riderOf(String code) {
        return code.substring(RIDER_PREFIX.length());
    }

    public String code() {
        return code;
    }

    /** Whether the utility keeps the money. A tax is only collected for someone else. */
    public boolean isRevenue() {
        return switch (this) {
            case CUSTOMER_CHARGE, BASE, MINIMUM, RIDER, ANNUAL_MINIMUM, RESERVATION -> true;
            case OVERRUN, UNDERRUN, IMBALANCE, SWITCHING, OTHER, DISCOUNT, LATE_CHARGE -> true;
            case TAX -> false;
        };
    }

    public boolean isTaxed() {
        return switch (this) {
            case CUSTOMER_CHARGE, BASE, MINIMUM, RIDER, ANNUAL_MINIMUM, RESERVATION -> true;
            case OVERRUN, UNDERRUN, IMBALANCE, SWITCHING, OTHER, DISCOUNT -> true;
            case LATE_CHARGE, TAX -> false;
        };
    }

    /** Whether it is one of the monthly charges for service, which a customer's percent discount reduces. */
    public boolean isDiscounted() {
        return switch (this) {
            case CUSTOMER_CHARGE, BASE, MINIMUM, RIDER -> true;
            case ANNUAL_MINIMUM, RESERVATION, OVERRUN, UNDERRUN, IMBALANCE, SWITCHING, OTHER -> false;
            case DISCOUNT, LATE_CHARGE, TAX -> false;
        };
    }

    /** Whether it counts as the actual revenue that decoupling sets against the allowed. */
    public boolean isDecoupled() {
        return switch (this) {
            case BASE -> true;
            case CUSTOMER_CHARGE, MINIMUM, RIDER, ANNUAL_MINIMUM, RESERVATION -> false;
            case OVERRUN, UNDERRUN, IMBALANCE, SWITCHING, OTHER -> false;
            case DISCOUNT, LATE_CHARGE, TAX -> false;
        };
    }

    public boolean isPenalty() {
        return switch (this) {
            case OVERRUN, UNDERRUN, IMBALANCE -> true;
            case CUSTOMER_CHARGE, BASE, MINIMUM, RIDER, ANNUAL_MINIMUM, RESERVATION, SWITCHING, OTHER -> false;
            case DISCOUNT, LATE_CHARGE, TAX -> false;
        };
    }

    /** The account that the charge is credited to, given the one that takes its schedule's revenue. */
    public LedgerAccount ledgerAccount(LedgerAccount scheduleRevenue) {
        return switch (this) {
            case CUSTOMER_CHARGE, BASE, MINIMUM, RIDER, ANNUAL_MINIMUM, RESERVATION -> scheduleRevenue;
            case OVERRUN, UNDERRUN, IMBALANCE -> LedgerAccount.PENALTIES;
            case SWITCHING -> LedgerAccount.DEFERRED_GAS_COSTS;
            case OTHER -> LedgerAccount.OTHER_CHARGES;
            case DISCOUNT -> LedgerAccount.DISCOUNTS;
            case LATE_CHARGE -> LedgerAccount.LATE_CHARGES;
            case TAX -> LedgerAccount.TAXES_PAYABLE;
        };
    }
}
