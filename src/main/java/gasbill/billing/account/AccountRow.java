package gasbill.billing.account;

import gasbill.billing.value.Origin;

/** One typed row of an input file that belongs to an account or pool. */
public sealed interface AccountRow
        permits Account,
                Pool,
                ScheduleChange,
                HistoryRow,
                Usage,
                PresentRead,
                GasDay,
                Charge,
                LedgerEntry,
                Correction,
                Approval,
                Program,
                Protection,
                ContractQuantity,
                Rebill {

    RowKind rowKind();

    Origin origin();

    /** Whether the row only describes an account, so that it is no fault where there is none to bill. */
    default boolean billsNothing() {
        return false;
    }

    /** Whether a later bill can take the row in place of its own month's. */
    default boolean canWait() {
        return this instanceof Charge || this instanceof Usage || this instanceof PresentRead || this instanceof GasDay;
    }
}
