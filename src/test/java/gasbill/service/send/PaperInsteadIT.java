package gasbill.service.send;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gasbill.home.Release;
import gasbill.job.step.JobFailure;
import gasbill.job.step.StopRequest;
import gasbill.output.mail.MailServer;
import gasbill.store.Emails;
import gasbill.testing.DailyOffice;
import gasbill.testing.Db;
import gasbill.testing.Result;
import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** When B's and D's statements go on paper or to another address, and when they must not. */
class PaperInsteadIT {
    private static final YearMonth MARCH = YearMonth.parse(DailyOffice.MONTH);
    private static final String BEN = "ben@home.example";
    private static final String DOV = "dov@home.example";

    @TempDir
    Path dir;

    private DailyOffice office;
    private ScriptedSmtp server;

    @BeforeEach
    void start() throws IOException {
        server = new ScriptedSmtp();
    }

    @AfterEach
    void stop() throws IOException {
        server.close();
    }

    @Test
    void aQuotaThatIsReachedInMidMonthPutsNothingOnPaper() {
        issue(Db.H2);
        server.always(DOV, "550 5.4.5 That is all for today");

        assertThatThrownBy(this::send)
                .isInstanceOf(JobFailure.class)
                .hasMessageContainingAll("1 message", "account D", "5.4.5");
        assertThatThrownBy(this::send).isInstanceOf(JobFailure.class);

        assertThat(counts()).isEqualTo(new Emails.Counts(1, 0, 1));
    }

