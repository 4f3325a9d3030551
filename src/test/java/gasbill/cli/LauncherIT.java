package gasbill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.testing.Jar;
import gasbill.testing.Launcher;
import gasbill.testing.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher on the packaged jar, in the environments that schedulers and containers give it. */
class LauncherIT {
    private static final long MEGABYTE = 1024 * 1024;

    @TempDir
    Path dir;

    private Launcher launcher;

    @BeforeEach
    void install() throws IOException {
        launcher = Launcher.installIn(dir);
    }

    @ParameterizedTest
    @CsvSource({
        "JAVA_TOOL_OPTIONS, -XX:+UseG1GC, G1, 512",
        "JAVA_TOOL_OPTIONS, -Xmx200m, Parallel, 200",
        "JAVA_TOOL_OPTIONS, -XX:MaxHeapSize=200m -XX:+UseSerialGC, Serial, 200",
        "JAVA_TOOL_OPTIONS, -Xms600m -Xmx700m, Parallel, 700",
        "JAVA_TOOL_OPTIONS, -XX:MaxRAM=1g -XX:MaxRAMPercentage=75, Parallel, 768",
        "JAVA_TOOL_OPTIONS, -XX:+UseGCOverheadLimit -Dnote=-Xmx1g, Parallel, 512",
        "JDK_JAVA_OPTIONS, -XX:+UseSerialGC -Xmx200m, Serial, 200",
        "_JAVA_OPTIONS, -XX:+UseSerialGC -Xmx200m, Serial, 200",
        "JAVA_OPTS, -XX:+UseSerialGC -Xmx200m, Serial, 200"
    })
    void aCollectorOrHeapInAVariableReplacesTheLaunchers(
            String variable, String options, String collector, int megabytes) {
        String flags = launcher.run(Map.of(variable, options + " -XX:+PrintCommandLineFlags"), "--version")
                .exits(0)
                .out();

        assertThat(flags)
                .contains("-XX:+Use" + collector + "GC", "-XX:MaxHeapSize=" + megabytes * MEGABYTE, "gasbill ");
    }

    @ParameterizedTest
    @CsvSource({"0, true", "9, false"})
    void onlyALargeInputGetsTheOptimizingCompiler(int megabytes, boolean withoutIt) throws IOException {
        Files.write(
                Files.createDirectories(dir.resolve("in put/2021-03")).resolve("usage.csv"), new byte[megabytes << 20]);

        String flags = launcher.run(
                        Map.of("JAVA_OPTS", "-XX:+PrintCommandLineFlags"), "check", "--input", "in put", "--help")
                .exits(0)
                .out();

        assertThat(flags.contains("-XX:TieredStopAtLevel=1")).isEqualTo(withoutIt);
    }

    /** The shell spells the name, since the test's own Java may be unable to. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "LANG=C",
                "LANG=xx_XX.UTF-8",
                "LC_ALL=xx_XX.UTF-8",
                "LANG=C.UTF-8 LC_TIME=xx_XX",
                "LANG=C.UTF-8"
            })
    void aPathBeyondAsciiOpensInAnyLocale(String locale) {
        String script = """
            name=$(printf 'tarif\\303\\251')
            env -i PATH="$PATH" %s sh jobs/gasbill tariffs export "$name" && test -s "$name/oregon.yaml" && rm -r "$name"
            """.formatted(locale);

        Result result = Jar.of(new ProcessBuilder("sh", "-c", script).directory(dir.toFile()))
                .await()
                .exits(0);

        assertThat(result.out()).contains("to tarifé");
        assertThat(result.err()).isEmpty();
    }
}
