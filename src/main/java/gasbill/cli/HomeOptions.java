package gasbill.cli;

import static java.util.Objects.requireNonNull;

import gasbill.home.HomeFolder;
import gasbill.home.Refusal;
import gasbill.service.status.ShellQuoting;
import gasbill.store.connection.DatabaseUrl;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that every command takes. */
final class HomeOptions {
    static final String DEFAULT_HOME = "gasbill-home";

    private static final int LONGEST_TIMEOUT = 86_400;

    @Option(
            names = "--home",
            paramLabel = "DIR",
            order = 90,
            description =
                    "The folder that holds the output, the log and the embedded database. Default: ./gasbill-home")
    Path dir = Path.of(DEFAULT_HOME);

    @Option(
            names = "--db",
            paramLabel = "JDBC_URL",
            order = 91,
            description =
                    "Uses this PostgreSQL database in place of the embedded one. The login comes from GASBILL_DB_USER and GASBILL_DB_PASSWORD.")
    @Nullable
    String db;

    @Option(
            names = "--db-timeout",
            paramLabel = "SECONDS",
            order = 92,
            description = "Fails if PostgreSQL does not answer for this long. Default: 300")
    int dbTimeout = Math.toIntExact(DatabaseUrl.USUAL_TIMEOUT.toSeconds());

    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec command;

    HomeFolder home() {
        if (dbTimeout < 1 || dbTimeout > LONGEST_TIMEOUT) {
            throw new Refusal("For --db-timeout, give a number of seconds from 1 to " + LONGEST_TIMEOUT + ".");
        }
        try {
            return new HomeFolder(
                    dir,
                    db == null ? null : new DatabaseUrl(db, System.getenv(), Duration.ofSeconds(dbTimeout)),
                    new ConsoleMonitor(new Console(requireNonNull(command))));
        } catch (IllegalArgumentException e) {
            throw new Refusal("For --db, " + e.getMessage() + ".");
        }
    }

    /** A command as the user would type it for this home. */
    String command(String words) {
        DatabaseUrl postgres = home().postgres();
        return System.getProperty("gasbill.command", "gasbill") + " " + words
                + (dir.equals(Path.of(DEFAULT_HOME)) ? "" : " --home " + ShellQuoting.quoted(dir.toString()))
                + (postgres == null ? "" : " --db " + ShellQuoting.quoted(postgres.toString()));
    }
}
