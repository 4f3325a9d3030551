package gasbill.service.issue;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.home.Folders;
import gasbill.job.step.StopRequest;
import gasbill.output.mail.MailServer;
import gasbill.service.send.Sending;
import gasbill.testing.DailyOffice;
import gasbill.testing.Db;
import gasbill.testing.MailBox;
import gasbill.testing.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.YearMonth;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The backup is from before any batch. A and B are billed $44.03 on March 5, and C and D on March 19. B is on autopay. */
class RestoredMailIT {
    @TempDir
    Path dir;

    private DailyOffice office;

    private Path backup;

    @BeforeEach
    void backUp() {
        office = DailyOffice.in(dir, Db.H2);
        office.bill("--as-of", "2021-03-01").exits(0);
        backup = dir.resolve("backup.zip");
        office.home().run("backup", backup).exits(0);
        office.bill("--as-of", "2021-03-05").exits(0);
    }

    @Test
    void nothingIsMailedSentOrDrawnAgain() {
        office.run("issue").exits(0);
        try (MailBox server = new MailBox("smtp")) {
            send(server);
            restoreAndRun("2021-03-19");
            office.run("issue").exits(0);
            send(server);
            assertThat(office.manifest(2)).containsExactly("C mail", "D email");
            assertThat(office.batch(2).rows("autopay.csv")).isEmpty();
            assertThat(server.messages()).hasSize(2);
        }
        office.run("verify").exits(0);
    }

    @Test
    void aStatementThatComesOutDifferentlyIsReplacedAndDrawnOnlyForTheRest() {
        office.run("issue").exits(0);
        office.input().replace(DailyOffice.USAGE, "B,2021-02-01,2021-03-02,50", "B,2021-02-01,2021-03-02,100");
        assertThat(restoreAndRun("2021-03-06").err()).contains("came out differently", "account B");
        office.run("issue", "--include-flagged").exits(0);
        assertThat(office.manifest(2)).containsExactly("B email");
        assertThat(office.batch(2).rows("autopay.csv").get(0)).containsEntry("amount", "33.54");

        office.run("recall", "--batch", "2", "--reason", "Torn").exits(0);
        office.run("rerun").exits(0);
        office.run("issue", "--include-flagged").exits(0);
        assertThat(office.batch(3).rows("autopay.csv").get(0)).containsEntry("amount", "33.54");
        office.run("verify").exits(0);
    }

    @Test
    void aMovedDueDateComesBack() {
        office.run("issue", "--date", "2021-03-29").exits(0);
        restoreAndRun("2021-03-29");
        assertThat(office.home()
                        .out(DailyOffice.MONTH)
                        .rows("statements.csv", "A")
                        .get(0))
                .containsEntry("due_date", "2021-04-18");
        office.run("verify").exits(0);
    }

    @Test
    void aRecallAndItsReplacementAreBothRemembered() {
        office.run("issue").exits(0);
        office.run("recall", "--account", "B", "--reason", "Misread").exits(0);
        office.run("rerun").exits(0);
        office.run("issue").exits(0);
        restoreAndRun("2021-03-06");
        assertThat(office.run("issue").exits(0).out()).contains("nothing to issue");
        assertThat(office.home().count("report_deliveries where account_id = 'B' and batch = 2"))
                .isOne();
        assertThat(office.home().count("draw where not cancelled")).isOne();
    }

    @Test
    void anAccountThatIsHeldAfterTheRestoreIsNotMailedAgainOnceMended() {
        office.run("issue").exits(0);
        office.input().remove(DailyOffice.USAGE, "A,2021-02-01");
        office.home().run("restore", backup, "--replace").exits(0);
        assertThat(office.bill("--as-of", "2021-03-06").exitCode()).isNotZero();
        office.input().append(DailyOffice.USAGE, "A,2021-02-01,2021-03-02,50");
        office.bill("--as-of", "2021-03-06").exits(0);
        assertThat(office.run("issue").exits(0).out()).contains("nothing to issue");
    }

    @Test
    void aRecordThatCannotBeReadStopsTheMail() throws IOException {
        office.run("issue").exits(0);
        Files.delete(office.home().home().mailed().resolve("2021-03/2021-03-001.csv"));
        office.home().run("restore", backup, "--replace").exits(0);
        assertThat(office.bill().exits(2).err()).contains("2021-03-001.csv", "Put it back");
    }

    @Test
    void aLineThatAPowerCutLeftUnfinishedIsDropped() throws IOException {
        office.run("issue").exits(0);
        Files.writeString(
                office.home().home().mailed().resolve("2021-03/events.csv"), "SENT,1,B", StandardOpenOption.APPEND);
        restoreAndRun("2021-03-19");
        office.run("issue").exits(0);
        restoreAndRun("2021-03-19");
        assertThat(office.home().count("report_deliveries where sent_at is null"))
                .isEqualTo(4);
    }

    /** The mail house has taken every batch by then. */
    private Result restoreAndRun(String day) {
        Folders.delete(office.home().home().outbox());
        office.home().run("restore", backup, "--replace").exits(0);
        return office.bill("--as-of", day).exits(0);
    }

    private void send(MailBox server) {
        new Sending(office.home().home(), YearMonth.parse(DailyOffice.MONTH), null, null, new StopRequest())
                .send(() -> MailServer.of(Map.of("GASBILL_SMTP_URL", server.url())), 100);
    }
}
