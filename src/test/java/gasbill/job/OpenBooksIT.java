package gasbill.job;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.site.Site;
import gasbill.site.Visitor;
import gasbill.testing.Await;
import gasbill.testing.DailyOffice;
import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.Result;
import gasbill.testing.TestHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** March is billed $176.12 in all, and April's first run leaves its books open. */
class OpenBooksIT {
    private static final String MARCH = DailyOffice.MONTH;
    private static final String APRIL = "2021-04";
    private static final String LATE = "2021-04/payments-01.csv";

    @TempDir
    Path dir;

    private DailyOffice office;
    private TestHome home;

    @ParameterizedTest
    @EnumSource
    void marchsCashGoesIntoMarchsBooksUntilFinanceSigns(Db db) {
        open(db);
        Map<String, String> bills = billsOfMarch();
        office.payments(LATE, "P1,A,2021-03-31,44.03,,check", "P2,B,2021-04-01,10.00,,check");

        office.billApril().exits(0);

        assertThat(office.entries(MARCH)).containsExactly("P1 -44.03");
        assertThat(office.entries(APRIL)).containsExactly("P2 -10.00");
        assertThat(home.out(MARCH).rows("journal.csv"))
                .filteredOn(row -> row.get("gl_account").equals("131"))
                .extracting(row -> row.get("debit"))
                .containsExactly("44.03");
        assertThat(home.out(MARCH).rows("receivables.csv"))
                .extracting(row -> row.get("account_id"))
                .containsExactly("B", "C", "D");
        assertThat(home.out(APRIL).rows("statements.csv", "A").get(0)).containsEntry("payments", "44.03");
        assertThat(billsOfMarch()).isEqualTo(bills);
        assertThat(fixed()).containsExactly(true, false);
        home.run("verify").exits(0);

        office.run("close", "--by", "Finance").exits(0);
        Map<String, String> signed = home.out(MARCH).digests();
        office.payments(LATE, "P2,B,2021-04-01,10.00,,check", "P3,C,2021-03-31,5.00,,check");
        office.billApril().exits(0);

        assertThat(office.entries(APRIL)).containsExactly("P1 44.03", "P2 -10.00", "P3 -5.00");
        assertThat(home.out(MARCH).digests()).isEqualTo(signed);
        assertThat(fixed()).containsExactly(true, true);
        home.run("verify").exits(0);
    }

    @Test
    void theMonthAfterNextFixesTheBooks() {
        open(Db.H2);
        office.input()
                .append("cycles.csv", "01,2021-05,2021-05-01,2021-05-05", "02,2021-05,2021-05-15,2021-05-19")
                .append("decoupling-baseline.csv", "1,2021-05,25,4")
                .write("2021-05/usage.csv", "account_id,period_start,period_end,therms");
        office.payments("2021-05/payments.csv", "P1,A,2021-03-31,44.03,,");

        home.bill("2021-05", office.input(), "--as-of", "2021-05-01").exits(0);

        assertThat(fixed()).containsExactly(true, true);
        assertThat(office.entries(MARCH)).isEmpty();
        assertThat(office.entries(APRIL)).containsExactly("P1 -44.03");
    }

    @Test
    void theSiteSaysWhatIsFixedAndSignsOnlyBooksThatWereSeen() {
        open(Db.H2);
        try (Site site = Visitor.open(home)) {
            Visitor visitor = new Visitor(site.address());
            assertThat(visitor.read("/2021-03")).contains("Bills fixed, books open");
            Map<String, String> stale = visitor.form("/2021-03/close", "/2021-03/close");
            office.payments(LATE, "P1,A,2021-03-31,44.03,,");
            office.billApril().exits(0);

            assertThat(visitor.read("/2021-03/receivables")).contains("$132.09");
            assertThat(visitor.outcomeOf("/2021-03/close", stale))
                    .contains("2021-04, which adds to the books of 2021-03, has been run since");
            visitor.submit("/2021-03/close", "/2021-03/close");
            Await.until("the signature", () -> visitor.read("/2021-03/close").contains("March 2021 is closed"));
            assertThat(visitor.read("/2021-03")).doesNotContain("books open");
        }
    }

    @Test
    void filesThatARestoreLeftAheadAreWrittenAgain() throws IOException {
        open(Db.H2);
        home.run("backup", dir.resolve("backup.zip")).exits(0);
        office.payments(LATE, "P1,A,2021-03-31,44.03,,");
        office.billApril().exits(0);
        Files.delete(office.input().dir().resolve(LATE));

        assertThat(home.run("restore", dir.resolve("backup.zip"), "--replace")
                        .exits(0)
                        .out())
                .contains("books of 2021-03 are open");
        office.billApril().exits(0);

        assertThat(office.entries(MARCH)).isEmpty();
        home.run("verify").exits(0);
    }

    @Test
    void closingWarnsOfABankFileThatNoRunHasRead() {
        open(Db.H2);
        office.payments("2021-03/payments-31.csv", "P1,A,2021-03-31,44.03,,");

        assertThat(office.run("close", "--by", "Finance").exits(0).err())
                .contains("No run has read 2021-03/payments-31.csv");
    }

    @ParameterizedTest
    @CsvSource({"entries.csv, -44.03, -44.30", "cash.csv, 44.03, 44.30"})
    void verifyFindsAnEditedCashFileAndReprintMendsIt(String file, String was, String now) {
        open(Db.H2);
        office.payments(LATE, "P1,A,2021-03-31,44.03,,");
        office.billApril().exits(0);
        Map<String, String> whole = home.out(MARCH).digests();
        new Input(home.out(MARCH).dir()).replace(file, was, now);

        Result verified = office.run("verify");
        assertThat(verified.exitCode()).isNotZero();
        assertThat(verified.out() + verified.err()).contains(file);

        office.run("reprint").exits(0);
        assertThat(home.out(MARCH).digests()).isEqualTo(whole);
    }

    private void open(Db db) {
        office = DailyOffice.in(dir, db).withSettings("books-by-date: true");
        home = office.home();
        office.bill().exits(0);
        office.billApril().exits(0);
    }

    private Map<String, String> billsOfMarch() {
        Map<String, String> files = home.out(MARCH).digests();
        files.keySet().removeIf(file -> !file.startsWith("statements") && !file.startsWith("invoice"));
        return files;
    }

    /** What run.json says of the bills and the books. */
    private List<Boolean> fixed() {
        JsonNode json = JsonMapper.shared().readTree(home.out(MARCH).dir().resolve("run.json"));
        return List.of(
                json.get("bills_fixed").asBoolean(), json.get("books_fixed").asBoolean());
    }
}
