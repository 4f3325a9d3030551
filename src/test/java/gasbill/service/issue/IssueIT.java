package gasbill.service.issue;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.home.Folders;
import gasbill.home.Release;
import gasbill.site.Site;
import gasbill.site.Visitor;
import gasbill.testing.Await;
import gasbill.testing.DailyOffice;
import gasbill.testing.Db;
import gasbill.testing.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Batches, recalls and what an issued bill withstands. */
class IssueIT {
    private static final String MONTH = DailyOffice.MONTH;

    @TempDir
    Path dir;

    @ParameterizedTest
    @EnumSource(Db.class)
    void eachStatementIsInOneBatchWithItsDeliveryAndItsDraw(Db db) {
        DailyOffice office = DailyOffice.in(dir, db);
        office.bill().exits(0);

        assertThat(office.run("issue", "--cycle", "3").exits(2).err()).contains("has no cycle 3");
        office.run("issue", "--cycle", "01").exits(0);
        office.run("close").exits(0);
        office.run("issue").exits(0);
        assertThat(office.run("issue").exits(0).out()).contains("nothing to issue");

        assertThat(office.manifest(1)).containsExactly("A mail", "B email");
        assertThat(office.manifest(2)).containsExactly("C mail", "D email");
        assertThat(office.batch(1).rows("autopay.csv"))
                .containsExactly(Map.of("account_id", "B", "amount", "44.03", "date", "2021-03-25"));
        assertThat(office.batch(1).rows("print/manifest.csv"))
                .extracting(row -> row.get("account_id"))
                .containsExactly("A");
        assertThat(Folders.list(office.home().home().outbox())).hasSize(2);
        assertThat(office.run("recall", "--batch", 1, "--reason", "Too late")
                        .exits(2)
                        .err())
                .contains("is closed");
    }

