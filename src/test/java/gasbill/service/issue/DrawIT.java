package gasbill.service.issue;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.value.Lists;
import gasbill.home.Folders;
import gasbill.testing.DailyOffice;
import gasbill.testing.Db;
import gasbill.testing.Output;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** B is on autopay. Its statement of March 5 asks for $44.03 by March 25, and that of April 5 for as much again. */
class DrawIT {
    private static final String PAYMENTS = "2021-03/payments.csv";

    @TempDir
    Path dir;

    private DailyOffice office;

    @ParameterizedTest
    @EnumSource
    void aStatementIsDrawnOnceAtWhatIsOwedOnTheDay(Db db) {
        issueToDrawLater(db);
        assertThat(office.batch(1).rows("autopay.csv")).isEmpty();
        assertThat(draw("2021-03-24")).isEmpty();
        office.payments(PAYMENTS, "P1,B,2021-03-20,14.03,,phone");
        office.bill("--as-of", "2021-03-25").exits(0);

        assertThat(draw("2021-03-25")).containsExactly("B 30.00");
        assertThat(draw("2021-03-25")).containsExactly("B 30.00");
        assertThat(draw("2021-03-26")).isEmpty();
        office.home().run("verify").exits(0);
    }

    @Test
    void nothingIsDrawnFromACustomerWhoHasPaid() {
        issueToDrawLater(Db.H2);
        office.payments(PAYMENTS, "P1,B,2021-03-20,44.03,,phone");
        office.bill().exits(0);

        assertThat(draw("2021-03-25")).isEmpty();
    }

    @Test
    void nothingIsDrawnOnceAutopayHasEnded() {
        issueToDrawLater(Db.H2);
        office.input().remove("programs.csv", "autopay");
        office.bill().exits(0);

        assertThat(office.home().run("draw", "--date", "2021-03-25").exits(0).err())
                .contains("Autopay has ended for 1 account");
        assertThat(draw("2021-03-25")).isEmpty();
    }

    @Test
    void aRecalledStatementIsDrawnOnlyWhenIssuedAgain() {
        issueToDrawLater(Db.H2);
        office.run("recall", "--account", "B", "--reason", "Misread").exits(0);
        assertThat(draw("2021-03-25")).isEmpty();

        office.bill("--as-of", "2021-03-05").exits(0);
        office.run("issue").exits(0);

        assertThat(draw("2021-03-26")).containsExactly("B 44.03");
    }

    @Test
    void aRecallSaysWhichDrawsItCannotStop() {
        issueToDrawLater(Db.H2);
        assertThat(draw("2021-03-25")).containsExactly("B 44.03");

        assertThat(office.run("recall", "--account", "B", "--reason", "Misread")
                        .exits(0)
                        .out())
                .contains("too late to stop 1 draw");
        office.bill("--as-of", "2021-03-26").exits(0);
        office.run("issue").exits(0);

        assertThat(draw("2021-03-27")).isEmpty();
    }

    @Test
    void aMistypedYearIsRefused() {
        issueToDrawLater(Db.H2);

        assertThat(office.home().run("draw", "--date", "2201-03-25").exits(2).err())
                .contains("Check --date");
        assertThat(draw("2021-03-25")).containsExactly("B 44.03");
    }

    @Test
    void twoStatementsThatFallDueTogetherDrawTheDebtOnce() {
        issueToDrawLater(Db.H2);
        office.bill().exits(0);
        office.billApril().exits(0);
        office.home().run("issue", "--month", "2021-04", "--include-flagged").exits(0);

        assertThat(draw("2021-04-25")).containsExactly("B 44.03", "B 44.03");
    }

    @Test
    void aRestoreDrawsNothingAgain() {
        issueToDrawLater(Db.H2);
        Path backup = dir.resolve("backup.zip");
        office.home().run("backup", backup).exits(0);
        assertThat(draw("2021-03-25")).containsExactly("B 44.03");
        Folders.delete(office.home().home().outbox());

        office.home().run("restore", backup, "--replace").exits(0);
        office.bill("--as-of", "2021-03-26").exits(0);

        assertThat(draw("2021-03-26")).isEmpty();
    }

    /** Until April 1 the draw of March 25 may still come back as a payment. */
    @ParameterizedTest
    @CsvSource({"2021-04-01, 44.03", "2021-04-02, 88.06"})
    void aBatchLeavesOutWhatIsPendingOnItsMailingDate(String mailed, String drawn) {
        office = DailyOffice.in(dir, Db.H2);
        office.bill().exits(0);
        office.run("issue").exits(0);
        office.billApril().exits(0);

        office.home()
                .run("issue", "--month", "2021-04", "--date", mailed, "--include-flagged")
                .exits(0);

        assertThat(listedIn("2021-03-001")).containsExactly("B 44.03");
        assertThat(listedIn("2021-04-001")).containsExactly("B " + drawn);
    }

    @ParameterizedTest
    @EnumSource
    void aPaymentAfterTheBatchFlagsItsDraw(Db db) {
        office = DailyOffice.in(dir, db);
        office.bill("--as-of", "2021-03-05").exits(0);
        office.run("issue").exits(0);
        office.payments(PAYMENTS, "P1,B,2021-03-10,14.03,,phone");

        office.bill("--as-of", "2021-03-10").exits(0);

        assertThat(office.home().out(DailyOffice.MONTH).rows("flags.csv", "B"))
                .filteredOn(row -> row.get("code").equals("draw_too_large"))
                .singleElement()
                .satisfies(row -> assertThat(row.get("message")).contains("$44.03", "$30.00"));
    }

    private void issueToDrawLater(Db db) {
        office = DailyOffice.in(dir, db).withSettings("draw-on-due-date: true");
        office.bill("--as-of", "2021-03-05").exits(0);
        office.run("issue").exits(0);
    }

    private List<String> draw(String day) {
        office.home().run("draw", "--date", day).exits(0);
        return listedIn("draws-" + day);
    }

    private List<String> listedIn(String folder) {
        Output list = new Output(office.home().home().outbox().resolve(folder));
        return Files.exists(list.dir())
                ? Lists.map(list.rows("autopay.csv"), row -> row.get("account_id") + " " + row.get("amount"))
                : List.of();
    }
}
