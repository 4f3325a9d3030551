package gasbill.job;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.value.Lists;
import gasbill.store.Pause;
import gasbill.testing.Await;
import gasbill.testing.Db;
import gasbill.testing.Drill;
import gasbill.testing.Input;
import gasbill.testing.Jar;
import gasbill.testing.Output;
import gasbill.testing.Result;
import gasbill.testing.TestHome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Kills each command of a month that has second bills, draws and notices. {@code -Dkills=100} runs more. */
@Drill
class KillOfficeIT {
    private static final int KILLS = Integer.getInteger("kills", 4);
    private static final int KILLS_IN_A_HOME = 60;
    private static final int KILLED = 128 + 9;
    private static final String MARCH = "2021-03";
    private static final String APRIL = "2021-04";
    private static final String MOVING_DAY = "2021-04-08";

    @TempDir
    static Path dir;

    private static Input input;
    private static List<Step> steps;
    private static TestHome clean;

    /** @param millis about how long the command works once it has the run lock, which is the span for its kills */
    private record Step(int millis, Object... words) {}

    @BeforeAll
    static void workTheMonthUndisturbed() {
        input = Input.generated(dir.resolve("input"), 2_000, APRIL).append("utility.yaml", "  final-bill-days: 2");
        Input afterMoves = withMovesOutOfCycle1(input.copyTo(dir.resolve("moved")));
        steps = Stream.of("2021-04-02", "2021-04-12", "2021-04-21", "2021-05-01")
                .flatMap(day -> stepsOn(day, day.compareTo(MOVING_DAY) < 0 ? input : afterMoves))
                .toList();
        clean = afterMarch(Db.H2, "clean");
        steps.forEach(step -> clean.run(step.words()).exits(0));

        assertThat(clean.out(APRIL).rows("statements.csv"))
                .filteredOn(row -> row.get("sequence").equals("2"))
                .hasSizeGreaterThan(10);
        assertThat(clean.count("draw")).isGreaterThan(50);
        assertThat(clean.count("notice")).isGreaterThan(20);
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void everyFileAndAllThatLeavesIsAsIfNothingWasKilled(Db db) {
        Random random = new Random(Long.getLong("seed", 1) * 1_000_003 + db.ordinal());
        List<String> killed = new ArrayList<>();
        for (int homes = 1; killed.size() < KILLS; homes++) {
            TestHome home = afterMarch(db, db + "-" + homes);
            int planned = Math.min(KILLS_IN_A_HOME, KILLS - killed.size());
            int[] turns = random.ints(planned, 0, steps.size()).sorted().toArray();
            int target = killed.size();
            for (int n = 0; n < steps.size(); n++) {
                Step step = steps.get(n);
                target += Collections.frequency(IntStream.of(turns).boxed().toList(), n);
                // Once a command has ended by itself, its other kills go to the next.
                while (killed.size() < target && kill(home, step, random)) {
                    killed.add(step.words()[0].toString());
                }
                home.run(step.words()).exits(0);
            }

            home.out(APRIL).assertSameAs(clean.out(APRIL));
            home.out(MARCH).assertSameAs(clean.out(MARCH));
            assertThat(outboxOf(home)).isEqualTo(outboxOf(clean));
            home.run("verify").exits(0);
        }
        System.out.println(db + " kills: "
                + killed.stream().collect(Collectors.groupingBy(command -> command, Collectors.counting())));
    }

    private static Stream<Step> stepsOn(String day, Input files) {
        return Stream.of(
                new Step(5_000, "run", "--month", APRIL, "--as-of", day, "--input", files.dir()),
                new Step(3_000, "issue", "--month", APRIL, "--include-flagged"),
                new Step(700, "draw", "--date", day),
                new Step(2_000, "notices", "--date", day));
    }

    /** @return false if the command ended first */
    private static boolean kill(TestHome home, Step step, Random random) {
        Path holder = home.dir().resolve("run.holder");
        Jar jar = home.start(step.words());
        Await.until(
                "the run lock",
                () -> !jar.isAlive()
                        || Uncheck.get(() -> Files.readString(holder)).contains(" " + jar.pid() + " "));
        Pause.of(Duration.ofMillis(random.nextInt(step.millis())));
        Result result = jar.kill();
        if (result.exitCode() != KILLED) {
            result.exits(0);
        }
        return result.exitCode() == KILLED;
    }

    private static TestHome afterMarch(Db db, String name) {
        TestHome home = db.home(dir.resolve(name));
        home.bill(MARCH, input).exits(0);
        home.run("issue", "--month", MARCH, "--include-flagged").exits(0);
        return home;
    }

    private static Map<String, String> outboxOf(TestHome home) {
        return new Output(home.home().outbox()).digests();
    }

    /** Twenty homes leave a week after their cycle's read, when their statements are out. */
    private static Input withMovesOutOfCycle1(Input moved) {
        Output files = new Output(moved.dir());
        List<Map<String, String>> reads = Lists.filter(
                files.rows(APRIL + "/usage.csv"),
                row -> row.get("period_end").equals("2021-04-01")
                        && row.get("estimated").isEmpty()
                        && !row.get("current_read").isEmpty());
        int moves = 0;
        for (Map<String, String> read : reads) {
            String id = read.get("account_id");
            Map<String, String> account = files.rows("accounts.csv", id).get(0);
            if (account.get("schedule").equals("410")
                    && account.get("service_end").isEmpty()
                    && moves++ < 20) {
                String row = moved.lines("accounts.csv").stream()
                        .filter(line -> line.startsWith(id))
                        .findFirst()
                        .orElseThrow();
                String start = "," + account.get("service_start") + ",";
                String last = read.get("current_read");
                moved.replace("accounts.csv", row, row.replace(",410" + start, ",410" + start + MOVING_DAY))
                        .append(
                                APRIL + "/usage.csv",
                                String.join(
                                        ",",
                                        id,
                                        read.get("meter_id"),
                                        "2021-04-01",
                                        MOVING_DAY,
                                        "",
                                        "",
                                        last,
                                        Integer.toString(Integer.parseInt(last) + 3),
                                        "1.040",
                                        ""));
            }
        }
        return moved;
    }
}
