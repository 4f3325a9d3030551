package gasbill.service.issue;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.value.Lists;
import gasbill.home.Folders;
import gasbill.output.statement.PrintedPages;
import gasbill.testing.DailyOffice;
import gasbill.testing.Db;
import gasbill.testing.Output;
import gasbill.testing.TestHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import org.apache.commons.io.function.Uncheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A and B are billed $44.03 on March 5, due March 25. A's three more days and 10 therms cost 1.05 + 6.76 − 0.06 = $7.75. */
class DeliveryIT {
    @TempDir
    Path dir;

    private DailyOffice office;

    @ParameterizedTest
    @EnumSource
    void aLateBatchMovesTheDueDateEverywhere(Db db) {
        office = DailyOffice.in(dir, db);
        office.bill("--as-of", "2021-03-05", "--print-bundles").exits(0);
        assertThat(office.run("issue", "--date", "2021-03-29").exits(0).out()).contains("moved on 2 statements");
        assertThat(cells(office.batch(1), "manifest.csv", "due_date")).containsExactly("2021-04-18", "2021-04-18");
        assertThat(cells(office.batch(1), "autopay.csv", "date")).containsExactly("2021-04-18");
        assertThat(cells(march(), "statements.csv", "due_date")).containsExactly("2021-04-18", "2021-04-18");
        assertThat(textOf(fileOf(1, "A"))).contains("April 18, 2021").doesNotContain("March 25");
        office.run("verify").exits(0);
        office.bill().exits(0);
        assertThat(march().rows("flags.csv", "A")).isEmpty();
        office.billApril().exits(0);
        assertThat(pastDueInApril("A")).isEqualTo("0.00");
    }

    @Test
    void aClosedMonthKeepsItsFilesAndTheBatchHasTheRedatedStatement() {
        office = DailyOffice.in(dir, Db.H2);
        office.bill().exits(0);
        office.run("close").exits(0);
        SortedMap<String, String> signed = march().digests();
        office.run("issue", "--date", "2021-04-02").exits(0);
        assertThat(march().digests()).isEqualTo(signed);
        assertThat(textOf(fileOf(1, "A"))).contains("April 22, 2021");
        assertThat(office.run("explain", "--account", "A").exits(0).out()).contains("due on 2021-04-22");
        office.billApril().exits(0);
        assertThat(pastDueInApril("A")).isEqualTo("0.00");
    }

    @Test
    void aStatementThatWasLeftOutIsCountedAndNeverPastDue() {
        office = DailyOffice.in(dir, Db.H2);
        office.bill("--as-of", "2021-03-19").exits(0);
        office.run("issue", "--cycle", "02").exits(0);
        assertThat(office.run("status", "--json").json().get("undelivered").asInt())
                .isEqualTo(2);
        assertThat(office.home().dir().resolve("gasbill.prom"))
                .content()
                .contains("gasbill_statements_undelivered{month=\"2021-03\"} 2.0");
        office.billApril().exits(0);
        assertThat(pastDueInApril("A")).isEqualTo("0.00");
        assertThat(pastDueInApril("C")).isEqualTo("44.03");
    }

    @ParameterizedTest
    @EnumSource
    void anEmailThatBouncedIsDrawnOnlyWhenItsPaperCopyFallsDue(Db db) {
        office = DailyOffice.in(dir, db).withSettings("draw-on-due-date: true");
        office.bill("--as-of", "2021-03-05").exits(0);
        office.run("issue").exits(0);
        office.run("bounce", "--account", "B", "--reason", "Mailbox closed").exits(0);
        Path outbox = office.home().home().outbox();
        office.home().run("draw", "--date", "2021-03-25").exits(0);
        assertThat(outbox.resolve("draws-2021-03-25")).doesNotExist();
        office.run("issue", "--date", "2021-03-29").exits(0);
        office.home().run("draw", "--date", "2021-04-18").exits(0);
        assertThat(cells(new Output(outbox.resolve("draws-2021-04-18")), "autopay.csv", "amount"))
                .containsExactly("44.03");
    }

