package gasbill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.Result;
import gasbill.testing.TestHome;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The demo in a home that has months already. */
class DemoIT {
    @TempDir
    Path dir;

    @Test
    void aSecondDemoGivesNoWarningAndNorDoesOneAfterTheLastMonthIsClosed() {
        TestHome home = Db.H2.home(dir);
        home.run("demo").exits(0);

        Result second = home.run("demo").exits(0);
        home.run("close", "--month", "2021-05").exits(0);
        Result third = home.run("demo").exits(0);

        assertThat(second.out()).contains("Nothing changed", "Open a home's statement");
        assertThat(third.out()).contains("billed and closed", "Open a home's statement");
        assertThat(second.out() + second.err() + third.out() + third.err()).doesNotContainIgnoringCase("warning");
    }

    @Test
    void theDemoLeavesAHomeWithRealMonthsAlone() {
        TestHome home = Db.H2.home(dir.resolve("real"));
        home.bill("2021-03", Input.sample(dir.resolve("input")), "--no-statements")
                .exits(0);

        assertThat(home.run("demo").exits(2).err()).contains("not the demo's");
        assertThat(home.out("2021-04").dir()).doesNotExist();
    }
}
