package gasbill.release;

import static gasbill.release.Texts.matches;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.testing.Await;
import gasbill.testing.Cli;
import gasbill.testing.Db;
import gasbill.testing.Jar;
import gasbill.testing.Launcher;
import gasbill.testing.TestHome;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** Every command, option and variable of a release is still there. {@link InterfaceIT} holds the rest of its interface. */
class CommandLineIT {
    private static final String PASSWORD = "a long enough password";

    @ParameterizedTest
    @EnumSource(names = {"V1", "V2"})
    void everyCommandStillHasItsOptions(OldRelease release) throws IOException {
        release.listed("commands.txt").forEach((command, options) -> {
            String help = helpOf(command);

            assertThat(help).contains("Usage: " + command);
            assertThat(matches("(?m)(?:^ {2}|^ {6}|(?<=-\\w), )(--?[\\w-]+)", help))
                    .as(command)
                    .containsAll(options);
        });
    }

    @ParameterizedTest
    @EnumSource(names = {"V1", "V2"})
    void everyOptionStillComesFromItsVariable(OldRelease release) throws IOException {
        String classPath =
                System.getProperty("gasbill.jar", "target/gasbill.jar") + File.pathSeparator + "target/test-classes";
        ProcessBuilder process = new ProcessBuilder(
                System.getProperty("java.home") + "/bin/java", "-cp", classPath, OptionDefaults.class.getName());
        Map<String, String> variableOf = new TreeMap<>();
        release.listed("variables.txt").forEach((variable, option) -> {
            process.environment().put(variable, variable);
            variableOf.put(option.get(0), variable);
        });

        List<String> defaults = Jar.of(process).await().exits(0).out().lines().toList();

        release.listed("commands.txt")
                .forEach((command, options) -> options.stream()
                        .filter(variableOf::containsKey)
                        .forEach(option ->
                                assertThat(defaults).contains(command + " " + option + "=" + variableOf.get(option))));
    }

    @ParameterizedTest
    @EnumSource(names = {"V1", "V2"})
    void variablesAloneRunAMonthOnPostgresqlWhoseViewsKeepTheirColumns(OldRelease release, @TempDir Path dir)
            throws IOException {
        TestHome home = Db.POSTGRESQL.home(dir.resolve("home"));
        Map<String, String> variables = new HashMap<>();
        variables.put("GASBILL_DB", home.url().replaceAll("\\?.*", ""));
        variables.put("GASBILL_DB_USER", roleThatNeedsAPassword(home.url()));
        variables.put("GASBILL_DB_PASSWORD", PASSWORD);
        variables.put("GASBILL_HOME", home.dir().toString());
        variables.put("GASBILL_MONTH", "2021-03");
        variables.put("GASBILL_INPUT", release.unpackIn(dir).input().dir().toString());
        variables.put("GASBILL_NO_STATEMENTS", "yes");

        Jar.startWith(variables, List.of(), "run").await().exits(0);

        assertThat(home.out("2021-03").rows("statements.csv"))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(row.get("file")).isEmpty());
        if (release.issuesStatements()) {
            // The view of deliveries has no row until a statement is issued.
            variables.put("GASBILL_NO_STATEMENTS", "no");
            Jar.startWith(variables, List.of(), "run").await().exits(0);
            Jar.startWith(variables, List.of(), "issue").await().exits(0);
        }
        new Views(home).assertColumnsOf(release);
    }

    @Test
    void noColorStillTurnsColourOff() {
        Map<String, String> forced = Map.of("CLICOLOR_FORCE", "1");
        Map<String, String> off = Map.of("CLICOLOR_FORCE", "1", "NO_COLOR", "1");

        assertThat(Jar.startWith(forced, List.of(), "nonsense").await().exits(2).err())
                .contains("\u001b[");
        assertThat(Jar.startWith(off, List.of(), "nonsense").await().exits(2).err())
                .doesNotContain("\u001b[");
    }

    @Test
    void theLauncherStillReadsJavaHomeAndJavaOpts(@TempDir Path dir) throws IOException {
        Launcher launcher = Launcher.installIn(dir.resolve("installed"));

        assertThat(launcher.run(Map.of("JAVA_HOME", "nowhere"), "--version")
                        .exits(2)
                        .err())
                .contains("nowhere/bin/java");
        assertThat(launcher.run(Map.of("JAVA_OPTS", "-Xmx64m -XX:+PrintCommandLineFlags"), "--version")
                        .exits(0)
                        .out())
                .contains("MaxHeapSize=" + 64 * 1024 * 1024);
    }

    private static String helpOf(String command) {
        Object[] words = Stream.of((command + " --help").split(" ")).skip(1).toArray();
        return Cli.run(words).exits(0).out();
    }

    /** The tests' server trusts every other role. */
    private static String roleThatNeedsAPassword(String url) throws IOException {
        String role = "clerk_" + UUID.randomUUID().toString().replace("-", "");
        JdbcTemplate admin = new JdbcTemplate(new DriverManagerDataSource(url));
        admin.execute("create role " + role + " login password '" + PASSWORD + "'");
        admin.execute("grant all on schema public to " + role);
        Path rules = Path.of(admin.queryForObject("show hba_file", String.class));
        Files.writeString(rules, "host all " + role + " all md5\n" + Files.readString(rules));
        admin.execute("select pg_reload_conf()");
        Await.until("the server to ask for a password", () -> {
            try (Connection admitted = DriverManager.getConnection(url.replaceAll("\\?.*", ""), role, "wrong")) {
                return false;
            } catch (SQLException refused) {
                return true;
            }
        });
        return role;
    }
}