    @ParameterizedTest
    @EnumSource
    void aBounceHoldsBackTheNextStatementThatCallsItPastDue(Db db) {
        office = DailyOffice.in(dir, db);
        office.bill().exits(0);
        office.run("issue").exits(0);
        office.billApril().exits(0);
        assertThat(pastDueInApril("D")).isEqualTo("44.03");
        office.run("bounce", "--account", "D", "--reason", "Mailbox closed").exits(0);
        assertThat(office.home().run("issue", "--month", "2021-04").exits(0).out())
                .contains("has 3 statements", "Run the month again");
        office.billApril().exits(0);
        assertThat(pastDueInApril("D")).isEqualTo("0.00");
    }

    @Test
    void aBounceHoldsBackASecondBillThatCallsItPastDue() {
        office = DailyOffice.in(dir, Db.H2).withSettings("final-bill-days: 1");
        office.input().replace("programs.csv", "B,autopay", "A,autopay");
        office.bill().exits(0);
        office.run("issue").exits(0);
        office.endService("B", "2021-03-31").append(DailyOffice.USAGE, "B,2021-03-02,2021-03-31,50");
        office.bill().exits(0);
        assertThat(march().rows("statements.csv", "B").get(1).get("past_due")).isEqualTo("44.03");
        office.run("bounce", "--account", "B", "--reason", "Mailbox closed").exits(0);
        office.bill().exits(0);
        assertThat(march().rows("statements.csv", "B").get(1).get("past_due")).isEqualTo("0.00");
    }

    @Test
    void goingBackBeforeASecondBillIsWarnedOf() {
        office = DailyOffice.in(dir, Db.H2).withSettings("final-bill-days: 1");
        office.bill("--as-of", "2021-03-05").exits(0);
        office.run("issue").exits(0);
        office.endService("A", "2021-03-05").append(DailyOffice.USAGE, "A,2021-03-02,2021-03-05,10");
        office.bill("--as-of", "2021-03-06").exits(0);
        assertThat(office.bill("--as-of", "2021-03-05").exits(0).err()).contains("withdraws 1 bill");
    }

    @Test
    void aClosingStatementHasNoMetersAndAsksForWhatWasDeferred() {
        office = DailyOffice.in(dir, Db.H2).withSettings("final-bill-days: 1");
        office.input().write("programs.csv", "account_id,program,start,amount", "A,level_plan,2021-01,30");
        office.bill("--as-of", "2021-03-05").exits(0);
        office.run("issue").exits(0);
        office.endService("A", "2021-03-02");
        office.bill("--as-of", "2021-03-06").exits(0);
        office.run("issue").exits(0);
        assertThat(textOf(fileOf(2, "A")))
                .contains("Closing statement", "Amount due $44.03", "$14.03 that it had deferred")
                .doesNotContain("Read dates");
    }

    @Test
    void tooFewDueDaysAreWarnedOf() {
        office = DailyOffice.in(dir, Db.H2).withSettings("due-days: 14");
        assertThat(office.bill().exits(0).err()).contains("due-days is 14", "15 days");
    }

    @Test
    void aRecalledStatementWaitsForARunAndSaysThatItReplacesOne() {
        office = DailyOffice.in(dir, Db.H2);
        office.bill().exits(0);
        office.run("issue").exits(0);
        Folders.delete(office.batch(1).dir());
        office.run("recall", "--account", "A", "--reason", "Misread").exits(0);
        assertThat(office.batch(1).dir()).doesNotExist();
        assertThat(cells(
                        new Output(office.home().home().outbox().resolve("recalled-2021-03-001")),
                        "recalled.csv",
                        "account_id"))
                .containsExactly("A");
        assertThat(office.run("issue").exits(0).out()).contains("nothing to issue", "Run the month again");
        assertThat(office.run("close").exits(2).err()).contains("rerun --month 2021-03");
        office.input().replace(DailyOffice.USAGE, "A,2021-02-01,2021-03-02,50", "A,2021-02-01,2021-03-02,100");
        office.billApril().exits(0);
        office.run("issue").exits(0);
        assertThat(cells(office.batch(2), "manifest.csv", "amount_due")).containsExactly("77.57");
        assertThat(textOf(fileOf(2, "A"))).contains("replaces an earlier statement");
    }

