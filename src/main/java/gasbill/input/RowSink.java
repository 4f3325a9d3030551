package gasbill.input;

import gasbill.billing.account.AccountRow;
import gasbill.billing.value.Problem;

/** Takes a file's rows in order, each with the id of its account or pool. */
public interface RowSink {

    void row(String id, AccountRow row);

    /** A bad row, which holds its account. */
    void problem(String id, Problem problem);
}
