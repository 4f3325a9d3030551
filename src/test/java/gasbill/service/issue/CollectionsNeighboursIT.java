package gasbill.service.issue;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.testing.Input;
import gasbill.testing.Output;
import gasbill.testing.Result;
import gasbill.testing.TestHome;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Notices beside the other commands. A and B are each billed 201.65 on April 1, which is due on April 21. */
class CollectionsNeighboursIT {
    private static final String PAYMENTS = "payment_id,account_id,date,amount";

    @TempDir
    Path dir;

    private Input input;
    private TestHome home;

    @BeforeEach
    void billMarch() {
        input = new Input(dir.resolve("input"));
        home = new TestHome(dir.resolve("home"), null);
        input.write(
                "tariffs/g.yaml",
                "schedule: G",
                "name: General",
                "state: OR",
                "service: sales",
                "versions: [{effective: 2020-01-01, customer-charge: 1.65, blocks: [{rate: 1}]}]");
        input.write(
                "accounts.csv",
                "account_id,name,address,city,state,zip,schedule,service_start",
                "A,Sample Customer A,1 Example St,Medford,OR,97501,G,2020-01-01",
                "B,Sample Customer B,2 Example St,Medford,OR,97501,G,2020-01-01");
        input.write("utility.yaml", "name: Example Gas", "notice-text: Call us to arrange instalments.");
        input.write(
                "notice-steps.csv",
                "state,step,name,after_days,least_amount,disconnect_days",
                "OR,1,Reminder,5,50,",
                "OR,2,Final notice,3,50,7");
        writeUsage("2021-03", "2021-02-15,2021-03-15");
        writeUsage("2021-04", "2021-03-15,2021-04-15");
        run("2021-03", "2021-04-01");
    }

    @Test
    void aDryRunAfterARestoreKnowsTheNoticesThatHaveLeft() {
        home.run("backup", dir.resolve("backup.zip")).exits(0);
        assertThat(noticesOn("2021-04-26")).containsExactly("A 1 201.65", "B 1 201.65");
        home.run("restore", dir.resolve("backup.zip"), "--replace").exits(0);

        assertThat(dryRun("2021-04-27").out()).contains("0 would get a notice");
        assertThat(dryRun("2021-04-29").out()).contains("2. Final notice").doesNotContain("Reminder");
        assertThat(noticesOn("2021-04-29")).containsExactly("A 2 201.65", "B 2 201.65");
    }

    @Test
    void aPaymentThatARestoreForgotIsWarnedOf() {
        home.run("backup", dir.resolve("backup.zip")).exits(0);
        input.write("2021-04/payments.csv", PAYMENTS, "P1,A,2021-04-20,201.65");
        run("2021-04", "2021-04-25");
        home.run("restore", dir.resolve("backup.zip"), "--replace").exits(0);

        assertThat(dryRun("2021-04-26").err()).contains("No run has read 2021-04/payments.csv");
    }

    @Test
    void aLateRowInAClosedMonthIsWarnedOfUntilARunHasPostedIt() {
        run("2021-04", "2021-04-25");
        input.write("2021-03/payments.csv", PAYMENTS, "P1,A,2021-03-30,201.65");

        assertThat(dryRun("2021-04-26").err()).contains("No run has read 2021-03/payments.csv");
        run("2021-04", "2021-04-26");
        assertThat(dryRun("2021-04-26").err()).doesNotContain("No run has read");
        assertThat(noticesOn("2021-04-26")).containsExactly("B 1 201.65");
    }

    @Test
    void aRecalledStatementDrawsNoNotice() {
        home.run("issue", "--month", "2021-03").exits(0);
        home.run("recall", "--month", "2021-03", "--account", "A", "--reason", "Wrong read")
                .exits(0);

        assertThat(noticesOn("2021-04-26")).containsExactly("B 1 201.65");
    }

