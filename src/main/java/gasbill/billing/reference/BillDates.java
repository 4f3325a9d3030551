package gasbill.billing.reference;

import java.time.LocalDate;

/**
 * When one account is billed in a month.
 *
 * @param cycle empty where the account takes the month's bill date
 */
public record BillDates(String cycle, LocalDate billDate, LocalDate dueDate) {}
