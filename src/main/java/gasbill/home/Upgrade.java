package gasbill.home;

import gasbill.billing.reference.ReferenceData;
import gasbill.billing.reference.Tax;
import gasbill.input.FileKind;
import gasbill.input.ReferenceFiles;
import gasbill.input.table.Column;
import gasbill.input.table.Columns;
import gasbill.store.Database;
import gasbill.store.Months;
import gasbill.store.connection.DatabaseUnfit;
import gasbill.store.connection.DatabaseUrl;
import gasbill.store.connection.SqlStates;
import gasbill.store.schema.H2File;
import gasbill.store.schema.Schema;
import gasbill.store.schema.UpgradeSupport;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.SortedMap;

/** Brings the database of an earlier release up to date. It can be killed and repeated, since it changes all or nothing. */
record Upgrade(HomeFolder home, ProgressMonitor monitor) implements UpgradeSupport {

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
        // Release 1.0.0 did not force its statements to the disk.
        new DiskSync(home.dir().resolve("out")).finish();
        monitor.began("upgrade bills", bills);
        DatabaseUrl postgres = home.postgres();
        try {
            if (postgres == null) {
                Path before = new H2File(home.dir()).upgrade(this);
                DiskSync.names(home.dir());
                monitor.ended();
                monitor.began(
                        "The database as it was is kept in " + before
                                + ". Delete it when you no longer need a way back.",
                        0);
            } else {
                try (Database database = Database.postgres(postgres, 3)) {
                    Schema.migrate(database, this);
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

    /** Leaves the database as it is. */
    H2File copyTo(H2File copy, Database outdated) {
        monitor.began(
                "The database is from an earlier release, so an upgraded copy of it is made and then thrown away.", 0);
        monitor.began("upgrade bills", Schema.billsToUpgrade(outdated));
        try {
            copy.createFrom(outdated, this);
            return copy;
        } finally {
            monitor.ended();
        }
    }

    @Override
    public ReferenceData read(Months.Row month, SortedMap<String, byte[]> files) {
        return BilledMonths.referenceOf(month, new ReferenceFiles(files));
    }

    /** That release read four columns of taxes.csv, and knew no tax of a whole state. */
    @Override
    public SortedMap<String, byte[]> withCityTaxesAlone(SortedMap<String, byte[]> files) {
        Columns columns =
                Columns.of(Column.key("state"), Column.text("city"), Column.date("effective"), Column.rate("percent"));
        return new ReferenceFiles(files)
                .rewriting(
                        FileKind.TAXES,
                        columns,
                        row -> row.text("city").equals(Tax.STATEWIDE)
                                ? List.of()
                                : List.of(
                                        row.state("state"),
                                        row.text("city"),
                                        row.date("effective"),
                                        row.percent("percent").toPlainString()));
    }

    @Override
    public void advanced(long bills) {
        monitor.advanced(bills);
    }

    @Override
    public void foundDamaged(YearMonth month, String accountId) {
        monitor.warn("The bill of account " + accountId + " in " + month
                + " is damaged, so only its balance is kept. To keep all of it, restore a backup and upgrade that.");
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
