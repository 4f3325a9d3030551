package gasbill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.home.Folders;
import gasbill.output.statement.StatementPaths;
import gasbill.testing.Jar;
import gasbill.testing.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** Follows the README, the tutorial and the recipes as a reader would, through the launcher of the unpacked distribution. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ManualIT {
    private static final Pattern BLOCK = Pattern.compile("([^\\n]*)\\n\\n```(\\w*)\\n(.*?)```", Pattern.DOTALL);
    private static final Pattern FILE_NAMED = Pattern.compile("`([^`]+)`:$");
    private static final Pattern EXIT_CODE = Pattern.compile("# exit code (\\d)");
    private static final Pattern LINK = Pattern.compile("]\\((?!http)([^)#]*)(?:#([^)]*))?\\)");

    @TempDir
    static Path scratch;

    private static Path installed;

    @BeforeAll
    static void unpack() throws Exception {
        installed = Files.createDirectory(scratch.resolve("with space"));
        Path target = Path.of("target").toAbsolutePath();
        shell("tar -xzf '" + target + "'/gasbill-*.tar.gz --strip-components 1").exits(0);
    }

    /** This comes first, since the demo leaves the archive from which the later commands start quickly. */
    @Test
    @Order(1)
    void theReadmesCommandsWork() throws Exception {
        assertThat(follow(Path.of("README.md"))).isGreaterThanOrEqualTo(2);

        assertThat(installed.resolve("gasbill-home/out/2021-05/" + StatementPaths.of("1000001")))
                .isNotEmptyFile();
        assertThat(installed.resolve("bom.json")).content().contains("CycloneDX", "jasperreports");
    }

    @Test
    void theTutorialEndsInAClosedMonthAndTheRecipesGoOnFromIt() throws Exception {
        follow(Path.of("docs/tutorial.md"));

        Result status = shell("GASBILL_HOME=my-home GASBILL_JSON=yes jobs/gasbill status --month 2021-03")
                .exits(0);
        assertThat(status.json().get("state").asString()).isEqualTo("closed");
        Path out = installed.resolve("my-home/out");
        assertThat(out.resolve("2021-03/journal.csv")).content().contains("168.99", "249.95");

        assertThat(follow(Path.of("docs/recipes.md"))).isGreaterThanOrEqualTo(5);

        assertThat(out.resolve("2021-04/entries.csv")).content().contains("T4,0002", "T2,0003", "J1,0003", "J2,0004");
        assertThat(out.resolve("2021-04/invoices.csv")).content().contains("2021-04-0002-RB-2021-03-SV");
        assertThat(out.resolve("2021-04/deposits.csv")).content().contains("0004,100.00");
        shell("jobs/gasbill verify --home my-home").exits(0);
    }

    @Test
    void theWorkedTariffGivesThePrintedBill() throws Exception {
        assertThat(follow(Path.of("docs/tariffs.md"))).isPositive();
    }

    @Test
    void theLauncherSaysWhenJavaIsMissingOrTooOld() throws Exception {
        Path java = Files.createDirectories(installed.resolve("old/bin")).resolve("java");
        Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"1.8.0_292\"' >&2\n");
        assertThat(java.toFile().setExecutable(true)).isTrue();

        assertThat(shell("JAVA_HOME=nowhere jobs/gasbill --version").exits(2).err())
                .contains("Java is missing");
        assertThat(shell("JAVA_HOME=old jobs/gasbill --version").exits(2).err()).contains("Java 1.8.0_292 is too old");
    }

    @Test
    void everyLinkInTheManualLeadsSomewhere() throws IOException {
        for (Path page : Stream.concat(
                        Stream.of(Path.of("README.md").toAbsolutePath()), Folders.list(Path.of("docs")).stream())
                .filter(Files::isRegularFile)
                .toList()) {
            for (Matcher link = LINK.matcher(Files.readString(page)); link.find(); ) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertThat(target).as("a link in " + page).exists();
                if (link.group(2) != null) {
                    String words = Files.readString(target)
                            .toLowerCase(Locale.ROOT)
                            .replace(' ', '-')
                            .replaceAll("[^\\w-]", "");
                    assertThat(words).as("a link in " + page).contains(link.group(2));
                }
            }
        }
    }

    /** Runs each block of commands, writes each block that follows a file's name, and looks for each block of text in the last output. */
    private static int follow(Path page) throws Exception {
        int commands = 0;
        String printed = "";
        for (Matcher block = BLOCK.matcher(Files.readString(page)); block.find(); ) {
            Matcher file = FILE_NAMED.matcher(block.group(1));
            if (block.group(2).equals("sh")) {
                for (String command : block.group(3)
                        .lines()
                        .filter(line -> line.startsWith("jobs/gasbill") || line.startsWith("rm "))
                        .toList()) {
                    Matcher exitCode = EXIT_CODE.matcher(command);
                    printed = shell(command)
                            .exits(exitCode.find() ? Integer.parseInt(exitCode.group(1)) : 0)
                            .out();
                    commands++;
                }
            } else if (block.group(2).equals("text")) {
                assertThat(printed).contains(block.group(3).lines().toList());
            } else if (file.find()) {
                Folders.create(installed.resolve(file.group(1)).getParent());
                Files.writeString(installed.resolve(file.group(1)), block.group(3));
            }
        }
        return commands;
    }

    private static Result shell(String command) throws Exception {
        Path out = scratch.resolve("out");
        Path err = scratch.resolve("err");
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", command)
                .directory(installed.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        shell.environment().put("LC_ALL", "C");
        shell.environment().put("JAVA_OPTS", Jar.QUICK_START);
        int exitCode = shell.start().waitFor();
        return new Result(exitCode, Files.readString(out), Files.readString(err));
    }
}
