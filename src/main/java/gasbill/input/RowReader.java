package gasbill.input;

import gasbill.billing.account.AccountRow;
import gasbill.billing.value.Problem;
import gasbill.input.table.Row;

/** Reads the rows of a file about accounts. The defaults suit a file whose key is the id of the account or pool. */
@FunctionalInterface
interface RowReader {

    /** @param user who approves where a row names nobody */
    record Options(boolean inclusiveEnd, String user) {}

    AccountRow read(Row row, Options options);

    default void deliver(String key, Row row, Options options, RowSink sink) {
        sink.row(key, read(row, options));
    }

    default void reject(String key, Problem problem, RowSink sink, InputReport report) {
        sink.problem(key, problem);
    }
}
