package gasbill.job;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.home.Folders;
import gasbill.testing.Cli;
import gasbill.testing.DailyOffice;
import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.Result;
import gasbill.testing.TestHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A month that is billed a day at a time. */
class DailyRunIT {
    private static final String MONTH = DailyOffice.MONTH;

    @TempDir
    Path dir;

    @ParameterizedTest
    @EnumSource(Db.class)
    void aMonthWithWaitingAccountsSaysSoAndCannotBeClosed(Db db) throws IOException {
        DailyOffice office = DailyOffice.in(dir, db);
        office.input().remove(DailyOffice.USAGE, "2021-03-16");

        assertThat(office.bill("--as-of", "2021-03-05").exits(0).out())
                .contains("2 billed, 0 held, 0 flagged, 2 waiting", "issue --month 2021-03");
        assertThat(office.run("rerun").exits(0).out()).contains("Nothing changed");
        office.run("issue").exits(0);

        JsonNode status = JsonMapper.shared()
                .readTree(Files.readString(office.home().out(MONTH).dir().resolve("run.json")));
        assertThat(List.of(status.get("waiting").asInt(), status.get("issued").asInt()))
                .containsExactly(2, 2);
        assertThat(status.get("cycles")
                        .valueStream()
                        .map(cycle -> cycle.get("state").asString()))
                .containsExactly("issued", "waiting");
        assertThat(status.get("next").asString()).endsWith("--as-of 2021-03-19");
        assertThat(office.home().dir().resolve("gasbill.prom"))
                .content()
                .contains(
                        "gasbill_run_outcome{outcome=\"done\"} 1",
                        "gasbill_cycle_accounts{cycle=\"1\",month=\"2021-03\",state=\"issued\"} 2")
                .containsOnlyOnce("# TYPE gasbill_cycle_accounts");
        assertThat(office.run("explain", "--account", "C").exits(0).out())
                .contains("Waiting for its bill date, 2021-03-19");
        assertThat(office.run("close", "--allow-held").exits(2).err()).contains("2 accounts waiting");
        assertThat(office.home().bill("2021-04", office.input()).exits(2).err()).contains("2 accounts waiting");
        office.run("verify").exits(0);
        office.bill("--as-of", "2021-03-19").exits(3);
    }

    @Test
    void aMonthNeedsAUsageFileOnlyFromItsFirstBillDate() {
        DailyOffice office = DailyOffice.in(dir, Db.H2);
        Folders.delete(office.input().dir().resolve(MONTH));

        assertThat(office.bill("--as-of", "2021-03-04").exits(0).out()).contains("4 waiting");
        assertThat(office.bill("--as-of", "2021-03-05").exits(2).err()).contains("2021-03/usage.csv");
    }

    @Test
    void theCurrentMonthFinishesTheOneBeforeFirst() {
        YearMonth now = YearMonth.now(ZoneId.systemDefault());
        YearMonth before = now.minusMonths(1);
        Input input = new Input(dir.resolve("input"));
        TestHome home = Db.H2.home(dir.resolve("home"));
        Cli.run("generate", "--accounts", 30, "--month", before, "--through", now, input.dir())
                .exits(0);
        home.bill(before.toString(), input, "--as-of", before.atDay(10), "--no-statements")
                .exits(0);

        Result early = home.bill("current", input, "--as-of", before.atDay(20), "--no-statements")
                .exits(0);
        assertThat(early.err()).contains(now + " has not begun");
        assertThat(home.out(now.toString()).dir()).doesNotExist();

        home.bill("current", input, "--as-of", now.atDay(10), "--no-statements").exits(0);
        JsonNode months = home.run("status", "--json").exits(0).json().get("months");
        assertThat(months.get(0).get("state").asString()).isEqualTo("closed");
        assertThat(months.get(0).get("waiting").asInt()).isZero();
        assertThat(months.get(1).get("waiting").asInt()).isPositive();
    }

    /** The sample's May has a pool, a share of the month's own sales, plans, transfers and payments on every day. */
    @ParameterizedTest
    @EnumSource(Db.class)
    void aMonthBilledAndIssuedDayByDayEqualsOneCleanRun(Db db) {
        Input input = Input.sample(dir.resolve("input"));
        TestHome clean = Db.H2.home(dir.resolve("clean"));
        TestHome daily = db.home(dir.resolve("daily"));
        clean.bill(MONTH, input, "--through", "2021-05").exits(0);
        daily.bill(MONTH, input, "--through", "2021-04", "--no-statements").exits(0);
        List<String> payments = input.lines("2021-05/payments.csv");

        for (String day : List.of("2021-05-18", "2021-05-25", "2021-06-01")) {
            input.write(
                    "2021-05/payments.csv",
                    payments.stream()
                            .filter(row -> row.startsWith("payment_id") || row.split(",")[2].compareTo(day) <= 0)
                            .toArray(String[]::new));
            daily.bill("2021-05", input, "--as-of", day).exits(0);
            assertThat(daily.run("issue", "--month", "2021-05", "--include-flagged")
                            .exits(0)
                            .out())
                    .contains("Batch");
        }

        daily.out("2021-05").assertSameAs(clean.out("2021-05"));
        assertThat(daily.count("report_deliveries"))
                .isEqualTo(clean.out("2021-05").rows("statements.csv").size());
        assertThat(daily.count("replaced_statement")).isZero();
        daily.run("close", "--month", "2021-05").exits(0);
    }
}