    /** Mail of April 15 is due twenty days later, on May 5. */
    @Test
    void theStepsCountFromADueDateThatWasMoved() {
        home.run("issue", "--month", "2021-03", "--date", "2021-04-15").exits(0);
        run("2021-04", "2021-04-25");

        assertThat(noticesOn("2021-05-09")).isEmpty();
        assertThat(noticesOn("2021-05-10")).containsExactly("A 1 201.65", "B 1 201.65");
    }

    @Test
    void aProtectionThatComesAfterIssueCounts() {
        home.run("issue", "--month", "2021-03").exits(0);
        input.write(
                "protections.csv",
                "account_id,kind,start,end,amount",
                "A,medical,2021-04-20,2021-05-20,",
                "B,pledge,2021-04-20,2021-05-20,100");
        run("2021-03", "2021-04-25");

        assertThat(noticesOn("2021-04-26")).containsExactly("B 1 101.65");
    }

    @Test
    void aMonthThatIsClosedKeepsItsFiles() {
        home.run("close", "--month", "2021-03", "--by", "Sample Controller").exits(0);
        var before = home.out("2021-03").digests();

        assertThat(noticesOn("2021-04-26")).hasSize(2);
        assertThat(home.out("2021-03").digests()).isEqualTo(before);
        home.run("verify").exits(0);
    }

    /** The second bill of April 12 returns 100.00, with 42 days' interest at a cent a day. */
    @Test
    void aSecondBillReturnsTheDepositOnce() {
        input.write("deposit-rates.csv", "state,effective,percent", "OR,2020-01-01,3.65");
        input.write("utility.yaml", "name: Example Gas", "notice-text: Call us.", "settings: {final-bill-days: 2}");
        input.write(
                "cycles.csv",
                "cycle,month,read_date,bill_date",
                "1,2021-03,2021-03-15,2021-03-17",
                "2,2021-03,2021-04-12,2021-04-14");
        writeMover("");
        input.write(
                "2021-03/adjustments.csv", "adjustment_id,account_id,date,kind,amount", "D1,A,2021-03-01,deposit,100");
        run("2021-03", "2021-03-17");
        home.run("issue", "--month", "2021-03", "--cycle", "1").exits(0);
        writeMover("2021-04-10");
        input.write(
                "2021-03/usage-final.csv", "account_id,period_start,period_end,therms", "A,2021-03-15,2021-04-10,20");
        run("2021-03", "2021-04-14");
        home.run("issue", "--month", "2021-03", "--include-flagged").exits(0);
        run("2021-03", "2021-04-15");

        assertThat(home.out("2021-03").rows("entries.csv", "A"))
                .map(row -> row.get("kind") + " " + row.get("amount"))
                .containsExactlyInAnyOrder("deposit 100.00", "deposit_interest -0.42", "deposit_return -100.00");
        assertThat(home.out("2021-03").rows("deposits.csv")).isEmpty();
        home.run("verify").exits(0);
    }

    private void writeMover(String serviceEnd) {
        input.write(
                "accounts.csv",
                "account_id,name,address,city,state,zip,schedule,service_start,cycle,service_end",
                "A,Sample Customer A,1 Example St,Medford,OR,97501,G,2020-01-01,1," + serviceEnd,
                "B,Sample Customer B,2 Example St,Medford,OR,97501,G,2020-01-01,2,");
    }

    private void writeUsage(String month, String period) {
        input.write(
                month + "/usage.csv",
                "account_id,period_start,period_end,therms",
                "A," + period + ",200",
                "B," + period + ",200");
    }

    private void run(String month, String asOf) {
        home.bill(month, input, "--as-of", asOf, "--tariffs", input.dir().resolve("tariffs"), "--no-statements")
                .exits(0);
    }

    private Result dryRun(String day) {
        return home.run("notices", "--date", day, "--dry-run").exits(0);
    }

    private List<String> noticesOn(String day) {
        home.run("notices", "--date", day).exits(0);
        return new Output(home.dir().resolve("outbox/notices-" + day))
                .rows("manifest.csv").stream()
                        .map(row -> row.get("account_id") + " " + row.get("step") + " " + row.get("amount"))
                        .toList();
    }
}
