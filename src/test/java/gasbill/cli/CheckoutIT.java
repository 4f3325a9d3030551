package gasbill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.testing.Launcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The launcher in a source checkout. A script stands in for Maven, and records the options that it was given. */
class CheckoutIT {
    private static final List<String> SOURCES = List.of(
            "pom.xml",
            "src/main/java/A.java",
            "src/main/proto/stored.proto",
            "src/main/resources/tariffs/410.yaml",
            "reports/statement.jrxml");
    private static final FileTime WRITTEN = FileTime.fromMillis(1_000_000);
    private static final FileTime BUILT = FileTime.fromMillis(2_000_000);

    @TempDir
    Path dir;

    private Launcher launcher;

    @BeforeEach
    void checkOutAndBuild() throws IOException {
        launcher = Launcher.installIn(dir);
        for (String source : SOURCES) {
            write(source, "");
        }
        assertThat(write("bin/mvn", "#!/bin/sh\necho \"$JAVA_TOOL_OPTIONS\" >built\n")
                        .toFile()
                        .setExecutable(true))
                .isTrue();
        try (Stream<Path> all = Files.walk(dir)) {
            for (Path path : all.filter(each -> !Files.isSymbolicLink(each)).toList()) {
                Files.setLastModifiedTime(path, WRITTEN);
            }
        }
        Path target = Files.createDirectory(dir.resolve("target"));
        Files.move(dir.resolve("lib"), target.resolve("lib"));
        Files.setLastModifiedTime(Files.move(dir.resolve("gasbill.jar"), target.resolve("gasbill.jar")), BUILT);
    }

    static List<String> sources() {
        return SOURCES;
    }

    @ParameterizedTest
    @MethodSource("sources")
    void aChangedSourceIsBuilt(String source) throws IOException {
        write(source, "changed");

        launch("");

        assertThat(dir.resolve("built")).exists();
    }

    @Test
    void aChangedTestIsNotBuilt() throws IOException {
        write("src/test/java/ATest.java", "changed");

        launch("");

        assertThat(dir.resolve("built")).doesNotExist();
    }

    @Test
    void mavenGetsJavasOptionsWithoutTheCollectorAndHeap() throws IOException {
        write("pom.xml", "changed");

        launch("-XX:+UseG1GC -Duser.country=US -Xmx200m");

        assertThat(dir.resolve("built")).content().isEqualToIgnoringWhitespace("-Duser.country=US");
    }

    private void launch(String javaOptions) {
        launcher.run(
                        Map.of(
                                "PATH",
                                dir.resolve("bin") + ":" + System.getenv("PATH"),
                                "JAVA_TOOL_OPTIONS",
                                javaOptions),
                        "--version")
                .exits(0);
    }

    private Path write(String name, String text) throws IOException {
        Path file = dir.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
