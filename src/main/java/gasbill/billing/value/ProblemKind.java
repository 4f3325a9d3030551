package gasbill.billing.value;

import java.util.Locale;

/** Why an account is held, a run is refused or a warning is given. Scripts and stored bills rely on each code. */
public enum ProblemKind {
    // The billing rules raise these, and each holds an account.
    ACCOUNT_REUSED,
    ADJUSTMENT_ID_REUSED,
    ALREADY_BILLED,
    AMOUNT_TOO_LARGE,
    BAD_ADJUSTMENT,
    BAD_OPENING,
    BAD_TAX,
    CORRECTION_MONTH,
    DAYS_DO_NOT_ADD_UP,
    DOUBTFUL_FACTOR,
    DOUBTFUL_ROLLOVER,
    DUPLICATE_ACCOUNT,
    DUPLICATE_CHANGE,
    DUPLICATE_GAS_DAY,
    DUPLICATE_HISTORY,
    DUPLICATE_PROGRAM,
    DUPLICATE_QUANTITY,
    MEMBER_HELD,
    MISSING_ALLOCATION,
    MISSING_BASE_REVENUE,
    MISSING_BASELINE,
    MISSING_DEFERRED_COST,
    MISSING_DEPOSIT_RATE,
    MISSING_GAS_DAY,
    MISSING_HISTORY,
    MISSING_NOMINATION,
    MISSING_PRICE,
    MISSING_QUANTITY,
    MISSING_RIDER_RATE,
    MISSING_THERM_FACTOR,
    MISSING_TOLERANCE,
    MISSING_TOTAL_SALES,
    MISSING_USAGE,
    MIXED_UNITS,
    NO_RATE,
    NOT_A_SALES_SCHEDULE,
    OUTSIDE_SERVICE,
    OVERLAPPING_USAGE,
    PAYMENT_ID_REUSED,
    POOL_OF_ANOTHER_STATE,
    READ_BELOW_PRIOR,
    READ_DOES_NOT_FOLLOW,
    REBILL_MONTH,
    SCHEDULE_OF_ANOTHER_STATE,
    SHARED_METER,
    TOTAL_SALES_TOO_LOW,
    UNKNOWN_ACCOUNT,
    UNKNOWN_POOL,
    UNKNOWN_SCHEDULE,
    USAGE_FOR_POOL,
    USAGE_GAP,

    // Reading the input raises these. In a row of an account they hold it, and elsewhere they refuse the run or warn.
    AMBIGUOUS_DATE,
    AMBIGUOUS_NUMBER,
    APPROVAL_WITHOUT_ACCOUNT,
    BAD_ACCOUNT_ID,
    BAD_AMOUNT,
    BAD_CHOICE,
    BAD_DATE,
    BAD_ENCODING,
    BAD_ID,
    BAD_LOGO,
    BAD_MONTH,
    BAD_NOTICE_STEP,
    BAD_GAS_COST,
    UNKNOWN_SECTOR,
    BAD_NUMBER,
    BAD_PERIOD,
    BAD_PROGRAM,
    BAD_QUOTES,
    BAD_REBILL,
    BAD_STATE,
    BAD_TARIFF,
    BAD_UTILITY,
    BAD_YES_OR_NO,
    CELL_TOO_LONG,
    CITY_NEAR_TAXED,
    CLOSED_MONTH_CHANGED,
    CUT_OFF,
    DOUBTFUL_CITY,
    DUPLICATE_COLUMN,
    DUPLICATE_FILE,
    DUPLICATE_ROW,
    EMPTY_FILE,
    FILE_TOO_LARGE,
    HANDOVER_READ,
    HISTORY_WITHOUT_ACCOUNT,
    INCOMPLETE_ORDER,
    INCOMPLETE_RATE_CASE,
    LATE_ROWS,
    MANGLED_ID,

    MISSING_COLUMN,
    MISSING_CYCLE,
    MISSING_FILE,
    MISSING_FOLDER,
    MISSING_HEADER,
    MISSING_ID,
    MISSING_VALUE,
    MISSPELT_COLUMN,
    MIXED_DATE_ORDERS,
    MIXED_DECIMAL_MARKS,
    NEGATIVE_NUMBER,
    NO_BALANCE,
    NO_LAST_LINE_BREAK,
    NO_ROWS,
    NOT_DECOUPLED,
    NOT_FAHRENHEIT,
    NUMBER_OUT_OF_RANGE,
    PERIOD_TOO_LONG,
    PLACEHOLDER_METER,
    PROGRAM_WITHOUT_ACCOUNT,
    RATE_JUMP,

    READ_BEYOND_DIALS,
    REPEATED_CHARGE,
    ROW_ABOVE_HEADER,
    ROW_TOO_LONG,
    ROWS_LEFT_OUT,
    SPREADSHEET_ERROR,
    THERMS_DISAGREE,
    TOO_MANY_CELLS,
    TOO_MANY_ROWS,
    TOTALS_ROW,
    TWO_AMOUNTS,
    TWO_TABLES,
    UNKNOWN_PRICE_POINT,
    UNKNOWN_STATUS,
    UNKNOWN_TAX_AREA,
    UNREAD_FILE,
    UNREAD_NOTE,
    UNREADABLE_FILE,
    UNUSED_MAPPING,
    UNUSED_ORDER,
    UNUSED_QUANTITY,
    UNUSED_RIDER_RATE,
    WRONG_FILE,
    WRONG_TOTAL;

    private final String code = name().toLowerCase(Locale.ROOT);

    public static ProblemKind ofCode(String code) {
        return valueOf(code.toUpperCase(Locale.ROOT));
    }

    public String code() {
        return code;
    }

    /** Whether a person may let the account through as given. Any other hold leaves no way to work out the bill. */
    public boolean canBeApproved() {
        return switch (this) {
            case ACCOUNT_REUSED,
                    DOUBTFUL_FACTOR,
                    DOUBTFUL_ROLLOVER,
                    PAYMENT_ID_REUSED,
                    READ_DOES_NOT_FOLLOW,
                    SHARED_METER -> true;
            default -> false;
        };
    }

    /** Whether its message is about the names of files and columns, and so already gives each as it is meant. */
    public boolean isAboutNames() {
        return switch (this) {
            case BAD_UTILITY,
                    DUPLICATE_COLUMN,
                    DUPLICATE_FILE,
                    MISSING_COLUMN,
                    MISSING_HEADER,
                    MISSPELT_COLUMN,
                    EMPTY_FILE,
                    UNREAD_FILE,
                    UNUSED_MAPPING -> true;
            default -> false;
        };
    }
}
