package gasbill.simulation;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;

/** Counts one command's commits, and fails the Nth. */
final class CommitFailure {
    enum Kind {
        /** The commit is rolled back, and later ones work. */
        REFUSED,
        /** The commit takes effect, but the caller is told that it failed. */
        REPLY_LOST,
        /** The commit and all later ones are rolled back, so the failure cannot even be recorded. */
        OUTAGE
    }

    private final int nth;
    private final Kind kind;
    private final AtomicInteger commits = new AtomicInteger();

    CommitFailure(int nth, Kind kind) {
        this.nth = nth;
        this.kind = kind;
    }

    static CommitFailure never() {
        return new CommitFailure(Integer.MAX_VALUE, Kind.REFUSED);
    }

    Object commit(Connection connection, Callable<Object> commit) throws Exception {
        int number = commits.incrementAndGet();
        if (number < nth || (number > nth && kind != Kind.OUTAGE)) {
            return commit.call();
        }
        if (kind == Kind.REPLY_LOST) {
            commit.call();
        } else if (!connection.getAutoCommit()) {
            connection.rollback();
        }
        throw new SQLException("Simulated failure of commit " + number);
    }

    int commits() {
        return commits.get();
    }

    boolean happened() {
        return commits() >= nth;
    }

    @Override
    public String toString() {
        return "commit " + nth + ", " + kind;
    }
}
