package gasbill.billing.reference;

/**
 * Input that changes from day to day, and that few bills depend on. Rating reports each kind as it consults it, so a
 * change to one rates only the bills that did.
 */
public enum DailyInput {
    /** The weather, for estimating a missed read. */
    WEATHER,
    /** The weather, for accruing unbilled revenue. */
    ACCRUAL_WEATHER,
    /** The orders and prices of gas days, and the actual cost of gas. */
    GAS_MARKET,
    /** The account's payments and adjustments. */
    ENTRIES,
    /** The run's date, for a second bill that waits for its own. */
    RUN_DATE,
    /** Where the account's rows stand in their files. */
    LINE_NUMBERS,
    /** The notices that were given, for a deposit that may be returned. */
    NOTICES
}
