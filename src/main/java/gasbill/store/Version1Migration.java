package gasbill.store;

import gasbill.store.v1.Version1Bill;
import gasbill.store.v1.Version1Tables;
import java.sql.SQLException;
import java.util.List;
import java.util.function.LongConsumer;
import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.migration.Context;
import org.flywaydb.core.api.migration.JavaMigration;
import org.h2.jdbc.JdbcConnection;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** Migration 8 gives each bill of release 1.0.0 the arrays that the views read. It leaves the bill's own text as it is. */
record Version1Migration(LongConsumer progress) implements JavaMigration {

    private static final int PAGE = 1_000;

    @Override
    public MigrationVersion getVersion() {
        return MigrationVersion.fromVersion("8");
    }

    @Override
    public String getDescription() {
        return "version 1 bills in the views";
    }

    @Override
    public @Nullable Integer getChecksum() {
        return null;
    }

    @Override
    public boolean canExecuteInTransaction() {
        return true;
    }

    @Override
    public void migrate(Context context) throws SQLException {
        JdbcTemplate jdbc = new JdbcTemplate(new SingleConnectionDataSource(context.getConnection(), true));
        Version1Tables tables = new Version1Tables(jdbc);
        for (var page = tables.billsAfter(0, PAGE); !page.isEmpty(); page = tables.billsAfter(page.lastKey(), PAGE)) {
            new BillBodies(jdbc)
                    .insert(page.entrySet().stream()
                            .map(bill -> new BillBodies.NewBody(
                                    bill.getKey(), null, null, rowsOf(bill.getKey(), bill.getValue())))
                            .toList());
            // H2 migrates a copy, which is thrown away on failure, and one long transaction would fill its memory.
            if (context.getConnection().isWrapperFor(JdbcConnection.class)) {
                context.getConnection().commit();
            }
            progress.accept(page.size());
        }
    }

    /** One damaged bill must not keep every other month from being opened. Verifying its month names it. */
    private static ReportRows rowsOf(long bodyId, Version1Bill bill) {
        try {
            return new ReportRows(bill.readInvoices());
        } catch (RuntimeException damaged) {
            LoggerFactory.getLogger(Version1Migration.class)
                    .warn("Body {} of bill_body cannot be read", bodyId, damaged);
            return new ReportRows(List.of());
        }
    }
}
