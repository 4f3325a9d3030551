package gasbill.job;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.value.Lists;
import gasbill.testing.DailyOffice;
import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.TestHome;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Meter M passes from A to B on March 15. */
class HandoverIT {
    private static final String READS =
            "account_id,meter_id,period_start,period_end,prior_read,current_read,therm_factor,dials,multiplier,estimated";
    private static final String PRESENT = "account_id,meter_id,period_end,current_read,multiplier";

    @TempDir
    Path dir;

    private TestHome home;
    private Input input;

    @BeforeEach
    void moveTheTenants() {
        DailyOffice office = DailyOffice.in(dir, Db.H2);
        home = office.home();
        input = office.input()
                .write("therm-factors.csv", "effective,factor", "2021-01-01,1")
                .write(
                        "accounts.csv",
                        "account_id,name,address,city,state,zip,schedule,service_start,service_end",
                        "A,Ada Example,1 Sample St,Medford,OR,97501,410,2020-01-01,2021-03-15",
                        "B,Ben Example,1 Sample St,Medford,OR,97501,410,2021-03-15,");
    }

    @Test
    void theFlagGivesARowThatPutsTheOldTenantsBillRight() {
        bill("2021-03", READS, "A,M,2021-02-15,2021-03-15,1000,1200,1,4,,yes");
        bill("2021-04", READS, "B,M,2021-03-15,2021-04-15,1100,1200,1,4,,");
        String flag = handovers("2021-04").get(0);

        assertThat(flag).contains("from account A to account B", "100 therms", "billed to both");
        input.write(
                "2021-04/corrections.csv",
                flag.substring(flag.indexOf("account_id,")).split(": "));
        home.bill("2021-04", input, "--no-statements").exits(0);
        assertThat(handovers("2021-04")).isEmpty();
        assertThat(totals("2021-04", "A")).containsExactly("-144.63", "77.57");
    }

    @Test
    void gasBetweenTwoPresentReadsOfOneDayIsBilledToNeither() {
        bill("2021-03", PRESENT, "A,M,2021-02-15,1000,", "A,M,2021-03-15,1100,", "B,M,2021-03-15,1130,");

        assertThat(handovers("2021-03"))
                .singleElement()
                .asString()
                .contains("30 therms", "neither", "current_read of account A in 2021-03/usage.csv");
    }

    @Test
    void aTenantWithNoOpeningReadStartsFromTheLastOnesFinalReadAndMultiplier() {
        bill("2021-03", PRESENT, "A,M,2021-02-15,1000,10", "A,M,2021-03-15,1010,");
        bill("2021-04", PRESENT, "B,M,2021-04-15,1015,");

        assertThat(totals("2021-04", "B")).containsExactly("44.03");
        assertThat(home.out("2021-04").rows("flags.csv", "B")).isEmpty();
    }

    @Test
    void soDoesOneWhoseFirstReadIsInTheSameMonth() {
        bill("2021-03", PRESENT, "A,M,2021-02-15,1000,10", "A,M,2021-03-15,1010,", "B,M,2021-03-31,1015,");

        assertThat(home.out("2021-03").rows("invoices.csv", "B"))
                .extracting(row -> row.get("period_start") + " " + row.get("therms"))
                .containsExactly("2021-03-15 50.000");
    }

    /** From 9990 round to 0005 is 15 units, and the 3 before them are nobody's. */
    @Test
    void aTenantWithAnOpeningReadStillTakesTheMetersDialsAndMultiplier() {
        bill(
                "2021-03",
                PRESENT + ",dials",
                "A,M,2021-02-15,9980,10,4",
                "A,M,2021-03-15,9987,,",
                "B,M,2021-03-15,9990,,");
        bill("2021-04", PRESENT, "B,M,2021-04-15,5,");

        assertThat(handovers("2021-03")).singleElement().asString().contains("30 therms");
        assertThat(home.out("2021-04").rows("invoices.csv", "B"))
                .extracting(row -> row.get("therms"))
                .containsExactly("150.000");
    }

