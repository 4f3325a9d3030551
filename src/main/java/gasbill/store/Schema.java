package gasbill.store;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.Map;
import java.util.function.LongConsumer;
import org.flywaydb.core.Flyway;
import org.springframework.jdbc.BadSqlGrammarException;
import org.springframework.jdbc.core.JdbcTemplate;

/** The Flyway migrations. */
public final class Schema {
    /** The last migration's number. Knowing it saves a second of loading Flyway in every command. */
    static final int LATEST = 8;

    private Schema() {}

    /** False for a database that no run has used yet. */
    public static boolean exists(Database database) {
        return version(database) > 0;
    }

    /** @throws DatabaseUnfit if a later release has upgraded it */
    public static boolean isCurrent(Database database) {
        int version = version(database);
        if (version > LATEST) {
            throw new DatabaseUnfit("A later release of Gasbill has upgraded this database. Use that release.");
        }
        return version == LATEST;
    }

    /** How many bills an upgrade of a database from release 1.0.0 has to go through. */
    public static long billsToUpgrade(Database database) {
        return requireNonNull(
                new JdbcTemplate(database.dataSource()).queryForObject("select count(*) from bill_body", Long.class));
    }

    /** @param progress told of each page of bills that has been upgraded */
    public static void migrate(Database database, LongConsumer progress) {
        Database.Vendor vendor = database.vendor();
        Flyway.configure()
                .dataSource(database.dataSource())
                .locations(
                        "db/migration/common", "db/migration/" + vendor.name().toLowerCase(Locale.ROOT))
                .placeholders(Map.of("id", vendor.id, "exact", vendor.exact, "table", vendor.table))
                .javaMigrations(new Version1Migration(progress))
                // In one transaction where that is possible, so that a kill leaves all or nothing.
                .group(vendor == Database.Vendor.POSTGRESQL)
                .baselineOnMigrate(true)
                .baselineVersion("0")
                .load()
                .migrate();
    }

    private static int version(Database database) {
        try {
            Integer version = new JdbcTemplate(database.dataSource())
                    .queryForObject(
                            "select max(cast(\"version\" as integer)) from \"flyway_schema_history\" where \"success\"",
                            Integer.class);
            return version == null ? 0 : version;
        } catch (BadSqlGrammarException noHistory) {
            return 0;
        }
    }
}
