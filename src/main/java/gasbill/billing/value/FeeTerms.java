package gasbill.billing.value;

/**
 * How a row of {@code charges.csv} is taxed and posted.
 *
 * @param ledgerAccount empty for the account of all other charges
 */
public record FeeTerms(boolean untaxed, String ledgerAccount) {
    public static final FeeTerms USUAL = new FeeTerms(false, "");
}
