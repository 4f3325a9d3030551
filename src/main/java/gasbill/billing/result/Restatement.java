package gasbill.billing.result;

import gasbill.billing.account.AccountInput;
import java.time.YearMonth;

/**
 * A closed month as it should have been. It stands in for that month in any later correction.
 *
 * @param reason the one that {@code corrections.csv} gave, or empty if the month only follows from an earlier one
 */
public record Restatement(YearMonth month, String reason, AccountInput input, RatingResult rated) {}
