package gasbill.service.notice;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.value.Lists;
import gasbill.testing.DailyOffice;
import gasbill.testing.Db;
import gasbill.testing.Jar;
import gasbill.testing.Output;
import gasbill.testing.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The homes A and B owe $44.03 by March 25, and C and D by April 8. B is on autopay, and has a week's grace. */
class NoticesIT {
    private static final String STEPS = "state,step,name,after_days,least_amount,disconnect_days";
    private static final String PROTECTIONS = "account_id,kind,start,end,amount,reason";
    private static final String HEBREW = "\u05d4\u05d5\u05d3\u05e2\u05d4";

    @TempDir
    Path dir;

    private DailyOffice office;

    @ParameterizedTest
    @EnumSource
    void anAccountGetsEachStepOnceAndInItsTime(Db db) throws IOException {
        open(db, "Call us about instalments.");
        bill();

        assertThat(notices("2021-03-29")).isEmpty();
        assertThat(day("2021-03-29").rows("past-due.csv"))
                .extracting(row -> row.get("account_id") + " " + row.get("past_due") + " " + row.get("oldest_due_date"))
                .containsExactly("A 44.03 2021-03-25");
        assertThat(notices("2021-03-30")).containsExactly("A 1 44.03");
        // A kill may come before the summary is written, so repeating the day sees to that.
        Path summary = office.home().out("2021-03").dir().resolve("summary.pdf");
        Files.delete(summary);
        assertThat(office.home().run("notices", "--date", "2021-03-30").exits(0).out())
                .contains("have been given already");
        assertThat(summary).isNotEmptyFile();
        office.payments("2021-03/payments.csv", "P1,B,2021-03-25,44.03,,");
        office.bill().exits(0);
        assertThat(notices("2021-04-01")).isEmpty();

        // Seven days after April 2 is a Friday.
        assertThat(notices("2021-04-02")).containsExactly("A 2 44.03 2021-04-12");
        assertThat(textOf("2021-04-02", "A"))
                .contains(
                        "Final notice",
                        "$44.03",
                        "April 12, 2021",
                        "800-555-0100",
                        "PO Box 7",
                        "Call us about instalments.");
        assertThat(notices("2021-04-13")).containsExactly("C 1 44.03", "D 1 44.03");
        assertThat(day("2021-04-13").rows("print/manifest.csv"))
                .as("paperless or not")
                .hasSize(2);
        assertThat(office.run("explain", "--account", "A").exits(0).out()).contains("Reminder", "Final notice");
        office.home().run("verify").exits(0);
    }

    @Test
    void whatIsPaidProtectedOrAgreedGetsNoNotice() {
        open(Db.H2, "Call us.");
        office.payments("2021-03/payments.csv", "P1,A,2021-03-31,24.04,,");
        office.input()
                .write(
                        "protections.csv",
                        PROTECTIONS,
                        "B,medical,2021-04-01,2021-04-13,,",
                        "C,pledge,2021-04-01,2021-04-30,14.03,Agency")
                .write("programs.csv", "account_id,program,start,months", "D,instalments,2021-04,3");
        bill();

        assertThat(notices("2021-04-13")).containsExactly("C 1 30.00");
        assertThat(day("2021-04-13").rows("past-due.csv"))
                .extracting(row -> row.get("protected"))
                .containsExactly("0.00", "44.03", "14.03", "44.03");
        assertThat(notices("2021-04-14")).containsExactly("B 1 44.03");
    }

    @Test
    void aStatementThatNeverWentOutIsNotPastDue() {
        open(Db.H2, "Call us.");
        office.bill("--as-of", "2021-03-05").exits(0);
        office.run("issue").exits(0);
        office.bill("--as-of", "2021-03-19").exits(0);

        assertThat(notices("2021-04-20")).containsExactly("A 1 44.03", "B 1 44.03");
    }

    @Test
    void aReturnedPaymentStartsTheStepsAgain() {
        open(Db.H2, "Call us.");
        bill();
        assertThat(notices("2021-03-30")).containsExactly("A 1 44.03");
        office.payments(
                "2021-03/payments.csv",
                "P1,A,2021-03-31,44.03,,",
                "P1,A,2021-04-02,-44.03,,",
                "P2,B,2021-03-25,44.03,,");
        office.bill().exits(0);

        assertThat(notices("2021-04-05")).containsExactly("A 1 44.03");
    }

