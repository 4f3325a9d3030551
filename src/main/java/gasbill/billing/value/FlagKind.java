package gasbill.billing.value;

import java.util.Locale;

/** Why a bill deserves a reviewer's look. Scripts and stored bills rely on each code. */
public enum FlagKind {
    ACCOUNT_REMOVED,
    AGREEMENT_BROKEN,
    APPROVED,
    BELOW_ELIGIBILITY,
    BEYOND_SERVICE,
    BILLED_AFTER_SERVICE_END,
    CHANGED_AFTER_ISSUE,
    CONTRACT_MINIMUM_UNUSED,
    CORRECTED,
    CORRECTION_BEYOND_LIMIT,
    CORRECTION_NOT_APPLIED,
    CREDIT_BILL,
    CREDIT_AFTER_LATE_CHARGE,
    DATED_AFTER_BILLING,
    DEFICIENCY_CHOICE,
    DETAILS_NOT_REPRICED,
    DOUBTFUL_CITY,
    DOUBTFUL_FACTOR,
    DRAW_TOO_LARGE,
    FINAL_BILL_WAITS,
    GAP,
    GAS_DAY_OUTSIDE_PERIOD,
    HANDOVER_READ,
    IMBALANCE_LEFT_BEHIND,
    LARGE_BILL,
    LARGE_PAYMENT,
    LATE_IMBALANCE_NOTICE,
    LEFT_BEFORE_YEAR_END,
    METER_MISSING,
    METER_OPENED,
    MULTIPLIER_CHANGED,
    NEVER_ON_TRANSPORTATION,
    NOT_ACCRUED,
    NOTHING_TO_DEFER,
    OUT_OF_SEASON,
    PAYMENT_AFTER_WRITE_OFF,
    PAYMENT_WITHOUT_ACCOUNT,
    PERIOD_FAR_FROM_MONTH,
    PLAN_NEEDS_AMOUNT,
    POOL_DAYS_OVERLAP,
    POSSIBLE_DUPLICATE,
    READ_DOES_NOT_FOLLOW,
    REFUND_ABOVE_CREDIT,
    REOPENED,
    REPEATED_ADJUSTMENT,
    REPEATED_CHARGE,
    REPEATED_ESTIMATES,
    REPEATED_PAYMENT,
    ROW_NOT_POSTED,
    SHARED_METER,
    SHORT_NOTICE,
    SWITCH_NOT_CHARGED,
    SWITCHED_TOO_SOON,
    SWITCHING_ON_PARTIAL_SALES,
    TOO_SHORT_TO_ESTIMATE,
    UNBILLED_MONTH,
    UNPRINTABLE_LETTER,
    UNUSABLE_MAILING_ADDRESS,
    UNUSED_APPROVAL,
    UNUSUAL_AMOUNT,
    UNUSUAL_USE,
    USE_DURING_CURTAILMENT,
    WRITE_OFF_ABOVE_DEBT,
    ZERO_USE;

    private final String code = name().toLowerCase(Locale.ROOT);

    public static FlagKind ofCode(String code) {
        return valueOf(code.toUpperCase(Locale.ROOT));
    }

    public String code() {
        return code;
    }

    /** Whether a person may overrule what the flag reports. Only a repeated payment is kept out of its bill. */
    public boolean canBeApproved() {
        return this == REPEATED_PAYMENT;
    }
}
