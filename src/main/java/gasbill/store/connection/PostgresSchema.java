package gasbill.store.connection;

import static java.util.Objects.requireNonNull;

import java.sql.Connection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/**
 * The one schema that Gasbill uses, which is the first of the search path. With the rest of the path in force, a table
 * that this schema lacks would be found in another utility's.
 *
 * @param behind the later schemas of the path, which release 1.0.0 would have read
 */
public record PostgresSchema(String name, List<String> behind) {
    private static final String OWN_NAME = "$user";

    /** @param given the search path of the URL, without which the server's applies */
    static PostgresSchema of(Connection connection, Optional<String> given) {
        JdbcTemplate jdbc = new JdbcTemplate(new SingleConnectionDataSource(connection, true));
        given.ifPresent(path -> jdbc.queryForList("select set_config('search_path', ?, false)", path));
        String path = text(jdbc, "select current_setting('search_path')");
        List<String> usable = jdbc.query("select unnest(current_schemas(false))", (row, n) -> row.getString(1));
        // The server passes over a missing schema in silence, which is right only for the user's own.
        Optional<String> first = Pattern.compile("\"((?:[^\"]|\"\")*)\"|[^\\s,]+")
                .matcher(path)
                .results()
                .map(each -> each.group(1) == null
                        ? each.group().toLowerCase(Locale.ROOT)
                        : each.group(1).replace("\"\"", "\""))
                .filter(each -> !each.isEmpty() && !each.equals(OWN_NAME))
                .findFirst();
        if (usable.isEmpty()
                || first.filter(wanted -> !usable.contains(wanted) && !isOwnFirst(jdbc, path, usable))
                        .isPresent()) {
            throw unusable(jdbc, first.orElseGet(() -> text(jdbc, "select current_user")));
        }
        return new PostgresSchema(usable.get(0), usable.subList(1, usable.size()));
    }

    /** @throws DatabaseUnfit with the SQL that lets Gasbill create its tables */
    public void requireFitForTables(JdbcTemplate jdbc) {
        String encoding = text(jdbc, "show server_encoding");
        if (!encoding.equals("UTF8")) {
            throw new DatabaseUnfit(text(jdbc, """
                    select format('The database %I has the encoding %s, and customers'' names need UTF-8. '
                        || 'Make another, and name it in --db: CREATE DATABASE %I OWNER %I ENCODING ''UTF8'' LOCALE ''C'' TEMPLATE template0;',
                        current_database(), current_setting('server_encoding'), current_database() || '_utf8', current_user)
                    """));
        }
        if (!Boolean.TRUE.equals(
                jdbc.queryForObject("select has_schema_privilege(?, 'create')", Boolean.class, name))) {
            throw new DatabaseUnfit(
                    withNames(
                            jdbc,
                            name,
                            "The user %2$I may not create tables in the schema %1$I. As the schema's owner, run: GRANT CREATE ON SCHEMA %1$I TO %2$I;"));
        }
    }

    /** @param what names the tables of another program that are in the way */
    public DatabaseUnfit takenBy(JdbcTemplate jdbc, String what) {
        return new DatabaseUnfit(withNames(
                jdbc,
                name,
                "The schema %1$I holds " + what
                        + ". Give Gasbill a schema of its own, and add currentSchema=%3$s to --db: CREATE SCHEMA %3$s AUTHORIZATION %2$I;"
                                .replace("%3$s", name.equals("gasbill") ? "gas_billing" : "gasbill")));
    }

    public DatabaseUnfit unreadable(JdbcTemplate jdbc) {
        return new DatabaseUnfit(
                withNames(
                        jdbc,
                        name,
                        "The user %2$I may not read the tables in the schema %1$I. Connect as their owner, or have the owner run: GRANT SELECT, INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA %1$I TO %2$I; GRANT USAGE ON ALL SEQUENCES IN SCHEMA %1$I TO %2$I;"));
    }

    /** The first of the later schemas that has Gasbill's tables. */
    public Optional<String> billedBehind(JdbcTemplate jdbc) {
        return behind.stream()
                .filter(other -> !jdbc.queryForList(
                                "select 1 from pg_tables where schemaname = ? and tablename = 'billing_month'", other)
                        .isEmpty())
                .findFirst();
    }

    private static boolean isOwnFirst(JdbcTemplate jdbc, String path, List<String> usable) {
        return path.strip().startsWith('"' + OWN_NAME) && usable.get(0).equals(text(jdbc, "select current_user"));
    }

    private static DatabaseUnfit unusable(JdbcTemplate jdbc, String schema) {
        boolean exists = !jdbc.queryForList("select 1 from pg_namespace where nspname = ?", schema)
                .isEmpty();
        return new DatabaseUnfit(
                withNames(
                        jdbc,
                        schema,
                        exists
                                ? "The user %2$I may not use the schema %1$I. As the schema's owner, run: GRANT USAGE, CREATE ON SCHEMA %1$I TO %2$I;"
                                : "The schema %1$I does not exist. Correct currentSchema in --db, or as the database's owner run: CREATE SCHEMA %1$I AUTHORIZATION %2$I;"));
    }

    /** The server quotes the names, so that the SQL in the message can be pasted. */
    private static String withNames(JdbcTemplate jdbc, String schema, String message) {
        return text(jdbc, "select format(?, ?::text, current_user)", message, schema);
    }

    private static String text(JdbcTemplate jdbc, String sql, Object... parameters) {
        return requireNonNull(jdbc.queryForObject(sql, String.class, parameters));
    }
}