    @Test
    void aDryRunShowsWhoWouldGetOneAndChangesNothing() {
        open(Db.H2, "Call us.");
        bill();

        assertThat(office.home()
                        .run("notices", "--date", "2021-03-30", "--dry-run")
                        .exits(0)
                        .out())
                .containsPattern("A +1. Reminder +.44.03");
        assertThat(day("2021-03-30").dir()).doesNotExist();
        assertThat(notices("2021-03-31")).containsExactly("A 1 44.03");
    }

    @Test
    void aRestoreDoesNotForgetTheNoticesThatWentOut() {
        open(Db.H2, "Call us.");
        bill();
        office.home().run("backup", dir.resolve("backup.zip")).exits(0);
        notices("2021-03-30");
        office.home().run("restore", dir.resolve("backup.zip"), "--replace").exits(0);

        assertThat(notices("2021-03-31")).isEmpty();
    }

    @Test
    void aDayThatWasKilledIsGivenWholeAndOnce() {
        open(Db.H2, "Call us.");
        bill();
        try (Jar killed = office.home().start("notices", "--date", "2021-04-13")) {
            killed.awaitText("print notices").kill();
        }

        assertThat(notices("2021-04-13")).containsExactly("A 1 44.03", "B 1 44.03", "C 1 44.03", "D 1 44.03");
        assertThat(office.home().count("notice")).isEqualTo(4);
    }

    @Test
    void aLetterThatNoFontHasRefusesTheNoticesUntilOneIsSupplied() throws IOException {
        open(Db.H2, HEBREW);
        bill();
        assertThat(office.home().run("notices", "--date", "2021-03-30").exits(2).err())
                .contains("utility.yaml, line 7", "U+05D4", "notice-fonts");
        assertThat(day("2021-03-30").dir()).doesNotExist();

        try (var font = getClass().getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/DejaVuSans.ttf")) {
            Files.copy(font, office.input().dir().resolve("other.ttf"));
        }
        office.input().append("utility.yaml", "notice-fonts: [other.ttf]");
        bill();
        assertThat(notices("2021-03-30")).containsExactly("A 1 44.03");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "notice-steps.csv | OR,4,Last,1,0, | notice-steps.csv, line 4 | no step 3",
                "notice-steps.csv | OR,2,Again,1,0, | notice-steps.csv, line 4 | line 3",
                "protections.csv | A,pledge,2021-04-02,2021-04-01,, | protections.csv, line 2 | before"
            })
    void aBadRowIsNamedWithItsLine(String file, String row, String place, String cause) {
        open(Db.H2, "Call us.");
        office.input().write("protections.csv", PROTECTIONS).append(file, row);
        Result checked = office.run("check", "--input", office.input().dir());

        assertThat(checked.exitCode()).isNotZero();
        assertThat(checked.out() + checked.err()).contains(place, cause);
    }

    @Test
    void aStepThatThreatensDisconnectionNeedsTheUtilitysText() {
        open(Db.H2, "");

        assertThat(office.bill().exits(2).err()).contains("notice-steps.csv, line 3", "notice-text");
    }

    private void open(Db db, String text) {
        office = DailyOffice.in(dir, db);
        office.input()
                .write("notice-steps.csv", STEPS, "OR,1,Reminder,5,20,", "OR,2,Final notice,3,20,7")
                .append("utility.yaml", "notice-text: " + text);
    }

    private void bill() {
        office.bill().exits(0);
    }

    private List<String> notices(String date) {
        office.home().run("notices", "--date", date).exits(0);
        return Lists.map(
                day(date).rows("manifest.csv"),
                row -> String.join(
                                " ",
                                row.get("account_id"),
                                row.get("step"),
                                row.get("amount"),
                                row.get("disconnect_on"))
                        .strip());
    }

    private Output day(String date) {
        return new Output(office.home().dir().resolve("outbox/notices-" + date));
    }

    private String textOf(String date, String account) throws IOException {
        Path file = day(date)
                .dir()
                .resolve(day(date).rows("manifest.csv", account).get(0).get("file"));
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            return new PDFTextStripper().getText(pdf).replaceAll("\\s+", " ");
        }
    }
}
