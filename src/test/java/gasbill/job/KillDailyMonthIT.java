package gasbill.job;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.value.Lists;
import gasbill.home.Folders;
import gasbill.store.Pause;
import gasbill.testing.Await;
import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.Jar;
import gasbill.testing.Output;
import gasbill.testing.Result;
import gasbill.testing.TestHome;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Kills the daily runs and issues of a month with cycles and rebills. {@code -Dkills=100} runs more. */
class KillDailyMonthIT {
    private static final int KILLS = Integer.getInteger("kills", 3);
    private static final int KILLED = 128 + 9;
    private static final String MAY = "2021-05";
    private static final List<String> BILL_DATES = List.of("2021-05-18", "2021-05-25", "2021-06-01");
    private static final Object[] ISSUE = {"issue", "--month", MAY, "--include-flagged"};

    @TempDir
    static Path dir;

    private static Input wrong;
    private static Input corrected;
    private static TestHome clean;

    private Random random;
    private final Map<String, Integer> kills = new TreeMap<>();

    /** March and April are billed at a wrong gas cost. May reprices them, and cancels one bill. */
    @BeforeAll
    static void billMayInOneRun() {
        wrong = Input.sample(dir.resolve("wrong")).append("rider-rates.csv", "461,410,2021-02-01,0.34,per_therm");
        corrected = Input.sample(dir.resolve("corrected"))
                .write(
                        MAY + "/rebills.csv",
                        "action,month,through,account_id,reason",
                        "reprice,2021-03,2021-04,,Gas cost corrected",
                        "cancel,2021-03,,1000009,Vacant");
        clean = withClosedMonths(Db.H2, "clean");
        clean.bill(MAY, corrected).exits(0);
        assertThat(clean.out(MAY).rows("invoices.csv"))
                .extracting(row -> row.get("kind"))
                .contains("credit", "rebill");
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void theMonthEndsAsOneCleanRunDoesAndEachStatementIsIssuedOnce(Db db) {
        random = new Random(Long.getLong("seed", 1) * 1_000_003 + db.ordinal());
        for (int homes = 1; killsLeft() > 0; homes++) {
            TestHome home = withClosedMonths(db, db + "-" + homes);
            for (String day : BILL_DATES) {
                Object[] run = {"run", "--month", MAY, "--as-of", day, "--input", corrected.dir()};
                killRuns(home, run);
                home.run(run).exits(0);
                killIssue(home);
                home.run(ISSUE).exits(0);
            }

            home.out(MAY).assertSameAs(clean.out(MAY));
            assertThat(issuedIn(home))
                    .containsExactlyInAnyOrderElementsOf(amountsDue(clean.out(MAY), "statements.csv"));
            assertThat(home.count("replaced_statement"))
                    .as("bills billed twice")
                    .isZero();
            home.run("verify").exits(0);
            System.out.println(db + ": " + homes + " homes equal to a clean run, after " + (KILLS - killsLeft())
                    + " kills " + kills);
        }
    }

    private static TestHome withClosedMonths(Db db, String name) {
        TestHome home = db.home(dir.resolve(name));
        home.bill("2021-03", wrong, "--through", "2021-04", "--no-statements").exits(0);
        return home;
    }

    /** One kill falls on a step that takes most of a real run, and another on any moment. */
    private void killRuns(TestHome home, Object[] run) {
        List<Moment> any = List.copyOf(EnumSet.complementOf(EnumSet.of(Moment.FIRST_MIGRATION)));
        for (Moment moment : EnumSet.of(
                random.nextBoolean() ? Moment.RATE : Moment.STATEMENTS, any.get(random.nextInt(any.size())))) {
            if (killsLeft() > 0) {
                Jar jar = moment.reach(home, run);
                moment.linger(random);
                kill(jar, moment.name());
            }
        }
    }

    private void killIssue(TestHome home) {
        if (killsLeft() > 0) {
            int before = batches(home).size();
            Jar jar = home.start(ISSUE);
            Await.until("the batch", () -> batches(home).size() > before || !jar.isAlive());
            Pause.of(Duration.ofMillis(random.nextInt(1_200)));
            kill(jar, "ISSUE");
        }
    }

    /** A process that had ended by itself does not count. */
    private void kill(Jar jar, String moment) {
        Result result = jar.kill();
        if (result.exitCode() == KILLED) {
            kills.merge(moment, 1, Integer::sum);
        } else {
            result.exits(0);
        }
    }

    private int killsLeft() {
        return KILLS - kills.values().stream().mapToInt(Integer::intValue).sum();
    }

    private static List<Path> batches(TestHome home) {
        return Folders.list(home.home().outbox());
    }

    private static List<String> issuedIn(TestHome home) {
        assertThat(batches(home)).hasSameSizeAs(BILL_DATES);
        return batches(home).stream()
                .flatMap(batch -> amountsDue(new Output(batch), "manifest.csv").stream())
                .toList();
    }

    private static List<String> amountsDue(Output folder, String file) {
        return Lists.map(folder.rows(file), row -> row.get("account_id") + " " + row.get("amount_due"));
    }
}