    @Test
    void paperGoesByTheMailingZipAndAMonthRunWithoutStatementsIsPrintedOnTheWay() {
        DailyOffice office = DailyOffice.in(dir, Db.H2);
        office.input().replace("accounts.csv", "dov@home.example", "");
        office.bill("--no-statements").exits(0);

        assertThat(office.run("issue").exits(0).err()).contains("no email in accounts.csv", "such as D");

        assertThat(office.batch(1).rows("print/manifest.csv"))
                .extracting(row -> row.get("account_id"))
                .containsExactly("D", "C", "A");
        assertThat(office.batch(1).rows("manifest.csv"))
                .allSatisfy(row -> assertThat(office.home().out(MONTH).dir().resolve(row.get("file")))
                        .isNotEmptyFile());
        office.run("verify").exits(0);
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void noEditOfTheInputOrTheTemplatesChangesAnIssuedStatementUntilItIsRecalled(Db db) throws IOException {
        DailyOffice office = DailyOffice.in(dir, db);
        office.bill().exits(0);
        office.run("issue").exits(0);
        Output out = office.home().out(MONTH);
        Map<String, String> issued = issuedFiles(out);
        Path reports = Files.createDirectory(dir.resolve("reports"));
        Files.writeString(
                reports.resolve("statement.jrxml"),
                Files.readString(Path.of("reports/statement.jrxml")).replace("Due date", "Pay by"));
        office.input()
                .replace(DailyOffice.USAGE, "A,2021-02-01,2021-03-02,50", "A,2021-02-01,2021-03-02,100")
                .replace(DailyOffice.USAGE, "B,2021-02-01,2021-03-02,50", "B,2021-02-01,2021-03-02,lots")
                .remove(DailyOffice.USAGE, "D,")
                .remove("accounts.csv", "Dov")
                .remove("programs.csv", "D,")
                .write(MONTH + "/payments.csv", "payment_id,account_id,date,amount", "P1,C,2021-03-01,10.00");

        assertThat(office.bill("--reports", reports).exits(0).err()).contains("3 statements has changed");
        assertThat(issuedFiles(out)).isEqualTo(issued);
        assertThat(out.rows("flags.csv"))
                .extracting(row -> row.get("account_id") + " " + row.get("code"))
                .containsExactly("A changed_after_issue", "B changed_after_issue", "D changed_after_issue");
        assertThat(out.rows("receivables.csv", "C").get(0)).containsEntry("balance", "34.03");
        assertThat(office.run("rerun").exits(0).out()).contains("Nothing changed");
        office.run("verify").exits(0);
        office.bill("--as-of", "2021-03-01").exits(0);
        assertThat(issuedFiles(out)).isEqualTo(issued);

        assertThat(office.run("recall", "--batch", "001", "--reason", "Wrong reads")
                        .exits(0)
                        .out())
                .contains("Recalled 4 statements", "cancel 1 draw");
        assertThat(office.batch(1).rows("recalled.csv"))
                .hasSize(4)
                .allSatisfy(row ->
                        assertThat(row).containsEntry("reason", "Wrong reads").containsEntry("by", Release.user()));
        assertThat(office.run("issue", "--cycle", 1, "--include-flagged")
                        .exits(0)
                        .out())
                .contains("nothing to issue", "Run the month again first");
        office.bill().exits(3);
        office.run("issue").exits(0);
        assertThat(office.batch(2).rows("manifest.csv"))
                .extracting(row -> row.get("account_id") + " " + row.get("amount_due"))
                .containsExactly("A 77.57", "C 34.03");
        office.run("verify").exits(0);
    }

    @Test
    void aRecallNeedsAStatementThatIsOutAndAReason() {
        DailyOffice office = DailyOffice.in(dir, Db.H2);
        assertThat(office.run("issue").exits(2).err()).contains("Nothing has been billed");
        assertThat(office.home().dir()).doesNotExist();
        office.bill("--as-of", "2021-03-05").exits(0);
        office.run("issue").exits(0);

        assertThat(office.run("recall", "--reason", "Why").exits(2).err()).contains("either --batch or --account");
        assertThat(office.run("recall", "--batch", 1, "--reason", " ").exits(2).err())
                .contains("with its reason");
        assertThat(office.run("recall", "--batch", 2, "--reason", "Why")
                        .exits(2)
                        .err())
                .contains("has no batch 2");
        assertThat(office.run("recall", "--account", "C", "--reason", "Why")
                        .exits(2)
                        .err())
                .contains("nothing to recall");
        assertThat(office.home().count("report_deliveries")).isEqualTo(2);
    }

    @Test
    void aBatchThatWasRecordedButNotPublishedIsPublishedAndOneThatIsNotOnRecordIsNeverOverwritten() {
        DailyOffice office = DailyOffice.in(dir, Db.H2);
        office.bill().exits(0);
        office.run("issue", "--cycle", 1).exits(0);
        Folders.move(office.batch(1).dir(), office.batch(1).dir().resolveSibling(".2021-03-001.partial"));
        Folders.create(office.batch(2).dir());

        assertThat(office.run("issue").exits(2).err()).contains("Batch 2021-03-001 was issued", "2021-03-002 exists");
        assertThat(office.manifest(1)).containsExactly("A mail", "B email");
    }

    @Test
    void theSiteIssuesACheckedFlagAndRecallsUnderItsUsersName() {
        DailyOffice office = DailyOffice.in(dir, Db.H2);
        office.input().replace(DailyOffice.USAGE, "2021-03-16,50", "2021-03-16,0");
        office.bill().exits(0);
        String page = "/" + MONTH + "/issue";
        try (Site site = Visitor.open(office.home())) {
            Visitor visitor = new Visitor(site.address());
            assertThat(visitor.read(page)).contains("2 statements ready to issue", "2 statements with a flag");
            visitor.submit("/" + MONTH + "/queue", "/" + MONTH + "/check", "note", "Away for the month");

            visitor.submit(page, page);
            Await.until("the batch", () -> visitor.read(page).contains("2021-03-001"));
            assertThat(office.manifest(1)).containsExactly("A mail", "B email", "C mail");
            Await.until("the form", () -> visitor.read(page).contains("recall-account"));
            visitor.submit(page, "/" + MONTH + "/recall", "account", "A", "reason", "Torn <b>envelope</b>");
            Await.until("the recall", () -> visitor.read(page).contains("Torn &lt;b&gt;envelope"));
        }
        assertThat(office.batch(1).rows("recalled.csv"))
                .singleElement()
                .satisfies(
                        row -> assertThat(row).containsEntry("account_id", "A").containsEntry("by", Release.user()));
    }

    private static Map<String, String> issuedFiles(Output out) {
        Map<String, String> files = out.digests();
        files.keySet().removeIf(file -> !file.startsWith("statements") && !file.startsWith("invoice"));
        return files;
    }
}
