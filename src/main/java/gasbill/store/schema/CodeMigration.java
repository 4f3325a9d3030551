package gasbill.store.schema;

import java.sql.SQLException;
import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.migration.Context;
import org.flywaydb.core.api.migration.JavaMigration;
import org.h2.jdbc.JdbcConnection;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** A Flyway migration whose work needs Java. */
record CodeMigration(String version, String description, Work work) implements JavaMigration {
    interface Work {
        /** @param checkpoint to be called after each page of rows */
        void run(JdbcTemplate jdbc, Runnable checkpoint);
    }

    @Override
    public MigrationVersion getVersion() {
        return MigrationVersion.fromVersion(version);
    }

    @Override
    public String getDescription() {
        return description;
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
        // H2 migrates a copy, which is thrown away on failure, and one long transaction would fill its memory.
        boolean commits = context.getConnection().isWrapperFor(JdbcConnection.class);
        work.run(jdbc, () -> {
            if (commits) {
                jdbc.execute("commit");
            }
        });
    }
}
