package gasbill.billing.tariff;

/** Whose gas it is: the utility's, or the customer's own. */
public enum ServiceType {
    SALES,
    TRANSPORT
}
