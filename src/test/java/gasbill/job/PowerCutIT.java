package gasbill.job;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.output.statement.StatementPaths;
import gasbill.testing.Db;
import gasbill.testing.Drill;
import gasbill.testing.Input;
import gasbill.testing.Jar;
import gasbill.testing.TestHome;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a power cut can leave: files of the right size with nothing in them. The manual has the trial on a real disk image. */
@Drill
class PowerCutIT {
    @TempDir
    static Path shared;

    static March march;

    @TempDir
    Path dir;

    @BeforeAll
    static void runCleanly() {
        march = March.in(shared);
    }

    @Test
    void aResumedRunWritesAgainWhateverWasLeftBlank() throws IOException {
        TestHome home = Db.H2.home(dir);
        Moment.EXPORT.reach(home, march.command()).kill();
        for (Path folder : List.of(dir.resolve("work"), dir.resolve("out"))) {
            try (Stream<Path> files = Files.walk(folder)) {
                files.filter(Files::isRegularFile).forEach(PowerCutIT::blank);
            }
        }

        home.start(march.command()).await().exits(0);

        march.assertSameIn(home);
    }

    @Test
    void verifyFindsADamagedStatementOfTheSameSizeAndReprintMendsIt() throws IOException {
        TestHome home = Db.H2.home(dir);
        home.run(march.command()).exits(0);
        Path file = home.out(March.MONTH).dir().resolve(StatementPaths.of(march.account(7)));
        blank(file);

        assertThat(home.run("verify").exits(1).out()).contains(StatementPaths.of(march.account(7)));
        home.run("reprint", "--month", March.MONTH).exits(0);
        march.assertSameIn(home);
    }

    /** A stand-in for the system's program notes what the month looked like at each call. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void everyStatementIsSyncedBeforeTheRunCountsAsDone() throws IOException {
        TestHome home = Db.H2.home(dir.resolve("home"));
        Path out = home.out(March.MONTH).dir();
        Input bin = new Input(dir.resolve("bin"))
                .write(
                        "sync",
                        "#!/bin/sh",
                        "echo $1 $(find '%1$s' -name '*.pdf' -path '*/statements/*' | wc -l) $(grep -c '\"done\"' '%1$s/run.json') >> '%2$s/calls'"
                                .formatted(out, dir));
        assertThat(bin.dir().resolve("sync").toFile().setExecutable(true)).isTrue();

        Jar.startWith(Map.of("PATH", bin.dir() + ":" + System.getenv("PATH")), List.of(), home.words(march.command()))
                .await()
                .exits(0);

        assertThat(Files.readAllLines(dir.resolve("calls")))
                .last()
                .isEqualTo("-f " + march.clean().rows("statements.csv").size() + " 0");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 100, 1_000_000})
    void anUnreadableDatabaseNamesTheCommandThatRestoresTheBackupFromClosing(int blankBytes) throws IOException {
        TestHome home = Db.H2.home(dir);
        home.bill("2021-03", new Input(Path.of("sample-data"))).exits(0);
        assertThat(home.run("close", "--month", "2021-03").exits(0).out()).contains("backed up in");
        Files.write(dir.resolve("gasbill.mv.db"), new byte[blankBytes]);

        String error = home.start("run", "--month", "2021-04", "--input", "sample-data")
                .await()
                .exits(1)
                .err();

        assertThat(error)
                .contains("file is damaged", "gasbill restore " + dir.resolve("last-close.zip") + " --replace --home");
        home.run("restore", dir.resolve("last-close.zip"), "--replace").exits(0);
        assertThat(home.count("billing_month where closed_by is not null")).isOne();
        home.run("verify").exits(0);
    }

    @Test
    void aRunThatClosesAMonthLeavesABackupOfIt() throws IOException {
        TestHome home = Db.H2.home(dir);
        Input input = new Input(Path.of("sample-data"));
        home.bill("2021-03", input, "--through", "2021-04", "--no-statements").exits(0);
        Map<String, String> april = home.out("2021-04").digests();
        blank(dir.resolve("gasbill.mv.db"));

        home.run("restore", dir.resolve("last-close.zip"), "--replace").exits(0);

        assertThat(home.count("billing_month")).isOne();
        home.bill("2021-04", input, "--no-statements").exits(0);
        assertThat(home.out("2021-04").digests()).containsEntry("statements.csv", april.get("statements.csv"));
        home.run("verify").exits(0);
    }

    @Test
    void aSettingTurnsThatBackupOff() {
        TestHome home = Db.H2.home(dir.resolve("home"));
        Input input = Input.sample(dir.resolve("input"))
                .replace("utility.yaml", "books-by-date: true", "backup-on-close: false");
        home.bill("2021-03", input, "--no-statements").exits(0);

        home.run("close", "--month", "2021-03").exits(0);

        assertThat(home.dir().resolve("last-close.zip")).doesNotExist();
    }

    private static void blank(Path file) {
        try {
            Files.write(file, new byte[(int) Files.size(file)]);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
