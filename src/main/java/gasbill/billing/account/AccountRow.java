package gasbill.billing.account;

import gasbill.billing.value.Origin;

/** One typed row of an input file that belongs to an account or pool. */
public sealed interface AccountRow
        permits Account, Pool, ScheduleChange, HistoryRow, Usage, GasDay, Charge, Payment, Correction, Approval {

    Origin origin();
}
