package gasbill.job;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.output.statement.StatementPaths;
import gasbill.testing.Db;
import gasbill.testing.Drill;
import gasbill.testing.Input;
import gasbill.testing.Jar;
import gasbill.testing.Output;
import gasbill.testing.Result;
import gasbill.testing.TestHome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Kills one home's run again and again, lets it finish, and compares it with a clean run. {@code -Dkills=100} runs more. */
@Drill
class KillIT {
    private static final int KILLS = Integer.getInteger("kills", 3);
    private static final int KILLS_IN_A_HOME = 6;
    private static final int KILLED = 128 + 9;

    @TempDir
    static Path dir;

    /** One month in several partitions, and three small months with every kind of bill. */
    private static List<Work> works;

    private record Work(Input input, List<String> months, TestHome clean) {
        Object[] command(int threads) {
            return new Object[] {
                "run",
                "--month",
                months.get(0),
                "--through",
                months.get(months.size() - 1),
                "--input",
                input.dir(),
                "--threads",
                threads
            };
        }
    }

    @BeforeAll
    static void runCleanly() {
        works = List.of(
                new Work(
                        Input.generated(dir.resolve("large"), 600),
                        List.of("2021-03"),
                        Db.H2.home(dir.resolve("clean-large"))),
                new Work(
                        Input.sample(dir.resolve("long")),
                        List.of("2021-03", "2021-04", "2021-05"),
                        Db.H2.home(dir.resolve("clean-long"))));
        works.forEach(work -> work.clean().run(work.command(2)).exits(0));
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void aRunKilledAgainAndAgainEndsAsACleanOneDoes(Db db) {
        Random random = new Random(Long.getLong("seed", 1) * 1_000_003 + db.ordinal());
        Map<Moment, Integer> kills = new TreeMap<>();
        int count = 0;
        for (int homes = 0; count < KILLS; homes++) {
            Work work = works.get(homes % works.size());
            TestHome home = db.home(dir.resolve(db + "-" + homes));
            for (Moment moment : moments(homes, Math.min(KILLS_IN_A_HOME, KILLS - count), random)) {
                Jar run = moment.reach(home, work.command(1 + random.nextInt(3)));
                moment.linger(random);
                Result result = run.kill();
                if (result.exitCode() != KILLED) {
                    result.exits(0);
                    break;
                }
                count++;
                kills.merge(moment, 1, Integer::sum);
                assertStatementsAreWhole(home, work);
                // Not after each kill, since opening the database here recovers it for the next run.
                if (random.nextInt(4) == 0) {
                    assertStatementsHaveInvoices(home, work);
                }
            }
            home.run(work.command(2)).exits(0);
            work.months()
                    .forEach(month -> home.out(month).assertSameAs(work.clean().out(month)));
            assertThat(home.count("replaced_statement"))
                    .as("bills billed twice")
                    .isZero();
            home.run("verify").exits(0);
            System.out.println(db + ": " + count + " kills, " + (homes + 1)
                    + " homes finished and equal to a clean run; " + kills);
        }
    }

    /** In the order that a run reaches them, so that each kill falls on work not yet done. */
    private static List<Moment> moments(int home, int count, Random random) {
        List<Moment> moments = new ArrayList<>(List.of(Moment.values()));
        moments.remove(Moment.FIRST_MIGRATION);
        Collections.shuffle(moments, random);
        // Most of a real run goes on these two.
        moments.add(0, home % 4 < 2 ? Moment.STATEMENTS : Moment.RATE);
        List<Moment> chosen = new ArrayList<>(moments.subList(0, count));
        Collections.sort(chosen);
        if (home % 3 == 0) {
            chosen.remove(0);
            chosen.add(0, Moment.FIRST_MIGRATION);
        }
        return chosen;
    }

    private static void assertStatementsAreWhole(TestHome home, Work work) {
        for (String month : work.months()) {
            assertThat(work.clean().out(month).digests().entrySet())
                    .containsAll(statements(home, month).entrySet());
        }
    }

    private static void assertStatementsHaveInvoices(TestHome home, Work work) {
        for (String month : work.months()) {
            Set<String> files = statements(home, month).keySet();
            if (!files.isEmpty()) {
                assertThat(home.query(
                                "select account_id from account_month where status = 'billed' and billing_month = '"
                                        + month + "'"))
                        .extracting(row -> StatementPaths.of((String) row.get("account_id")))
                        .containsAll(files);
            }
        }
    }

    private static Map<String, String> statements(TestHome home, String month) {
        Output out = home.out(month);
        return Files.isDirectory(out.dir()) ? out.digests().subMap("statements/", "statements0") : Map.of();
    }
}
