package gasbill.job;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.testing.DailyOffice;
import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.Output;
import gasbill.testing.Result;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Four homes use 200 therms a month, which recover $50.00 of gas cost and $4.00 of the old balance. */
class GasCostIT {
    private static final String COSTS = "gas-costs.csv";
    private static final String HEADER = "state,month,actual_cost,interest_percent,opening_balance";

    @TempDir
    Path dir;

    private DailyOffice office;

    @ParameterizedTest
    @EnumSource
    void aCostMayComeUntilItsMonthIsSigned(Db db) {
        open(db).withSettings("books-by-date: true");
        office.input().write(COSTS, HEADER, "OR,2021-03,,12,1000");
        assertThat(office.bill("--no-statements").exits(0).err()).contains("no actual_cost for OR in 2021-03");
        assertThat(office.run("close").exits(2).err()).contains("OR has no actual cost", COSTS);
        office.billApril("--no-statements").exits(0);
        assertThat(closing("2021-04")).isEqualTo("1000.00");

        office.input().write(COSTS, HEADER, "OR,2021-03,80,12,1000", "OR,2021-04,20,12,");
        assertThat(office.billApril("--no-statements").exits(0).err()).doesNotContain(COSTS);
        assertThat(List.of(closing("2021-03"), closing("2021-04"))).containsExactly("1036.13", "1012.32");
        assertThat(office.home().out("2021-03").rows("journal.csv"))
                .extracting(row -> row.get("gl_account"))
                .contains("191", "805.1");
        assertThat(
                        office.home()
                                .count(
                                        "report_gas_cost where billing_month = '2021-04' and deferral = -30 and closing_balance = 1012.32"))
                .isOne();
        office.run("close").exits(0);

        office.input().replace(COSTS, "80", "90");
        assertThat(office.billApril("--no-statements").exits(0).err())
                .contains("gas-costs.csv, line 2", "fixed with an actual cost of $80.00");
        assertThat(closing("2021-04")).isEqualTo("1012.32");
        office.home().run("verify").exits(0);
        office.home().execute("update gas_cost_entry set recovered = 49 where billing_month = '2021-04'");
        Result damaged = office.home().run("verify").exits(1);
        assertThat(damaged.out() + damaged.err()).contains("gas_cost_entry");
    }

    @Test
    void aMonthThatWasFixedWithNoCostCanBeSignedOnceALaterOneHasIt() {
        open(Db.H2).input().write(COSTS, HEADER, "OR,2021-03,,12,1000", "OR,2021-04,20,12,");
        office.bill("--no-statements").exits(0);
        office.billApril("--no-statements").exits(0);
        office.run("close").exits(2);
        office.input().replace(COSTS, "2021-03,", "2021-03,80");
        office.billApril("--no-statements").exits(0);

        assertThat(List.of(closing("2021-03"), closing("2021-04"))).containsExactly("1000.00", "1001.96");
        office.run("close").exits(0);
        office.home().run("verify").exits(0);
    }

    @Test
    void lastMonthsEntryStandsWhenItsRowLeavesTheFile() {
        open(Db.H2).withSettings("books-by-date: true");
        office.input().write(COSTS, HEADER, "OR,2021-03,80,12,1000");
        office.bill("--no-statements").exits(0);
        office.input().write(COSTS, HEADER, "OR,2021-04,20,12,");
        office.billApril("--no-statements").exits(0);

        assertThat(List.of(closing("2021-03"), closing("2021-04"))).containsExactly("1036.13", "1012.32");
        office.home().run("verify").exits(0);
    }

    @Test
    void aRepriceToAnotherCityTakesTheTaxBackFromTheFirst() {
        office = DailyOffice.in(dir, Db.H2);
        office.input()
                .write(
                        "taxes.csv",
                        "state,city,effective,percent",
                        "OR,Medford,2020-01-01,10",
                        "OR,Ashland,2020-01-01,5");
        office.bill("--no-statements").exits(0);
        office.input()
                .replace("accounts.csv", "2 Sample St,Medford", "2 Sample St,Ashland")
                .write("2021-04/rebills.csv", "action,month,account_id,reason", "reprice,2021-03,B,Wrong city");
        office.billApril("--no-statements").exits(0);

        // Each bill is $44.03. Ashland has B's two months, and Medford three homes less B's March.
        assertThat(office.home().out("2021-04").rows("tax-return.csv"))
                .extracting(row ->
                        String.join(" ", row.get("area"), row.get("gross"), row.get("exempt"), row.get("amount")))
                .containsExactly("Ashland 88.06 0.00 4.40", "Medford 88.06 0.00 8.80");
        office.home().run("verify").exits(0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "OR,2021-03,70,12, | line 2 has the same state and month",
                "ID,2021-03,70,12, | but no schedule is in that state",
                "OR,2021-04,70,120, | over 100 percent"
            })
    void aBadRowRefusesTheRun(String row, String cause) {
        open(Db.H2).input().write(COSTS, HEADER, "OR,2021-03,80,12,1000", row);

        assertThat(office.bill().exits(2).err()).contains("gas-costs.csv, line 3", cause);
    }

