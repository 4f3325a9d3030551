package gasbill.job;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.home.Folders;
import gasbill.store.Pause;
import gasbill.testing.Await;
import gasbill.testing.Db;
import gasbill.testing.Drill;
import gasbill.testing.Input;
import gasbill.testing.Jar;
import gasbill.testing.Output;
import gasbill.testing.TestHome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Kills {@code draw} while it lists, commits and publishes, on one day after another. */
@Drill
class KillDrawIT {
    private static final String MONTH = "2021-03";
    private static final int KILLS = 4;

    @ParameterizedTest
    @EnumSource(Db.class)
    void everyStatementIsDrawnOnceAndEveryListIsWhole(Db db, @TempDir Path dir) {
        Random random = new Random(Long.getLong("seed", 1) * 1_000_003 + db.ordinal());
        Input input = Input.generated(dir.resolve("input"), 600);
        TestHome clean = issued(Db.H2.home(dir.resolve("clean")), input);
        TestHome killed = issued(db.home(dir.resolve("killed")), input);
        LocalDate day = LocalDate.of(2021, 5, 1);
        clean.run("draw", "--date", day).exits(0);

        for (int kills = 0; kills < KILLS; kills++) {
            Path partial = killed.home().outbox().resolve(".draws-" + day + ".partial");
            Path sign = kills < KILLS / 2 ? partial : partial.resolve("autopay.csv");
            Jar jar = killed.start("draw", "--date", day);
            Await.until("the list", () -> Files.exists(sign) || !jar.isAlive());
            Pause.of(Duration.ofMillis(random.nextInt(30)));
            jar.kill();
            assertThat(drawn(killed)).isIn(List.of(), drawn(clean));
            day = day.plusDays(1);
        }
        killed.run("draw", "--date", day).exits(0);

        assertThat(drawn(killed)).hasSizeGreaterThan(50).isEqualTo(drawn(clean));
        killed.run("verify").exits(0);
    }

    private static TestHome issued(TestHome home, Input input) {
        home.bill(MONTH, input).exits(0);
        home.run("issue", "--month", MONTH, "--include-flagged").exits(0);
        return home;
    }

    private static List<String> drawn(TestHome home) {
        return Folders.list(home.home().outbox()).stream()
                .filter(folder -> folder.getFileName().toString().startsWith("draws-"))
                .flatMap(folder -> new Output(folder).rows("autopay.csv").stream())
                .map(row -> row.get("draw_id") + " " + row.get("amount"))
                .toList();
    }
}