    @ParameterizedTest
    @EnumSource
    void aSecondBillIsIssuedAndShownLikeAnyOther(Db db) throws IOException {
        moveOut(db);
        assertThat(cells(office.batch(2), "manifest.csv", "amount_due")).containsExactly("51.78");
        assertThat(march().rows("statements.csv", "A"))
                .extracting(row -> row.get("sequence") + " " + row.get("bill_date"))
                .containsExactly("1 2021-03-05", "2 2021-03-06");
        assertThat(
                        office.home()
                                .count(
                                        "report_invoices where account_id = 'A' and invoice_id = '2021-03-A-SV2' and total = 7.75 and bill_date = date '2021-03-06'"))
                .isOne();
        assertThat(office.home().count("report_invoices where account_id = 'A' and bill_date = date '2021-03-05'"))
                .isOne();
        assertThat(office.run("explain", "--account", "A").exits(0).out())
                .contains("A final bill followed on 2021-03-06", "2021-03-A-SV2", "$51.78");
        assertThat(textOf(fileOf(2, "A"))).contains("$51.78", "$7.75").containsIgnoringCase("final bill");
        Files.delete(fileOf(2, "A"));
        assertThat(office.run("verify").exitCode()).isNotZero();
        office.run("reprint").exits(0);
        office.run("verify").exits(0);
    }

    @Test
    void recallingAFirstStatementTakesTheSecondWithIt() {
        moveOut(Db.H2);
        assertThat(office.run("recall", "--batch", "1", "--reason", "Wrong rate")
                        .exits(0)
                        .out())
                .contains("Recalled 3 statements");
        office.bill("--as-of", "2021-03-06").exits(0);
        assertThat(march().rows("statements.csv", "A")).hasSize(1);
        office.run("verify").exits(0);
    }

    /** With 20 therms the second bill is 1.05 + 13.53 − 0.11. */
    @Test
    void aCorrectionRestatesOnlyTheSecondBill() {
        moveOut(Db.H2);
        office.bill().exits(0);
        office.input()
                .write(
                        "2021-04/corrections.csv",
                        "account_id,month,period_start,period_end,therms,reason",
                        "A,2021-03,2021-03-02,2021-03-05,20,Misread")
                .write(
                        "2021-04/usage.csv",
                        "account_id,period_start,period_end,therms",
                        "B,2021-03-02,2021-04-01,50",
                        "C,2021-03-16,2021-04-15,50",
                        "D,2021-03-16,2021-04-15,50");
        office.home().bill("2021-04", office.input()).exits(0);
        assertThat(office.home().out("2021-04").rows("invoices.csv", "A"))
                .extracting(row -> row.get("kind") + " " + row.get("total"))
                .containsExactly("credit -7.75", "rebill 14.47");
        office.home().run("verify").exits(0);
    }

    /**
     * Two estimates of 100 therms cost 10.50 + 67.64 − 0.57 each. The 69 days had 138: 58 for 10.50 + 39.23 − 0.33, 60 for 10.50
     * + 40.59 − 0.34, and 20 for 3.50 + 13.53 − 0.11.
     */
    @ParameterizedTest
    @EnumSource
    void aSecondBillCreditsEstimatesThatWereTooHigh(Db db) {
        TestHome home = moveOutAfterTwoEstimates(db);
        Output april = home.out("2021-04");
        assertThat(april.rows("invoices.csv", "A"))
                .extracting(row -> row.get("invoice_id") + " " + row.get("total"))
                .containsExactly(
                        "2021-04-A-SV 77.57",
                        "2021-04-A-SV2 16.92",
                        "2021-04-A-CR2-2021-03-SV -77.57",
                        "2021-04-A-RB2-2021-03-SV 49.40",
                        "2021-04-A-CR2-2021-04-SV -77.57",
                        "2021-04-A-RB2-2021-04-SV 50.75");
        assertThat(home.count("report_invoices where account_id = 'A' and bill_date = date '2021-04-12'"))
                .isEqualTo(5);
        // A counts for each of its two bills.
        assertThat(april.rows("decoupling.csv").get(0).get("customers")).isEqualTo("3");
        assertThat(textOf(april.dir()
                        .resolve(april.rows("statements.csv", "A").get(1).get("file"))))
                .contains("Correction to March 2021", "Correction to April 2021", "$117.07");
        assertThat(home.run("explain", "--month", "2021-04", "--account", "A")
                        .exits(0)
                        .out())
                .contains("Rebill of 2021-04", "the estimate was too high", "$117.07");
        home.run("verify").exits(0);

        SortedMap<String, String> issued = april.digests();
        home.run("recall", "--month", "2021-04", "--batch", "2", "--reason", "Misprinted")
                .exits(0);
        home.bill("2021-04", office.input(), "--as-of", "2021-04-11").exits(0);
        assertThat(april.rows("invoices.csv", "A")).hasSize(1);
        home.run("verify").exits(0);
        home.bill("2021-04", office.input(), "--as-of", "2021-04-12").exits(0);
        home.run("issue", "--month", "2021-04", "--include-flagged").exits(0);
        home.bill("2021-04", office.input(), "--as-of", "2021-04-12").exits(0);
        assertThat(april.digests().get("invoices.csv")).isNotNull().isEqualTo(issued.get("invoices.csv"));

        office.input().append("programs.csv", "A,autopay,2021-06");
        home.bill("2021-04", office.input()).exits(0);
        assertThat(april.rows("flags.csv", "A"))
                .extracting(row -> row.get("code"))
                .containsOnly("repeated_estimates", "corrected", "credit_bill");
        office.input()
                .append("cycles.csv", "01,2021-05,2021-05-03,2021-05-05", "02,2021-05,2021-05-15,2021-05-19")
                .append("decoupling-baseline.csv", "1,2021-05,20,4")
                .write(
                        "2021-05/rebills.csv",
                        "account_id,action,month,through,reason",
                        "A,reprice,2021-03,2021-04,Check")
                .write(
                        "2021-05/usage.csv",
                        "account_id,period_start,period_end,therms",
                        "B,2021-04-01,2021-05-03,50",
                        "C,2021-04-15,2021-05-15,50",
                        "D,2021-04-15,2021-05-15,50");
        home.bill("2021-05", office.input()).exits(0);
        assertThat(home.out("2021-05").rows("invoices.csv", "A")).isEmpty();
        home.run("verify").exits(0);
    }

