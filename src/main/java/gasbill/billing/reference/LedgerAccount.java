package gasbill.billing.reference;

/** The general-ledger accounts that the journal posts to, with their numbers in the FERC chart for gas utilities. */
public enum LedgerAccount {
    CASH("131"),
    RECEIVABLES("142"),
    UNCOLLECTIBLE_ACCOUNTS("144"),
    UNBILLED_REVENUE("173"),
    OPENING_BALANCES("186"),
    DECOUPLING_ASSET("182.3"),
    DEFERRED_GAS_COSTS("191"),
    DEPOSITS("235"),
    TAXES_PAYABLE("241"),
    DECOUPLING_LIABILITY("254"),
    INTEREST_INCOME("419"),
    INTEREST_EXPENSE("431"),
    RESIDENTIAL_SALES("480"),
    COMMERCIAL_SALES("481"),
    LATE_CHARGES("487"),
    OTHER_CHARGES("488"),
    TRANSPORTATION("489"),
    PENALTIES("495"),
    DECOUPLING_REVENUE("495"),
    DEFERRED_GAS_EXPENSE("805.1"),
    DISCOUNTS("908");

    private final String fercNumber;

    LedgerAccount(String fercNumber) {
        this.fercNumber = fercNumber;
    }

    public String fercNumber() {
        return fercNumber;
    }
}
