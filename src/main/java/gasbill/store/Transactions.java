package gasbill.store;

import gasbill.store.connection.SqlStates;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.TransactionSystemException;

/** Spring's transactions, except that a commit which finds the server's disk full is reported as it is. */
final class Transactions extends JdbcTransactionManager {
    private static final long serialVersionUID = 1;

    Transactions(DataSource pool) {
        super(pool);
    }

    /** After any other exception Spring rolls back, and reports only that the rollback found the server gone. */
    @Override
    protected RuntimeException translateException(String task, SQLException failure) {
        return SqlStates.has(failure, SqlStates.DISK_FULL)
                ? new TransactionSystemException(task + " failed", failure)
                : super.translateException(task, failure);
    }
}