    @Test
    void aRiderThatNoScheduleHasRefusesTheRun() {
        open(Db.H2).input().write(COSTS, HEADER, "OR,2021-03,80,12,1000");
        Input tariffs = new Input(dir.resolve("tariffs"))
                .write(
                        "oregon.yaml",
                        "state: OR",
                        "rules: [{effective: 2021-01-01, gas-cost: {rider: 416, adjustment-rider: 462}}]");

        assertThat(office.bill("--tariffs", tariffs.dir()).exits(2).err())
                .contains("rider 416", "none of the state's schedules");
    }

    @Test
    void aFilingGivesBothRatesAndTheirEffectOverSeveralMonths() {
        open(Db.H2).input().write(COSTS, HEADER, "OR,2021-03,80,12,1000", "OR,2021-04,20,12,");
        office.bill("--no-statements").exits(0);
        office.billApril("--no-statements").exits(0);
        Path filing = new Input(dir)
                .write("filing.csv", "state,forecast_cost,forecast_therms", "OR,9000,30000")
                .dir()
                .resolve("filing.csv");
        Output studies = new Output(office.home().dir().resolve("studies"));

        // 1,012.32 over 30,000 therms is 0.033744.
        assertThat(office.home()
                        .run("gas-cost", "filing", "--effective", "2021-11-01", "--month", "2021-04", filing)
                        .exits(0)
                        .out())
                .contains("$0.30000", "$0.03374", "$0.12");
        assertThat(studies.rows("rider-rates.csv"))
                .filteredOn(row -> row.get("schedule").equals("410"))
                .extracting(row -> row.get("rider") + " " + row.get("rate"))
                .containsExactly("461 0.30000", "462 0.03374");

        // A month of 50 therms goes from 12.50 + 1.00 to 15.00 + 1.69.
        assertThat(office.run(
                                "simulate",
                                "--through",
                                "2021-04",
                                "--as-if-in-force",
                                "--rider-rates",
                                studies.dir().resolve("rider-rates.csv"))
                        .exits(0)
                        .out())
                .contains("2021-03 to 2021-04", "$25.52", "The typical home");
        assertThat(studies.rows("simulation-2021-03-to-2021-04.csv"))
                .extracting(row -> row.get("therms") + " " + row.get("billed") + " " + row.get("change"))
                .hasSize(4)
                .containsOnly("100.000 115.06 6.38");
    }

    @Test
    void theSalesReportReadsBillsOnlyWhereTheTotalsLackItsFigures() {
        open(Db.H2).bill("--no-statements").exits(0);
        office.billApril("--no-statements").exits(0);
        office.home().execute("delete from month_total where billing_month = '2021-03' and measure like 'SALES%'");
        office.home().execute("update month_total set total = 1000 where measure = 'SALES_REVENUE'");
        office.home()
                .run("report", "sales", "--month", "2021-03", "--through", "2021-04", "--heat-content", "1.25")
                .exits(0);

        // March's four bills of $57.53, and April's total as it was altered.
        assertThat(new Output(office.home().dir().resolve("studies")).rows("sales.csv"))
                .extracting(row -> String.join(" ", row.get("customers"), row.get("mcf"), row.get("revenue")))
                .containsExactly("4 32 1230.12");
        assertThat(office.home()
                        .run("report", "sales", "--month", "2021-03", "--heat-content", "1037")
                        .exits(2)
                        .err())
                .contains("give 1.037");
        assertThat(office.home()
                        .run("report", "sales", "--month", "2021-03", "--through", "2021-05", "--heat-content", "1")
                        .exits(2)
                        .err())
                .contains("2021-05 has not been billed");
    }

    private DailyOffice open(Db db) {
        office = DailyOffice.in(dir, db);
        office.input()
                .replace("rider-rates.csv", "461,410,2021-01-16,0", "461,410,2021-01-16,0.25")
                .replace("rider-rates.csv", "462,410,2021-01-16,0", "462,410,2021-01-16,0.02");
        return office;
    }

    private String closing(String month) {
        return office.home().out(month).rows("gas-cost.csv").get(0).get("closing_balance");
    }
}
