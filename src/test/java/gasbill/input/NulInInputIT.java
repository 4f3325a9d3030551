package gasbill.input;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.Result;
import gasbill.testing.TestHome;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** PostgreSQL cannot store a NUL, so none may reach it from a file, whether as a value or quoted in a message. */
class NulInInputIT {
    @TempDir
    Path dir;

    @Test
    void aNulInACellIsReadAsASpace() {
        Input input = Input.sample(dir.resolve("in"))
                .replace("accounts.csv", "Maya Thornbury", "Maya\0Thornbury")
                .replace("2021-03/charges.csv", "Telemetry service", "Telemetry\0service")
                .replace("2021-03/payments.csv", "1000004,2021-03-05,86.27", "1000004,2021-03-05,8\0x");
        TestHome home = Db.POSTGRESQL.home(dir.resolve("home"));

        home.bill("2021-03", input, "--no-statements").exits(3);

        assertThat(home.run("explain", "--month", "2021-03", "--account", "1000001")
                        .exits(0)
                        .out())
                .contains("Maya Thornbury");
        assertThat(home.run("explain", "--month", "2021-03", "--account", "3000008")
                        .exits(0)
                        .out())
                .contains("Telemetry service");
        assertThat(home.out("2021-03").rows("exceptions.csv", "1000004").toString())
                .contains("\"8 x\"");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "name: \"Juniper\\0Gas\" | holds a control character",
                "\"na\\0me\": Juniper Gas | is not a known key",
                "name: Juniper\0Gas | characters that are not text"
            })
    void aNulInASettingIsRefused(String line, String cause) {
        Input input = Input.sample(dir.resolve("in")).replace("utility.yaml", "name: Juniper Valley Gas", line);

        Result run = Db.POSTGRESQL.home(dir.resolve("home")).bill("2021-03", input, "--no-statements");

        assertThat(run.exits(2).err()).contains("utility.yaml", cause);
    }
}