    /** From 9990 round to 0005 is 15 units of 10. */
    @Test
    void andSoDoesOneWhoComesAfterMonthsOfVacancy() {
        input.replace("accounts.csv", "410,2021-03-15,", "410,2021-06-10,")
                .append("decoupling-baseline.csv", "1,2021-05,25,4", "1,2021-06,25,4", "1,2021-07,25,4");
        bill("2021-03", PRESENT + ",dials", "A,M,2021-02-15,9980,10,4", "A,M,2021-03-15,9987,,");
        bill("2021-04", PRESENT);
        bill("2021-05", PRESENT);
        bill("2021-06", PRESENT, "B,M,2021-06-10,9990,");
        bill("2021-07", PRESENT, "B,M,2021-07-10,5,");

        assertThat(home.out("2021-07").rows("invoices.csv", "B"))
                .extracting(row -> row.get("therms"))
                .containsExactly("150.000");
    }

    @Test
    void aTenantStartsFromAFinalReadThatWaitsBehindAnIssuedBill() {
        readTheOldTenantOutAfterIssue();
        bill("2021-04", PRESENT, "B,M,2021-04-15,1100,");

        assertThat(home.out("2021-04").rows("invoices.csv", "B"))
                .extracting(row -> row.get("period_start") + " " + row.get("therms"))
                .containsExactly("2021-03-30 10.000");
    }

    @Test
    void andIsFlaggedIfItsOwnReadDiffersFromThatOne() {
        readTheOldTenantOutAfterIssue();
        String next = "B,M,2021-03-30,2021-04-15,1070,1100,1,4,,";
        bill("2021-04", READS, next);

        assertThat(handovers("2021-04")).singleElement().asString().contains("20 therms", "both", "usage of 2021-04");
        bill("2021-04", READS, next, "A,M,2021-03-15,2021-03-30,1050,1070,1,4,,");
        assertThat(handovers("2021-04")).isEmpty();
        assertThat(home.out("2021-04").rows("invoices.csv", "A"))
                .extracting(row -> row.get("therms"))
                .containsExactly("20.000");
    }

    @Test
    void orFromOneThatWaitedAndHasSinceBeenBilled() {
        readTheOldTenantOutAfterIssue();
        home.bill("2021-04", input.write("2021-04/usage.csv", PRESENT), "--no-statements")
                .exits(3);
        input.append("decoupling-baseline.csv", "1,2021-05,25,4");
        bill("2021-05", PRESENT, "B,M,2021-05-15,1150,");

        assertThat(home.out("2021-05").rows("invoices.csv", "B"))
                .extracting(row -> row.get("period_start") + " " + row.get("therms"))
                .containsExactly("2021-03-30 60.000");
    }

    @Test
    void twoAccountsWhosePresentReadsCountTheSameGasAreHeld() {
        input.replace("accounts.csv", "2021-03-15,", "2020-01-01,")
                .write(
                        "2021-03/usage.csv",
                        PRESENT,
                        "A,M,2021-02-15,1000,",
                        "A,M,2021-03-15,1100,",
                        "B,M,2021-02-15,1000,",
                        "B,M,2021-03-15,1100,");

        home.bill("2021-03", input, "--no-statements").exits(3);
        assertThat(home.out("2021-03").rows("exceptions.csv"))
                .extracting(row -> row.get("code"))
                .containsExactly("shared_meter", "shared_meter");
    }

    private void readTheOldTenantOutAfterIssue() {
        String march = "A,M,2021-02-15,2021-03-15,1000,1050,1,4,,";
        input.replace("accounts.csv", "2020-01-01,2021-03-15", "2020-01-01,2021-03-30")
                .replace("accounts.csv", "410,2021-03-15,", "410,2021-03-30,");
        home.bill("2021-03", input.write("2021-03/usage.csv", READS, march)).exits(0);
        home.run("issue", "--month", "2021-03").exits(0);
        bill("2021-03", READS, march, "A,M,2021-03-15,2021-03-30,1050,1090,1,4,,");
    }

    private void bill(String month, String... rows) {
        home.bill(month, input.write(month + "/usage.csv", rows), "--no-statements")
                .exits(0);
    }

    private List<String> handovers(String month) {
        return home.out(month).rows("flags.csv", "B").stream()
                .filter(row -> row.get("code").equals("handover_read"))
                .map(row -> row.get("message"))
                .toList();
    }

    private List<String> totals(String month, String account) {
        return Lists.map(home.out(month).rows("invoices.csv", account), row -> row.get("total"));
    }
}
