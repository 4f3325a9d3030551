package gasbill.job;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.output.statement.StatementPaths;
import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.Result;
import gasbill.testing.TestHome;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** However late a bill is put right, the balances end as if it had been right from the start. */
class CorrectionsIT {
    private static final String MARCH = "2021-03";
    private static final String APRIL = "2021-04";
    private static final String MAY = "2021-05";
    private static final String COLUMNS =
            "account_id,month,reason,meter_id,period_start,period_end,therms,prior_read,current_read,therm_factor,dials";

    @TempDir
    static Path shared;

    static TestHome right;

    @TempDir
    Path dir;

    @BeforeAll
    static void billWithTheRightReads() {
        right = Db.H2.home(shared.resolve("home"));
        right.bill(MARCH, sample(shared), "--through", MAY, "--no-statements").exits(0);
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void wrongReadsCorrectedTwoMonthsLaterLeaveClosedMonthsAloneAndBalancesRight(Db db) throws IOException {
        TestHome home = db.home(dir.resolve("home"));
        Input input = sample(dir)
                // A home's two periods, a pool's member, and an account that is short of its annual minimum in April.
                .replace("2021-03/usage.csv", "6680,6734", "6680,6764")
                .replace("2021-04/usage.csv", "6734,6791", "6764,6791")
                .replace("2021-03/usage.csv", ",6537,", ",6560,")
                .replace("2021-03/daily.csv", "3000004,2021-03-09,289,", "3000004,2021-03-09,312,")
                .append("2021-05/daily.csv", "3000004,2021-03-09,289,222,,")
                .replace("2021-03/usage.csv", ",4131,", ",3131,")
                .write(
                        "2021-04/corrections.csv",
                        COLUMNS,
                        "3000006,2021-03,First try,T40659,2021-03-01,2021-04-01,3631,,,,")
                .write(
                        "2021-05/corrections.csv",
                        COLUMNS,
                        "1000001,2021-03,Meter misread,M865271,2021-02-16,2021-03-16,,6680,6734,1.043,4",
                        "1000001,2021-04,Meter misread,M865271,2021-03-16,2021-04-16,,6734,6791,1.038,4",
                        "3000004,2021-03,Telemetry fault,T65319,2021-03-01,2021-04-01,6537,,,,",
                        "3000006,2021-03,Second try,T40659,2021-03-01,2021-04-01,4131,,,,");
        home.bill(MARCH, input, "--through", APRIL).exits(0);
        List<Object> closed = closedMonths(home);
        assertThat(amountsDue(home, APRIL)).isNotEqualTo(amountsDue(right, APRIL));

        home.bill(MAY, input).exits(0);

        assertThat(closedMonths(home)).isEqualTo(closed);
        assertEndsRight(home);
        assertThat(home.out(MAY).rows("invoices.csv", "1000001"))
                .extracting(row -> row.get("kind"))
                .containsExactlyInAnyOrder("service", "credit", "rebill", "credit", "rebill");
        try (PDDocument statement = Loader.loadPDF(
                home.out(MAY).dir().resolve(StatementPaths.of("1000001")).toFile())) {
            assertThat(new PDFTextStripper().getText(statement)).contains("Meter misread");
        }
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void anAccountHeldOverAMonthsEndKeepsItsPaymentAndChargeAndIsBilledLater(Db db) {
        TestHome home = db.home(dir.resolve("home"));
        Input input = sample(dir)
                .replace("2021-03/usage.csv", "3409,3474", "3409,lots")
                .write(
                        "2021-05/corrections.csv",
                        COLUMNS,
                        "1000002,2021-03,Read came late,M724050,2021-02-04,2021-03-04,,3409,3474,1.043,4");
        home.bill(MARCH, input, "--no-statements").exits(3);
        assertThat(home.run("close", "--month", MARCH).exits(2).err()).contains("held");

        Result later =
                home.bill(APRIL, input, "--through", MAY, "--no-statements").exits(0);

        assertThat(later.err()).contains("2021-03 closes with 1 account STILL HELD");
        assertEndsRight(home);
    }

    /** The state's sales are given, since a correction does not reopen other accounts' switching shares. The deposit is left out, since its return depends on when a bill was paid. */
    private static Input sample(Path dir) {
        return Input.sample(dir.resolve("input"))
                .replace("accounts.csv", "150.00,2020-05-15", ",")
                .append("2021-03/charges.csv", "1000002,Returned check,25.00")
                .write(
                        "deferred-gas-costs.csv",
                        "state,month,deferred_cost,total_sales_therms",
                        "OR,2021-03,1480.00,25000",
                        "OR,2021-05,715.00,20000");
    }

    private static void assertEndsRight(TestHome home) {
        assertThat(amountsDue(home, MAY)).isEqualTo(amountsDue(right, MAY));
        assertThat(deferrals(home)).isEqualTo(deferrals(right));
        assertThat(home.out(MAY).rows("imbalances.csv"))
                .isEqualTo(right.out(MAY).rows("imbalances.csv"));
        home.run("verify").exits(0);
    }

    private static List<Object> closedMonths(TestHome home) {
        return List.of(
                home.out(MARCH).digests(),
                home.out(APRIL).digests(),
                home.query("""
                select m.account_id, m.fingerprint, m.run_id, m.bill_id, m.statement_id, m.ledger_balance,
                       cast(m.content as varchar) as month_content, cast(b.content as varchar) as bill_content
                from account_month m join account_bill b on b.bill_id = m.bill_id
                where m.billing_month < '2021-05' order by m.billing_month, m.account_id
                """),
                home.query("select * from decoupling_entry where billing_month < '2021-05' order by 1, 2"));
    }

    private static Map<String, String> amountsDue(TestHome home, String month) {
        return home.out(month).rows("statements.csv").stream()
                .collect(Collectors.toMap(row -> row.get("account_id"), row -> row.get("amount_due")));
    }

    private static Map<String, BigDecimal> deferrals(TestHome home) {
        return Stream.of(MARCH, APRIL, MAY)
                .flatMap(month -> home.out(month).rows("decoupling.csv").stream())
                .collect(Collectors.toMap(
                        row -> row.get("group"), row -> new BigDecimal(row.get("deferral")), BigDecimal::add));
    }
}
