package gasbill.job;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.output.statement.PrintedPages;
import gasbill.output.statement.StatementPaths;
import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.TestHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LetterheadIT {

    @TempDir
    Path dir;

    @Test
    void runAndIssueWarnOfWhatABillLacksAndTheRemedyWorks() throws IOException {
        Input input = Input.sample(dir.resolve("input"))
                .remove("utility.yaml", "hours:")
                .remove("utility.yaml", "emergency-phone:");
        TestHome home = Db.H2.home(dir.resolve("home"));
        String warning = "Warning: utility.yaml has no hours and no emergency-phone, which a bill must show.";

        assertThat(home.bill("2021-03", input).exits(0).err()).contains(warning);
        assertThat(home.run("issue", "--month", "2021-03").exits(0).err()).contains(warning, "recall it");
        assertThat(home.run("issue", "--month", "2021-03").exits(0).err())
                .as("nothing to issue")
                .doesNotContain("Warning");

        home.run("recall", "--month", "2021-03", "--batch", 1, "--reason", "No hours")
                .exits(0);
        input.append("utility.yaml", "hours: Weekdays", "emergency-phone: 800-555-0111");

        assertThat(home.bill("2021-03", input).exits(0).err()).doesNotContain("Warning");
        assertThat(home.run("issue", "--month", "2021-03").exits(0).err()).doesNotContain("Warning");
        byte[] pdf = Files.readAllBytes(home.out("2021-03").dir().resolve(StatementPaths.of("1000001")));
        assertThat(PrintedPages.text(pdf)).contains("Weekdays", "call 800-555-0111");
    }

    @Test
    void issueWarnsOfAPlaceholderInStatementsThatItPrintsItself() {
        Input input = Input.sample(dir.resolve("input")).remove("utility.yaml", "name:");
        TestHome home = Db.H2.home(dir.resolve("home"));

        assertThat(home.bill("2021-03", input, "--no-statements").exits(0).err())
                .doesNotContain("Warning");
        assertThat(home.run("issue", "--month", "2021-03").exits(0).err()).contains("statements carry a placeholder");
    }
}
