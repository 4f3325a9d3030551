package gasbill.billing.account;

import java.time.LocalDate;

/** An account that closed at the address where another has now opened. */
public record Predecessor(String accountId, LocalDate closed) {}