    private TestHome moveOutAfterTwoEstimates(Db db) {
        office = DailyOffice.in(dir, db).withSettings("final-bill-days: 1, accrue-unbilled: true");
        String header = "account_id,period_start,period_end,therms,estimated";
        office.input()
                .write(
                        DailyOffice.USAGE,
                        header,
                        "A,2021-02-01,2021-03-02,100,yes",
                        "B,2021-02-01,2021-03-02,50,",
                        "C,2021-02-15,2021-03-16,50,",
                        "D,2021-02-15,2021-03-16,50,");
        office.bill().exits(0);
        office.input()
                .write(
                        "2021-04/usage.csv",
                        header,
                        "A,2021-03-02,2021-04-01,100,yes",
                        "B,2021-03-02,2021-04-01,50,",
                        "C,2021-03-16,2021-04-15,50,",
                        "D,2021-03-16,2021-04-15,50,");
        TestHome home = office.home();
        home.bill("2021-04", office.input(), "--as-of", "2021-04-05").exits(0);
        home.run("issue", "--month", "2021-04", "--include-flagged").exits(0);
        office.endService("A", "2021-04-11").append("2021-04/usage.csv", "A,2021-02-01,2021-04-11,138,");
        home.bill("2021-04", office.input(), "--as-of", "2021-04-12").exits(0);
        home.run("issue", "--month", "2021-04", "--include-flagged").exits(0);
        return home;
    }

    private void moveOut(Db db) {
        office = DailyOffice.in(dir, db).withSettings("final-bill-days: 1");
        office.bill("--as-of", "2021-03-05").exits(0);
        office.run("issue").exits(0);
        office.endService("A", "2021-03-05").append(DailyOffice.USAGE, "A,2021-03-02,2021-03-05,10");
        office.bill("--as-of", "2021-03-06").exits(0);
        office.run("issue").exits(0);
    }

    private Output march() {
        return office.home().out(DailyOffice.MONTH);
    }

    private Path fileOf(int batch, String account) {
        return march().dir()
                .resolve(
                        office.batch(batch).rows("manifest.csv", account).get(0).get("file"));
    }

    private String pastDueInApril(String account) {
        return office.home()
                .out("2021-04")
                .rows("statements.csv", account)
                .get(0)
                .get("past_due");
    }

    private static List<String> cells(Output folder, String file, String column) {
        return Lists.map(folder.rows(file), row -> row.get(column));
    }

    private static String textOf(Path pdf) {
        return PrintedPages.text(Uncheck.get(() -> Files.readAllBytes(pdf))).replaceAll("\\s+", " ");
    }
}
