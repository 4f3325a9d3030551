package gasbill.job;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.testing.Cli;
import gasbill.testing.Db;
import gasbill.testing.Drill;
import gasbill.testing.Input;
import gasbill.testing.Jar;
import gasbill.testing.TestHome;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The largest correction that an account can have, made to every account at once. */
@Drill
class LongRepriceIT {
    private static final String FIRST = "2021-03";
    private static final String LAST_CLOSED = "2024-02";
    private static final String OPEN = "2024-03";

    @Test
    void thirtySixMonthsOfTwoHundredAccountsFitASmallHeap(@TempDir Path dir) {
        Input input = new Input(dir.resolve("input"));
        TestHome home = Db.H2.home(dir.resolve("home"));
        Cli.run("generate", "--accounts", 200, "--month", FIRST, "--through", OPEN, input.dir())
                .exits(0);
        home.bill(FIRST, input, "--through", LAST_CLOSED, "--no-statements").exits(0);
        input.append("rider-rates.csv", "462,410,2021-01-20,0.05,per_therm")
                .write(
                        OPEN + "/rebills.csv",
                        "action,month,through,reason",
                        "reprice," + FIRST + "," + LAST_CLOSED + ",Late rider");

        Jar.startWith(List.of("-Xmx256m"), home.words("run", "--month", OPEN, "--input", input.dir()))
                .await()
                .exits(0);

        assertThat(home.query("select count(*) as n from report_invoices where kind = 'rebill' group by account_id"))
                .hasSizeGreaterThan(100)
                .anyMatch(account -> ((Number) account.get("n")).intValue() == 36);
        home.run("verify").exits(0);
    }
}
