package gasbill.store.schema;

import static java.util.Objects.requireNonNull;

import gasbill.store.Database;
import gasbill.store.connection.DatabaseUnfit;
import gasbill.store.connection.PostgresSchema;
import gasbill.store.connection.SqlStates;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.springframework.jdbc.BadSqlGrammarException;
import org.springframework.jdbc.core.JdbcTemplate;

/** The Flyway migrations. */
public final class Schema {
    /** The last migration's number. Knowing it saves a second of loading Flyway in every command. */
    static final int LATEST = 11;

    private static final String BASELINE = "0";
    private static final Applied FIRST = new Applied("1", "job repository");

    private record Applied(String version, String description) {}

    private Schema() {}

    /** False for a database that no run has used yet. */
    public static boolean exists(Database database) {
        return version(database) > 0;
    }

    /**
     * Creates the tables in an empty PostgreSQL schema.
     *
     * @throws DatabaseUnfit with the SQL that mends the database's set-up
     */
    public static void create(Database database) {
        PostgresSchema schema = database.postgresSchema().orElseThrow();
        JdbcTemplate jdbc = new JdbcTemplate(database.dataSource());
        schema.requireFitForTables(jdbc);
        try {
            migrate(database, UpgradeSupport.NOTHING_BILLED);
        } catch (FlywayException e) {
            throw SqlStates.has(e, SqlStates.DUPLICATE_TABLE)
                    ? schema.takenBy(jdbc, "another program's table with the name of one of Gasbill's")
                    : e;
        }
    }

    /** A later schema of the search path that has Gasbill's tables. Release 1.0.0 would have gone on in it. */
    public static Optional<String> billedInLaterSchema(Database database) {
        return database.postgresSchema()
                .flatMap(schema -> schema.billedBehind(new JdbcTemplate(database.dataSource())));
    }

    /** @throws DatabaseUnfit if a later release has upgraded it */
    public static boolean isCurrent(Database database) {
        int version = version(database);
        if (version > LATEST) {
            throw new DatabaseUnfit("A later release of Gasbill has upgraded this database. Use that release.");
        }
        return version == LATEST;
    }

    /** How many bills an upgrade has to go through. */
    public static long billsToUpgrade(Database database) {
        return requireNonNull(
                new JdbcTemplate(database.dataSource()).queryForObject("select count(*) from bill", Long.class));
    }

    public static void migrate(Database database, UpgradeSupport support) {
        migrate(database, support, LATEST);
    }

    static void migrate(Database database, UpgradeSupport support, int version) {
        Database.Vendor vendor = database.vendor();
        Flyway.configure()
                .dataSource(database.dataSource())
                .locations(
                        "db/migration/common", "db/migration/" + vendor.name().toLowerCase(Locale.ROOT))
                .placeholders(vendor.placeholders())
                .javaMigrations(
                        new CodeMigration("8", "version 1 bills in the views", Version1Arrays::add),
                        new CodeMigration(
                                "10",
                                "bills split",
                                (jdbc, checkpoint) -> MonthUpgrade.ofEveryMonth(jdbc, checkpoint, support)))
                .target(Integer.toString(version))
                // In one transaction where that is possible, so that a kill leaves all or nothing.
                .group(vendor == Database.Vendor.POSTGRESQL)
                .baselineOnMigrate(true)
                .baselineVersion(BASELINE)
                .load()
                .migrate();
    }

    static int version(Database database) {
        JdbcTemplate jdbc = new JdbcTemplate(database.dataSource());
        Optional<PostgresSchema> schema = database.postgresSchema();
        List<Applied> history;
        try {
            history = jdbc.query(
                    "select \"version\", \"description\" from \"flyway_schema_history\" where \"success\" and \"type\" not in ('TABLE', 'SCHEMA') order by \"installed_rank\"",
                    (row, n) -> new Applied(String.valueOf(row.getString(1)), row.getString(2)));
        } catch (BadSqlGrammarException noHistory) {
            if (schema.isPresent() && SqlStates.has(noHistory, SqlStates.NO_PRIVILEGE)) {
                throw schema.get().unreadable(jdbc);
            }
            return 0;
        }
        List<Applied> migrations = history.stream()
                .filter(each -> !each.version().equals(BASELINE))
                .toList();
        if (!migrations.isEmpty() && !migrations.get(0).equals(FIRST)) {
            if (schema.isPresent()) {
                throw schema.get().takenBy(jdbc, "another program's Flyway history");
            }
            return 0;
        }
        return migrations.stream()
                .map(Applied::version)
                .filter(version -> version.matches("\\d+"))
                .mapToInt(Integer::parseInt)
                .max()
                .orElse(0);
    }
}
