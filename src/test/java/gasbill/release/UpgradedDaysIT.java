package gasbill.release;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.value.Lists;
import gasbill.job.step.StopRequest;
import gasbill.output.mail.MailServer;
import gasbill.service.send.Sending;
import gasbill.site.Site;
import gasbill.site.Visitor;
import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.Jar;
import gasbill.testing.MailBox;
import gasbill.testing.Output;
import gasbill.testing.TestHome;
import jakarta.mail.MessagingException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Release 2.0.0 stopped in the middle of May, and the daily work goes on from there after the upgrade. */
class UpgradedDaysIT {
    private static final String MAY = "2021-05";
    private static final String JUNE = "2021-06";

    /** Copies of the months' folders from a home that did all of the same work and was never upgraded. */
    private static Output finishedMay;

    private static Output plainJune;
    private static Output correctedJune;

    private OldRelease.Unpacked release;

    @BeforeAll
    static void playEveryDayInANewHome(@TempDir Path dir) {
        Input input = OldRelease.V2.unpackIn(dir).input();
        TestHome home = Db.H2.home(dir.resolve("never-upgraded"));
        for (String command : new Input(dir).lines("days/commands.txt")) {
            Object[] words = Stream.of(onItsOwnDate(command).split("\t"))
                    .map(word -> word.startsWith("days/") ? dir.resolve(word) : word)
                    .toArray();
            assertThat(home.run(words).exitCode()).as(command).isIn(0, 3);
        }
        finishMay(home, input);
        finishedMay = copy(home.out(MAY), dir.resolve("finished-may"));
        billJune(home, input);
        plainJune = copy(home.out(JUNE), dir.resolve("plain-june"));
        correctOldMonthsInJune(home, input);
        correctedJune = home.out(JUNE);
    }

    /** Release 2.0.0 moved no due date, and an early mailing date moves none here. */
    private static String onItsOwnDate(String command) {
        return command.startsWith("issue") ? command + "\t--date\t2021-03-01" : command;
    }

