package gasbill.home;

import gasbill.store.Database;
import gasbill.store.H2File;
import gasbill.store.Schema;
import gasbill.store.connection.DatabaseUnfit;
import gasbill.store.connection.DatabaseUrl;
import gasbill.store.connection.SqlStates;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;

/** Brings the database of an earlier release up to date. It can be killed and repeated, since it changes all or nothing. */
record Upgrade(HomeFolder home, ProgressMonitor monitor) {

    private static final String OUTDATED = "The database is from an earlier release, and ";

    /** For a command that only came to read, and so has to take the run lock first. */
    @SuppressWarnings("try")
    void underLock() {
        try (RunLock lock = RunLock.take(home)) {
            home.openToWrite(1).close();
        } catch (RunLock.Busy busy) {
            throw busy();
        } catch (UncheckedIOException e) {
            throw failed(e);
        }
    }

    static Refusal busy() {
        return new Refusal(OUTDATED + "another command holds the run lock. When that has ended, run: gasbill migrate");
    }

    /** The caller holds the run lock, and has the database closed. */
    void run(long bills) {
        monitor.began("Upgrading the database from an earlier release.", 0);
        monitor.began("upgrade bills", bills);
        DatabaseUrl postgres = home.postgres();
        try {
            if (postgres == null) {
                Path before = new H2File(home.dir()).upgrade(monitor::advanced);
                DiskSync.names(home.dir());
                monitor.ended();
                monitor.began(
                        "The database as it was is kept in " + before
                                + ". Delete it when you no longer need a way back.",
                        0);
            } else {
                try (Database database = Database.postgres(postgres, 3)) {
                    Schema.migrate(database, monitor::advanced);
                }
            }
        } catch (IOException e) {
            throw failed(new UncheckedIOException(e));
        } catch (DatabaseUnfit inUse) {
            throw new Refusal(OUTDATED
                    + "another process has it open. Stop the review site or the SQL client, and run: gasbill migrate");
        } catch (RuntimeException e) {
            throw failed(e);
        } finally {
            monitor.ended();
        }
    }

    private static RuntimeException failed(RuntimeException failure) {
        boolean denied =
                failure.getCause() instanceof AccessDeniedException || SqlStates.has(failure, SqlStates.NO_PRIVILEGE);
        return denied
                ? new Refusal(
                        OUTDATED
                                + "this user may not upgrade it. As the owner of its tables and of the home, run: gasbill migrate")
                : failure;
    }
}