    @Test
    void aServerThatRefusesEverythingIsNotAskedForEveryMessage() {
        office = DailyOffice.in(dir, Db.H2);
        IntStream.range(0, 90)
                .forEach(n -> office.input()
                        .append(
                                "accounts.csv",
                                "E%d,Eve Example,5 Sample St,Medford,OR,97501,410,2020-01-01,01,e%<d@home.example,,,,"
                                        .formatted(n))
                        .append("programs.csv", "E" + n + ",paperless,2021-01")
                        .append(DailyOffice.USAGE, "E" + n + ",2021-02-01,2021-03-02,50"));
        office.bill().exits(0);
        office.run("issue").exits(0);
        server.always("RCPT", "550 5.7.1 Not for you");

        assertThatThrownBy(this::send).hasMessageContaining("has not taken 92 messages");

        assertThat(server.asked).hasSize(80).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void anAddressThatIsDeferredForThreeDaysGoesOnPaper(Db db) {
        issue(db);
        server.always(BEN, "450 4.2.2 This mailbox is over its quota");

        assertThatThrownBy(this::send).hasMessageContainingAll("account B", "three days");
        assertThat(server.accepted).containsExactly(DOV);
        assertThat(deferred()).isEqualTo(1);

        bensDeferralBegan(3);
        assertThat(send()).isEqualTo(new Sending.Result(0, 1));
        office.run("issue").exits(0);
        assertThat(office.manifest(2)).containsExactly("B mail");
    }

    @Test
    void neitherABusyServerNorTheOldAddressCountsTowardTheThreeDays() {
        issue(Db.H2);
        bensDeferralBegan(4);
        server.always("MAIL", "451 4.7.1 Come back soon");

        assertThatThrownBy(this::send).hasMessageContaining("has not taken 2 messages");
        assertThat(deferred()).isEqualTo(1);

        server.recovers();
        office.input().replace("accounts.csv", BEN, "ben@work.example");
        office.bill().exits(0);
        server.answers("ben@work.example", "450 Come back soon");
        assertThat(send()).isEqualTo(new Sending.Result(2, 0));
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void aStatementThatBouncedGoesInTheNextBatchOnceAndIsNotDrawnAgain(Db db) {
        issue(db);
        send();
        office.billApril().exits(0);

        assertThat(office.run("bounce", "--account", "B", "--account", "A")
                        .exits(2)
                        .err())
                .contains("Account A has no statement");
        assertThat(office.run("bounce", "--account", "b").exits(2).err()).contains("Is it B?");
        assertThat(counts()).isEqualTo(new Emails.Counts(2, 0, 0));

        office.run("bounce", "--account", "B", "--reason", "Mailbox closed").exits(0);
        assertThat(counts()).isEqualTo(new Emails.Counts(1, 1, 0));
        office.run("issue").exits(0);
        assertThat(office.run("bounce", "--account", "B").exits(0).out()).contains("already");

        assertThat(office.manifest(2)).containsExactly("B mail");
        assertThat(office.batch(2).rows("autopay.csv")).isEmpty();
        assertThat(office.run("issue").exits(0).out()).contains("nothing to issue");
        assertThat(send()).isEqualTo(new Sending.Result(0, 0));
        assertThat(
                        office.home()
                                .count(
                                        "report_deliveries where account_id = 'B' and sent_at is not null and paper_batch = 2 and refusal like 'bounced%Mailbox closed'"))
                .isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void mailGoesToTheLastRunsAddress(boolean nextMonth) {
        issue(Db.H2);
        office.input().replace("accounts.csv", BEN, "ben@straße.example");
        bill(nextMonth).exits(0);

        assertThat(office.run("send", "--dry-run").exits(0).out()).contains("To: ben@straße.example");
        assertThat(addresses()).containsExactly(BEN, DOV);
        send();

        assertThat(server.accepted).containsExactly("ben@xn--strae-oqa.example", DOV);
        assertThat(addresses()).containsExactly("ben@straße.example", DOV);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aStatementThatHasLostItsAddressOrItsConsentGoesOnPaperWithNoServer(boolean nextMonth) {
        issue(Db.H2);
        office.input()
                .replace("accounts.csv", BEN, "")
                .write("programs.csv", "account_id,program,start", "B,paperless,2021-01");
        bill(nextMonth).exits(0);

        Result tried = office.run("send", "--dry-run").exits(0);
        assertThat(tried.out()).contains("0 messages");
        assertThat(tried.err()).contains("no longer has an address", "no longer paperless");
        assertThat(counts().unsent()).isEqualTo(2);

        office.run("send").exits(0);
        office.run("issue").exits(0);
        assertThat(office.manifest(2)).containsExactly("B mail", "D mail");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anAccountWhoseRowCannotBeReadKeepsItsAddress(boolean nextMonth) {
        issue(Db.H2);
        office.input().replace("accounts.csv", "2020-01-01,01," + BEN, "someday,01," + BEN);
        bill(nextMonth).exits(nextMonth ? 3 : 0);

        assertThat(send()).isEqualTo(new Sending.Result(2, 0));
    }

    private void issue(Db db) {
        office = DailyOffice.in(dir, db);
        office.bill().exits(0);
        office.run("issue").exits(0);
    }

    private Result bill(boolean nextMonth) {
        return nextMonth ? office.billApril() : office.bill();
    }

    private Sending.Result send() {
        return new Sending(office.home().home(), MARCH, null, null, new StopRequest())
                .send(() -> MailServer.of(Map.of("GASBILL_SMTP_URL", server.url())), 1000);
    }

    private Emails.Counts counts() {
        return office.home().read(store -> store.emails().count(MARCH));
    }

    private long deferred() {
        return office.home().count("issued_statement where deferred_since is not null");
    }

    private void bensDeferralBegan(int daysAgo) {
        office.home()
                .execute(
                        "update issued_statement set deferred_since = cast('%s' as timestamp with time zone) where account_id = 'B'"
                                .formatted(Release.now()
                                        .minusDays(daysAgo)
                                        .format(DateTimeFormatter.ISO_OFFSET_DATE_TIME)));
    }

    private List<Object> addresses() {
        return office
                .home()
                .query("select email from report_deliveries where email is not null order by account_id")
                .stream()
                .map(row -> row.get("email"))
                .toList();
    }
}