    @BeforeEach
    void unpack(@TempDir Path dir) {
        release = OldRelease.V2.unpackIn(dir);
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void theDraftRunsAgainToTheSameFilesAndKeepsItsMarks(Db db) {
        TestHome home = release.home(db);
        Output before = copy(home.out(MAY), release.dir().resolve("before"));

        release.runDraft(home);

        assertHasTheRowsOf(before, home.out(MAY));
        // The release listed a draw of $94.54 for May 9, and the customer paid $106.51 on May 7.
        assertThat(home.out(MAY).rows("flags.csv"))
                .filteredOn(UpgradedDaysIT::isNewFlag)
                .extracting(row -> row.get("account_id"))
                .containsExactly("1000016");
        assertThat(issuedStatements(home.out(MAY))).hasSize(10).isEqualTo(issuedStatements(before));
        assertThat(release.runDraft(home).out()).contains("Nothing changed");
        home.run("verify").exits(0);
        try (Site site = Visitor.open(home)) {
            Visitor visitor = new Visitor(site.address());
            assertThat(visitor.read("/2021-05/queue?show=checked"))
                    .contains("The bank sent it twice", "Asked the bank whose it is", "To be corrected in June")
                    .doesNotContain("Checked too soon");
            assertThat(visitor.read("/2021-05/account?id=1000001")).contains("reopened", "Checked too soon");
            assertThat(visitor.read("/2021-05/account?id=1000005")).containsOnlyOnce("changed by");
            assertThat(visitor.read("/2021-05/issue")).contains("2021-05-002", "Fee left off", "Envelope damaged");
        }
    }

    @Test
    void aMarkOutlivesAMoveOfTheLinesThatItsFlagCites() {
        TestHome home = release.home(Db.H2);
        release.input().replace("2021-05/payments.csv", "date,amount", "date,amount\nP60004,1000014,2021-05-26,1.00");

        release.runDraft(home);

        assertThat(home.out(MAY).rows("flags.csv", "1000010").get(0).get("message"))
                .contains("line 21", "line 6");
        try (Site site = Visitor.open(home)) {
            assertThat(new Visitor(site.address()).read("/2021-05/queue?show=checked"))
                    .contains("line 21", "The bank sent it twice");
        }
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void onlyWhatWasLeftIsIssuedAndSent(Db db) throws MessagingException {
        TestHome home = release.home(db);
        Output outbox = new Output(home.dir().resolve("outbox"));
        Map<String, String> batches = outbox.digests();
        release.runDraft(home);

        for (String month : OldRelease.V2.months()) {
            home.run("issue", "--month", month, "--include-flagged").exits(0);
        }

        assertThat(outbox.digests()).containsAllEntriesOf(batches);
        assertThat(outbox.digests().keySet())
                .allMatch(file -> batches.containsKey(file) || file.startsWith("2021-05-003"));
        assertThat(outbox.rows("2021-05-003/manifest.csv"))
                .extracting(row -> row.get("account_id"))
                .containsExactly("1000004");
        assertThat(outbox.rows("2021-05-003/autopay.csv")).isEmpty();
        try (MailBox server = new MailBox("smtp")) {
            for (String month : List.of("2021-04", MAY)) {
                Jar.startWith(Map.of("GASBILL_SMTP_URL", server.url()), List.of(), home.words("send", "--month", month))
                        .await()
                        .exits(0);
            }
            assertThat(server.messages()).hasSize(1);
            assertThat(server.messages().get(0).getHeader("To", ",")).contains("dennis.farrow@mail.example");
        }
    }

    @Test
    void aRowThatWasInAClosedFolderAtTheUpgradeDoesNotPostAndALaterOneDoes() {
        TestHome home = release.home(Db.H2);
        release.input().append("2021-04/payments.csv", "OLD,1000001,2021-04-30,11.00");
        assertThat(release.runDraft(home).err()).contains("an earlier release of Gasbill never posted", "$11.00");

        release.input().append("2021-04/payments.csv", "NEW,1000001,2021-04-30,12.00");
        release.runDraft(home);

        assertThat(home.out(MAY).rows("entries.csv"))
                .extracting(row -> row.get("entry_id"))
                .contains("NEW")
                .doesNotContain("OLD");
        home.run("verify").exits(0);
    }

    @Test
    void aStatementThatTheReleaseIssuedIsRecalledAndBilledAfresh() {
        TestHome home = release.home(Db.H2);

        home.run("recall", "--month", MAY, "--account", "2000001", "--reason", "Misread")
                .exits(0);
        release.runDraft(home);

        assertThat(new Output(home.dir().resolve("outbox/2021-05-001")).rows("recalled.csv"))
                .extracting(row -> row.get("account_id") + " " + row.get("amount_due"))
                .containsExactlyInAnyOrder("1000005 153.28", "2000001 310.81");
        // The flag that the release raised had said that the input now gives $320.52.
        assertThat(home.out(MAY).rows("statements.csv", "2000001").get(0)).containsEntry("new_charges", "320.52");
        assertThat(home.out(MAY).rows("flags.csv", "2000001")).isEmpty();
        home.run("verify").exits(0);
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void billingAndCorrectingGoOnAsInAHomeThatWasNeverUpgraded(Db db) {
        TestHome home = release.home(db);
        Map<String, String> march = home.out("2021-03").digests();
        Map<String, String> april = home.out("2021-04").digests();
        Map<String, String> issued = issuedStatements(home.out(MAY));

        finishMay(home, release.input());
        assertHasTheRowsOf(finishedMay, home.out(MAY));
        assertThat(invoiceIds(home.out(MAY))).contains("2021-05-1000017-RB-2021-04-SV", "2021-05-POOL-1-PL");

        billJune(home, release.input());
        assertHasTheRowsOf(plainJune, home.out(JUNE));
        // June's statements take up what came too late for May's: a payment, a removed payment and a charge.
        assertThat(home.out(JUNE).rows("statements.csv", "1000003").get(0)).containsEntry("payments", "20.00");
        assertThat(home.out(JUNE).rows("statements.csv", "1000012").get(0)).containsEntry("payments", "-95.00");
        assertThat(home.out(JUNE).rows("invoice-lines.csv", "1000011"))
                .filteredOn(line -> line.get("description").contains("Reconnection fee"))
                .hasSize(1);

        correctOldMonthsInJune(home, release.input());
        assertHasTheRowsOf(correctedJune, home.out(JUNE));
        assertThat(invoiceIds(home.out(JUNE)))
                .contains(
                        "2021-06-1000009-RB-2021-03-SV",
                        "2021-06-1000016-RB-2021-04-SV",
                        "2021-06-2000001-RB-2021-05-SV");

        assertThat(home.out("2021-03").digests()).isEqualTo(march);
        assertThat(home.out("2021-04").digests()).isEqualTo(april);
        assertThat(home.out(MAY).digests()).containsAllEntriesOf(issued);
        home.run("verify").exits(0);
    }

    @Test
    void aClosedMonthsLostFilesAreReprintedWithTheSameFigures() throws IOException {
        TestHome home = release.home(Db.H2);
        Output april = home.out("2021-04");
        Output before = copy(april, release.dir().resolve("before"));
        for (String file : before.digests().keySet()) {
            Files.delete(april.dir().resolve(file));
        }

        home.run("reprint", "--month", "2021-04").exits(0);

        assertHasTheRowsOf(before, april);
        for (Map<String, String> row : before.rows("statements.csv")) {
            assertThat(Texts.dollarsIn(april.dir().resolve(row.get("file"))))
                    .as(row.get("file"))
                    .containsAll(Texts.dollarsIn(before.dir().resolve(row.get("file"))));
        }
        home.run("verify").exits(0);
    }

    /** The payment to an unknown id keeps that id held in every run. */
    private static void finishMay(TestHome home, Input input) {
        home.bill(MAY, input, "--as-of", "2021-06-01").exits(3);
        home.run("issue", "--month", MAY, "--include-flagged").exits(0);
        // Release 2.0.0 had sent some of May's e-mail, so the rest would not fall due unless it is sent too.
        try (MailBox server = new MailBox("smtp")) {
            new Sending(home.home(), YearMonth.parse(MAY), null, null, new StopRequest())
                    .send(() -> MailServer.of(Map.of("GASBILL_SMTP_URL", server.url())), 100);
        }
    }

    /** Account 1000006 has no read, so its estimate and its plan need the history that only March was given. */
    private static void billJune(TestHome home, Input input) {
        input.append("decoupling-baseline.csv", "1,2021-06,20.00,4.5,", "2,2021-06,300.00,4.5,")
                .write("2021-06/usage.csv", "account_id,period_start,period_end,therms");
        for (Map<String, String> row : new Output(input.dir()).rows("2021-05/usage.csv")) {
            LocalDate read = LocalDate.parse(row.get("period_end"));
            if (!List.of("1000006", "1000010").contains(row.get("account_id"))) {
                input.append(
                        "2021-06/usage.csv", "%s,%s,%s,30".formatted(row.get("account_id"), read, read.plusDays(30)));
            }
        }
        home.bill(JUNE, input).exits(3);
    }

    private static void correctOldMonthsInJune(TestHome home, Input input) {
        input.append("rider-rates.csv", "493,410,2021-02-01,2.35,per_month", "493,410,2021-04-01,2.35,per_month")
                .write("2021-06/rebills.csv", "action,month,through,reason", "reprice,2021-03,2021-05,Entered late")
                .write(
                        "2021-06/corrections.csv",
                        "account_id,month,reason,period_start,period_end,therms",
                        "1000001,2021-03,Misread again,2021-02-16,2021-03-16,50",
                        "2000001,2021-05,Misread,2021-04-09,2021-05-10,324");
        home.bill(JUNE, input).exits(3);
    }

    /** Every CSV file has the same rows in the same order. A later release may add columns, and files. */
    private static void assertHasTheRowsOf(Output expected, Output actual) {
        assertThat(expected.rows("invoices.csv")).isNotEmpty();
        expected.digests().keySet().stream()
                .filter(file -> file.endsWith(".csv"))
                .forEach(file -> assertThat(actual.rows(file))
                        .filteredOn(row -> !isNewFlag(row))
                        .as(file)
                        .zipSatisfy(
                                Lists.filter(expected.rows(file), row -> !isNewFlag(row)),
                                (now, was) -> assertThat(now).containsAllEntriesOf(was)));
    }

    private static boolean isNewFlag(Map<String, String> row) {
        return "draw_too_large".equals(row.get("code"));
    }

    /** The digests of the statements that stand issued in the release's draft, where only 1000004 is recalled. */
    private static Map<String, String> issuedStatements(Output may) {
        Map<String, String> digests = new TreeMap<>(may.digests());
        digests.keySet().removeIf(file -> !file.startsWith("statements/") || file.contains("1000004"));
        return digests;
    }

    private static List<String> invoiceIds(Output month) {
        return month.rows("invoices.csv").stream()
                .map(row -> row.get("invoice_id"))
                .toList();
    }

    private static Output copy(Output month, Path to) {
        return new Output(new Input(month.dir()).copyTo(to).dir());
    }
}
