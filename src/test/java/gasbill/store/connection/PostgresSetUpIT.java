package gasbill.store.connection;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.testing.Input;
import gasbill.testing.Postgres;
import gasbill.testing.Result;
import gasbill.testing.TestHome;
import java.nio.file.Path;
import java.util.UUID;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.JdbcTemplate;

/** A run keeps to one schema, and each fault in the database's set-up is refused with SQL that mends it. */
class PostgresSetUpIT {
    private static final String EVERY_ROW = "select cast(m as text) from public.account_month m order by account_id";
    private static final Input SAMPLE = new Input(Path.of("sample-data"));

    @TempDir
    Path dir;

    private final String url = Postgres.shared().freshDatabase();
    private final JdbcTemplate admin = Postgres.sql(url);

    @Test
    void aSecondUtilityInAnEarlierSchemaOfThePathLeavesTheFirstAlone() {
        march(home("one", url)).exits(0);
        var before = admin.queryForList(EVERY_ROW);
        admin.execute("create schema two");
        TestHome second = home("two", url + "&currentSchema=two,public");

        assertThat(second.run("status").exits(0).out()).contains("Nothing has been billed");
        second.start(
                        "run",
                        "--month",
                        "2021-03",
                        "--input",
                        Input.generated(dir.resolve("in"), 60).dir(),
                        "--no-statements")
                .await()
                .exits(0);

        assertThat(admin.queryForList(EVERY_ROW)).isEqualTo(before);
        assertThat(admin.queryForObject("select count(*) from public.run", Integer.class))
                .isOne();
        assertThat(admin.queryForObject("select count(*) from two.account_month", Integer.class))
                .isGreaterThanOrEqualTo(60);
    }

    @Test
    void aHomeWhoseMonthsAreInALaterSchemaIsNotStartedAfresh() {
        march(home("one", url)).exits(0);
        admin.execute("create schema postgres");

        assertThat(march(home("one", url)).exits(2).err()).contains("currentSchema=public");
        march(home("one", url + "&currentSchema=public")).exits(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"two", "two,public", "%22Two%20Towns%22,public"})
    void aSchemaThatDoesNotExist(String path) {
        TestHome home = home("home", url + "&currentSchema=" + path);

        mendAsTold(march(home), "does not exist");

        march(home).exits(0);
        assertThat(admin.queryForList("select * from pg_tables where schemaname = 'public'"))
                .isEmpty();
    }

    @Test
    void noRightToUseTheSchemaOrToCreateTables() {
        admin.execute("create schema two; revoke create on schema public from public");
        String asUser = urlOfNewUser();

        mendAsTold(march(home("one", asUser)), "may not create tables in the schema public");
        mendAsTold(march(home("two", asUser + "&currentSchema=two,public")), "may not use the schema two");

        march(home("one", asUser)).exits(0);
        march(home("two", asUser + "&currentSchema=two,public")).exits(0);
    }

    @Test
    void noRightToReadAnotherUsersTables() {
        march(home("home", url)).exits(0);
        TestHome other = home("home", urlOfNewUser());

        mendAsTold(other.run("status"), "may not read the tables");

        march(other).exits(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Flyway history | create table flyway_schema_history as select 1 installed_rank, '1.1' "version", 'shop' description, 'SQL' "type", true success
            Flyway history | create table flyway_schema_history as select 1 installed_rank, '8' "version", 'shop' description, 'SQL' "type", true success
            table with     | create table batch_job_instance (n integer)
            """)
    void anotherProgramsTablesInTheSchema(String cause, String sql) {
        admin.execute(sql);

        mendAsTold(march(home("home", url)), "another program's " + cause);

        march(home("home", url + "&currentSchema=gasbill")).exits(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"LATIN1", "SQL_ASCII"})
    void aDatabaseThatIsNotUtf8(String encoding) {
        String other = Postgres.shared().freshDatabase("encoding '" + encoding + "' locale 'C' template template0");

        mendAsTold(march(home("home", other)), "has the encoding " + encoding);

        march(home("home", other.replace("?", "_utf8?"))).exits(0);
    }

    private void mendAsTold(Result refused, String cause) {
        assertThat(refused.exits(2).err()).contains(cause);
        admin.execute(Pattern.compile("(CREATE|GRANT) .*;")
                .matcher(refused.err())
                .results()
                .findFirst()
                .orElseThrow()
                .group());
    }

    private String urlOfNewUser() {
        String user = "user_" + UUID.randomUUID().toString().replace("-", "");
        admin.execute("create role " + user + " login");
        return url.replace("user=postgres", "user=" + user);
    }

    private TestHome home(String name, String database) {
        return new TestHome(dir.resolve(name), database);
    }

    private static Result march(TestHome home) {
        return home.bill("2021-03", SAMPLE, "--no-statements");
    }
}
