package gasbill.billing.account;

import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import java.time.LocalDate;

/** A row of {@code payments.csv}. A negative amount is a returned payment or a refund. */
public record Payment(String id, LocalDate date, Money amount, Origin origin) implements AccountRow {}
