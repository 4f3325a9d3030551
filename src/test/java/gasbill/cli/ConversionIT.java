package gasbill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.value.Lists;
import gasbill.testing.Cli;
import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.Output;
import gasbill.testing.TestHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the manual's "Moving from an older system", for a home in mid-plan and one in arrears. */
class ConversionIT {
    @TempDir
    Path dir;

    @Test
    void aParallelRunAgreesOnlyOnceTheOpeningFiguresAreBrought() throws IOException {
        Input input = new Input(dir.resolve("input"));
        TestHome home = Db.H2.home(dir.resolve("home"));
        Cli.run("init", "--schedules", "410,420", "--month", "2021-03", input.dir())
                .exits(0);
        try (Stream<Path> files = Files.walk(input.dir())) {
            assertThat(files.filter(Files::isRegularFile)
                            .map(file -> input.dir().relativize(file).toString()))
                    .containsExactlyInAnyOrder(
                            "utility.yaml",
                            "accounts.csv",
                            "rider-rates.csv",
                            "taxes.csv",
                            "decoupling-baseline.csv",
                            "2021-03/usage.csv",
                            "2021-03/payments.csv");
        }
        input.replace("rider-rates.csv", ",,", ",0,")
                .replace("decoupling-baseline.csv", ",,,", ",30,4,")
                .write("programs.csv", "account_id,program,start,amount", "A,level_plan,2020-09,85")
                .write("late-charges.csv", "state,effective,percent", "OR,2021-01-01,2")
                .write("therm-factors.csv", "effective,factor", "2021-01-01,1")
                .write(
                        "2021-03/usage.csv",
                        "account_id,meter_id,period_end,current_read",
                        "A,M1,2021-02-15,1000",
                        "A,M1,2021-03-15,1050",
                        "B,M2,2021-02-15,0",
                        "B,M2,2021-03-15,50")
                // A owes one payment of 85 and this month's. B owes 300, 2% on it, and 44.03.
                .write(
                        "../old-bills.csv",
                        "account_id,total,amount_due,past_due",
                        "A,44.03,170.00,0",
                        "B,50.03,350.03,300.00");

        assertThat(compared(home, accounts(input, ",,,", ",,,"))).containsExactly("B differs", "A differs");
        assertThat(compared(home, accounts(input, "-210.00,,,", ",2021-03-20,100.00,50.00")))
                .containsExactly("A same", "B same");
        home.run("verify").exits(0);
    }

    private static Input accounts(Input input, String partsOfA, String partsOfB) {
        return input.write(
                "accounts.csv",
                "account_id,name,address,city,state,zip,schedule,service_start,opening_balance,opening_deferred,opening_due_date,opening_31_60,opening_over_90",
                "A,Ada Example,1 Sample St,Medford,OR,97501,410,2020-01-01,-125.00," + partsOfA,
                "B,Ben Example,2 Sample St,Medford,OR,97501,410,2020-01-01,300.00," + partsOfB);
    }

    private List<String> compared(TestHome home, Input input) {
        home.bill("2021-03", input, "--no-statements").exits(0);
        home.run("compare", "--month", "2021-03", dir.resolve("old-bills.csv")).exits(0);
        return Lists.map(
                new Output(home.dir().resolve("studies")).rows("comparison-2021-03.csv"),
                row -> row.get("account_id") + " " + row.get("outcome"));
    }
}
