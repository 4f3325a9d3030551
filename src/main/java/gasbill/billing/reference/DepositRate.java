package gasbill.billing.reference;

import java.math.BigDecimal;
import java.time.LocalDate;

/** A row of {@code deposit-rates.csv}: the interest on deposits, in percent for a year. */
public record DepositRate(LocalDate effective, BigDecimal percent) {}
