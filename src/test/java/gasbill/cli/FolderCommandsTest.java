package gasbill.cli;

import static gasbill.testing.Cli.gasbill;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import gasbill.billing.reference.Utility;
import gasbill.input.UtilityFile;
import gasbill.testing.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** init, tariffs and generate. */
class FolderCommandsTest {
    @TempDir
    Path dir;

    @Test
    void initAsksForExactlyTheRiderRatesThatTheBookLacks() throws IOException {
        assertThat(gasbill("init --schedules 439,122 --month 2021-06 ?", dir).exitCode())
                .isZero();

        assertThat(Files.readAllLines(dir.resolve("rider-rates.csv")))
                .containsExactly(
                        "rider,schedule,effective,rate,unit",
                        "474,439,2021-04-01,,per_therm",
                        "476,439,2021-04-01,,per_therm",
                        "477,439,2021-04-01,,per_therm");
    }

    @Test
    void aFolderFromInitIsRefusedUntilItsRatesAreFilledIn() throws IOException {
        gasbill("init --schedules 410 --month 2021-03 ?", dir);
        Files.writeString(
                dir.resolve("accounts.csv"), "1,Ada,1 Main St,Medford,OR,97501,410,2020-01-01,,,,,,,,,,\n", APPEND);
        Files.writeString(dir.resolve("2021-03/usage.csv"), "1,,2021-02-10,2021-03-10,,47,,,,,\n", APPEND);

        Result blank = gasbill("check --month 2021-03 --input ?", dir);
        Path rates = dir.resolve("rider-rates.csv");
        Files.writeString(rates, Files.readString(rates).replace(",,", ",0.01,"));
        Path baseline = dir.resolve("decoupling-baseline.csv");
        Files.writeString(baseline, Files.readString(baseline).replace("1,2021-03,,,", "1,2021-03,40.00,4.5,"));
        Result filled = gasbill("check --month 2021-03 --input ?", dir);

        assertThat(blank.exitCode()).isEqualTo(2);
        assertThat(blank.out()).contains("rider-rates.csv, line 2", "decoupling-baseline.csv, line 2");
        assertThat(filled.exitCode()).as(filled.out()).isZero();
    }

    @Test
    void initTurnsOnThreeSettingsAndLeavesTheRestAtTheirDefaults() throws IOException {
        gasbill("init ?", dir);
        byte[] yaml = Files.readAllBytes(dir.resolve("utility.yaml"));
        byte[] onlyThose =
                "settings: {books-by-date: true, draw-on-due-date: true, final-bill-days: 1}".getBytes(UTF_8);

        assertThat(UtilityFile.load("utility.yaml", yaml, fault -> fail(fault.toString())))
                .isEqualTo(UtilityFile.load("utility.yaml", onlyThose, fault -> fail(fault.toString())))
                .isNotEqualTo(Utility.UNKNOWN);
    }

    @Test
    void theListShowsRatesAndWhichRidersHaveTheirs() {
        assertThat(gasbill("tariffs list").out())
                .containsPattern(
                        "456 +OR +transport +2021-01-16 +\\$300.00 +\\$0.15890 to \\$0.03121 a therm +\\$2,725.78")
                .containsPattern("439 .* 474 475\\* 476 477");
    }

    @Test
    void anExportedFileCanBeEditedAndGivenBack() throws IOException {
        gasbill("tariffs export ?", dir);
        Path file = dir.resolve("410.yaml");
        String exported = Files.readString(file);

        Files.writeString(file, exported.replace("0.67642", "0.70000"));
        assertThat(gasbill("tariffs list --tariffs ?", dir).out())
                .contains("$0.70000")
                .doesNotContain("$0.67642");

        Files.writeString(file, exported.replace("blocks", "bloks"));
        Result broken = gasbill("tariffs list --tariffs ?", dir);
        assertThat(broken.exitCode()).isEqualTo(2);
        assertThat(broken.err()).contains("410.yaml, line", "Did you mean blocks?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"init ?", "tariffs export ?", "generate --accounts 1 --month 2021-03 ?"})
    void aFolderWithFilesIsRefused(String command) throws IOException {
        Files.writeString(dir.resolve("accounts.csv"), "mine");

        Result typed = gasbill(command, dir);

        assertThat(typed.exitCode()).isEqualTo(2);
        assertThat(typed.err()).contains("is not empty");
        assertThat(dir.toFile().list()).containsExactly("accounts.csv");
    }

    @ParameterizedTest
    @CsvSource({
        "init --schedules 112 ?, Schedule 112 is not in the tariff book",
        "generate --accounts 5 --month 2021-02 ?, Start with 2021-03",
        "tariffs, Missing required subcommand"
    })
    void aRefusalWritesNothing(String command, String message) {
        Result typed = gasbill(command, dir.resolve("new"));

        assertThat(typed.exitCode()).isEqualTo(2);
        assertThat(typed.err()).contains(message);
        assertThat(dir).isEmptyDirectory();
    }
}
