package gasbill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.testing.Jar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs jobs/daily beside a stand-in launcher, whose run holds an account and which fails one other command. */
class DailyScriptTest {

    @ParameterizedTest
    @CsvSource({"send --month previous, 1", "issue --month previous, 2", "nothing, 3"})
    void everythingIsIssuedBeforeAnythingIsSentAndOneFailureStopsNoOtherStep(
            String failing, int exitCode, @TempDir Path dir) throws IOException {
        Path daily = Files.copy(Path.of("jobs/daily"), dir.resolve("daily"));
        Path launcher = Files.writeString(dir.resolve("gasbill"), """
                #!/bin/sh
                case $1 in
                    run) exit 3 ;;
                    status) echo '"as_of": "2021-03-05"' ;;
                    *) echo "$*" ;;
                esac
                [ "$*" != "%s" ] || exit %d
                """.formatted(failing, exitCode));
        assertThat(launcher.toFile().setExecutable(true)).isTrue();

        assertThat(Jar.of(new ProcessBuilder("sh", daily.toString()))
                        .await()
                        .exits(exitCode)
                        .out()
                        .lines())
                .containsExactly(
                        "draw --date today",
                        "issue --month previous",
                        "issue --month current",
                        "send --month previous",
                        "send --month current",
                        "notices --date today --only-with-steps");
    }
}
