package gasbill.job;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.site.Site;
import gasbill.site.Visitor;
import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.Output;
import gasbill.testing.TestHome;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The sample's homes on schedule 410 were billed ten cents a therm too much for gas in February and March. */
class RebillsIT {
    private static final String MAY = "2021-05";
    private static final String FILE = MAY + "/rebills.csv";
    private static final String HEADER = "action,month,through,account_id,schedule,reason";
    private static final Pattern ADVICE = Pattern.compile("rebills.csv: (reprice.*)");

    @TempDir
    Path dir;

    @ParameterizedTest
    @EnumSource(Db.class)
    void theRowThatARunAdvisesLeavesEveryBalanceAsIfTheRateHadBeenRight(Db db) {
        Input input = Input.sample(dir.resolve("input")).write("late-charges.csv", "state,effective,percent");
        TestHome right = Db.H2.home(dir.resolve("right"));
        TestHome home = db.home(dir.resolve("home"));
        right.bill("2021-03", input, "--through", MAY, "--no-statements").exits(0);
        Input wrong = input.copyTo(dir.resolve("wrong")).append("rider-rates.csv", "461,410,2021-02-01,0.34,per_therm");
        assertThat(home.bill("2021-03", wrong, "--through", "2021-04", "--no-statements")
                        .exits(0)
                        .err())
                .doesNotContain("rebills.csv");

        List<String> advice = ADVICE.matcher(
                        home.bill(MAY, input, "--no-statements").exits(0).err())
                .results()
                .map(row -> row.group(1))
                .toList();
        assertThat(advice).containsExactly("reprice,2021-03,2021-04,,410,Rates corrected");
        input.write(FILE, HEADER, advice.get(0));
        assertThat(home.bill(MAY, input, "--dry-run").exits(0).out())
                .contains("restated for 18 accounts", "Largest changes");
        assertThat(home.bill(MAY, input).exits(0).err()).doesNotContain("rebills.csv");

        assertThat(balances(home)).isEqualTo(balances(right));
        assertThat(home.run("rerun", "--month", MAY).exits(0).out()).contains("Nothing changed");
        home.run("verify").exits(0);
    }

    @Test
    void aTaxThatOneTownLackedIsNoticed() {
        Input input = Input.sample(dir.resolve("input"));
        TestHome home = Db.H2.home(dir.resolve("home"));
        home.bill("2021-03", input, "--no-statements").exits(0);
        String town =
                new Output(input.dir()).rows("accounts.csv", "1000014").get(0).get("city");

        assertThat(home.bill("2021-04", input.append("taxes.csv", "OR,Nowhere,2020-01-01,2"), "--dry-run")
                        .exits(0)
                        .err())
                .doesNotContain("rebills.csv");
        assertThat(home.bill("2021-04", input.append("taxes.csv", "OR," + town + ",2020-01-01,2"), "--dry-run")
                        .exits(0)
                        .err())
                .contains("reprice,2021-03,2021-03,,410,");
    }

    @Test
    void aBadRowHoldsItsAccountOrRefusesTheRunAndNothingOfItIsApplied() {
        Input input = Input.sample(dir.resolve("input"));
        TestHome home = Db.H2.home(dir.resolve("home"));
        home.bill("2021-03", input, "--through", "2021-04", "--no-statements").exits(0);

        input.write(
                FILE,
                HEADER,
                "reprice,2021-03,2021-05,,,Why",
                "reprice,2021-02,2021-03,,,Why",
                "reprice,2021-03,,,999,Why",
                "reprice,2021-03,,,410,",
                "cancel,2021-03,,,,Why");
        assertThat(home.bill(MAY, input).exits(2).err())
                .contains(
                        "line 2: 2021-05 is not a closed month",
                        "line 3: 2021-02 is before the first month that Gasbill billed",
                        "line 4: Schedule 999 is not in the tariff book",
                        "line 5: reason is empty",
                        "line 6: a cancel applies to one account, whatever its schedule");

        input.write(
                FILE,
                HEADER,
                "cancel,2021-04,,1000001,,Good row",
                "cancel,2021-05,,1000001,,Why",
                "reprice,2021-03,,1000002,,",
                "cancel,2021-03,,77,,Why",
                "cancel,2021-03,,POOL-1,,Why");
        home.bill(MAY, input, "--no-statements").exits(3);
        assertThat(home.out(MAY).rows("exceptions.csv"))
                .extracting(row -> row.get("account_id") + " " + row.get("code"))
                .containsExactly(
                        "1000001 rebill_month", "1000002 missing_value", "77 unknown_account", "POOL-1 usage_for_pool");
        assertThat(home.out(MAY).rows("invoices.csv", "1000001")).isEmpty();
    }

    @Test
    void theAccrualIsInItsFileOnTheSiteAndInWhatVerifyChecks() {
        Input input = Input.sample(dir.resolve("input"));
        TestHome home = Db.H2.home(dir.resolve("home"));
        home.bill("2021-03", input, "--through", "2021-04", "--no-statements").exits(0);
        Money accrued = Money.sum(home.out("2021-04").rows("unbilled.csv"), row -> Money.dollars(row.get("revenue")));

        try (Site site = Visitor.open(home)) {
            assertThat(accrued.isPositive()).isTrue();
            assertThat(new Visitor(site.address()).read("/2021-04/journal")).contains("Then billed", accrued.display());
        }
        home.execute(
                "update month_total set total = total + 1 where billing_month = '2021-03' and measure = 'UNBILLED' and subject = '410' and detail = 'REVENUE'");
        assertThat(home.run("verify", "--month", "2021-04").exits(1).out())
                .contains("Unbilled revenue in the journals so far is "
                        + accrued.plus(Money.dollars("1")).display());
    }

    private static List<String> balances(TestHome home) {
        return Lists.map(
                home.out(MAY).rows("receivables.csv"), row -> row.get("account_id") + " " + row.get("balance"));
    }
}
