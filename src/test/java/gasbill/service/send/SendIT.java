package gasbill.service.send;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.icegreen.greenmail.util.GreenMailUtil;
import gasbill.billing.value.Lists;
import gasbill.home.Folders;
import gasbill.job.step.StopRequest;
import gasbill.output.mail.MailServer;
import gasbill.output.statement.StatementPaths;
import gasbill.testing.DailyOffice;
import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.Jar;
import gasbill.testing.MailBox;
import gasbill.testing.Result;
import jakarta.mail.Multipart;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** B's and D's statements by e-mail, against servers on loopback. */
class SendIT {
    private static final String URL = "GASBILL_SMTP_URL";
    private static final String BEN = "ben@home.example";
    private static final String DOV = "dov@home.example";

    @TempDir
    Path dir;

    private DailyOffice office;

    @ParameterizedTest
    @EnumSource(Db.class)
    void eachCustomerGetsTheirOwnStatementOnce(Db db) throws Exception {
        issue(
                db,
                input -> input.replace(
                        "accounts.csv",
                        "Ben Example",
                        "\"Zoë, Bcc: eve@else.example <eve@else.example> {{account}}\""));
        try (MailBox server = new MailBox("smtp")) {
            assertThat(office.run("send", "--dry-run").exits(0).out())
                    .contains("To: " + BEN, "2 messages would be sent");

            assertThat(send(server.url())).isEqualTo(new Sending.Result(2, 0));
            assertThat(send(server.url())).isEqualTo(new Sending.Result(0, 0));

            assertThat(server.messages()).hasSize(2);
            MimeMessage bens = server.messages().stream()
                    .filter(message -> GreenMailUtil.getHeaders(message).contains(BEN))
                    .findFirst()
                    .orElseThrow();
            Multipart parts = (Multipart) bens.getContent();
            assertThat(bens.getAllRecipients())
                    .singleElement()
                    .satisfies(to ->
                            assertThat(((InternetAddress) to).getAddress()).isEqualTo(BEN));
            assertThat(bens.getSubject()).isEqualTo("Your March 2021 gas statement from Example Gas");
            assertThat((String) parts.getBodyPart(0).getContent())
                    .contains("Dear Zoë", "{{account}}", "Amount due: $44.03", "do not send a payment");
            assertThat(parts.getBodyPart(1).getInputStream().readAllBytes())
                    .isEqualTo(Files.readAllBytes(
                            office.home().out(DailyOffice.MONTH).dir().resolve(StatementPaths.of("B"))));
        }
    }

    @Test
    void aRefusedOrMalformedAddressGoesOnPaperInTheNextBatchAndIsNotDrawnTwice() throws IOException {
        issue(Db.H2, input -> input.replace("accounts.csv", DOV, "\"dov@home.example, eve@else.example\""));
        try (ScriptedSmtp server = new ScriptedSmtp()) {
            server.answers(BEN, "550 5.1.1 No such user");

            Result sent = sendWith(Map.of(URL, server.url())).exits(0);

            assertThat(sent.err()).contains("Account B", "No such user", "Account D", "not one e-mail address");
            assertThat(server.accepted).isEmpty();
        }
        office.run("issue").exits(0);
        assertThat(office.manifest(2)).containsExactly("B mail", "D mail");
        assertThat(office.batch(2).rows("print/manifest.csv")).hasSize(2);
        assertThat(office.batch(2).rows("autopay.csv")).isEmpty();
        assertThat(office.run("issue").exits(0).out()).contains("nothing to issue");
    }

    @Test
    void aPassingFailureIsTriedAgain() throws IOException {
        issue(Db.H2, input -> {});
        try (ScriptedSmtp server = new ScriptedSmtp()) {
            server.answers(BEN, "450 Try later");
            server.answers(DOV, ScriptedSmtp.HANG_UP);

            assertThat(send(server.url())).isEqualTo(new Sending.Result(2, 0));
            assertThat(server.accepted).containsExactly(DOV, BEN);
        }
    }

    @Test
    void aServerThatIsDownOrRelaysNothingFailsAndLosesNothing() throws IOException {
        issue(Db.H2, input -> {});
        ScriptedSmtp down = new ScriptedSmtp();
        down.close();
        assertThat(sendWith(Map.of(URL, down.url())).exits(1).err()).contains("cannot be reached");

        try (ScriptedSmtp server = new ScriptedSmtp()) {
            server.always("RCPT", "554 5.7.1 Relay access denied");
            assertThatThrownBy(() -> send(server.url()))
                    .hasMessageContaining("has not taken 2 messages")
                    .hasMessageContaining("Relay access denied");
            assertThat(server.asked).containsExactly(BEN, DOV);
            server.recovers();

            assertThat(send(server.url())).isEqualTo(new Sending.Result(2, 0));
        }
    }

    @Test
    void tlsChecksTheCertificateAndThePasswordReachesNoFile() throws Exception {
        issue(Db.H2, input -> {});
        Path keys = dir.resolve("keys.p12");
        Jar.of(new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "keytool")
                                .toString(),
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=localhost",
                        "-ext",
                        "san=dns:localhost",
                        "-keystore",
                        keys.toString(),
                        "-storepass",
                        "changeit"))
                .await()
                .exits(0);
        System.setProperty("greenmail.tls.keystore.file", keys.toString());
        List<String> trust =
                List.of("-Djavax.net.ssl.trustStore=" + keys, "-Djavax.net.ssl.trustStorePassword=changeit");
        try (MailBox server = new MailBox("smtps")) {
            server.addLogin("billing", "right-Secret");
            Function<String, Map<String, String>> login = password ->
                    Map.of(URL, server.url(), "GASBILL_SMTP_USER", "billing", "GASBILL_SMTP_PASSWORD", password);

            Result untrusted = sendWith(login.apply("right-Secret")).exits(1);
            Result locked =
                    sendWith(login.apply("right-Secret"), trust.subList(0, 1)).exits(1);
            Result wrong = sendWith(login.apply("wrong-Secret"), trust).exits(1);
            sendWith(login.apply("right-Secret"), trust).exits(0);

            assertThat(List.of(untrusted.err(), wrong.err()))
                    .allSatisfy(
                            said -> assertThat(said).contains("cannot be used").doesNotContain("Secret"));
            assertThat(List.of(untrusted.err(), locked.err()))
                    .allSatisfy(said -> assertThat(said).contains("certificate is not trusted", "trustStorePassword"));
            assertThat(wrong.err()).contains("Check the login");
            assertThat(server.messages()).hasSize(2);
        }
        for (Path file : Lists.filter(Folders.list(office.home().dir()), Files::isRegularFile)) {
            assertThat(new String(Files.readAllBytes(file), UTF_8)).doesNotContain("-Secret");
        }
    }

    @Test
    void aTokenLogsInFromAVariableOrFromAFileThatIsReadForEachConnection() throws IOException {
        issue(Db.H2, input -> {});
        Path file = Files.writeString(dir.resolve("token"), "old-Secret\n");
        try (ScriptedSmtp server = new ScriptedSmtp()) {
            Map<String, String> byVariable =
                    Map.of(URL, server.url(), "GASBILL_SMTP_USER", "billing", "GASBILL_SMTP_TOKEN", "stale-Secret");
            server.always("AUTH", "535 5.7.3 No entry with stale-Secret");
            assertThat(sendWith(byVariable).exits(1).err())
                    .contains("535 5.7.3", "Check the login")
                    .doesNotContain("Secret");
            server.always("AUTH", "334 e30=");
            assertThatThrownBy(() -> send(MailServer.of(byVariable))).hasMessageContaining("the token was refused");
            server.recovers();

            MailServer byFile = MailServer.of(Map.of(
                    URL, server.url(), "GASBILL_SMTP_USER", "billing", "GASBILL_SMTP_TOKEN_FILE", file.toString()));
            Files.writeString(file, "new-Secret\n");

            assertThat(send(byFile)).isEqualTo(new Sending.Result(2, 0));
            assertThat(server.logins)
                    .startsWith("user=billing\1auth=Bearer stale-Secret\1\1")
                    .endsWith("user=billing\1auth=Bearer new-Secret\1\1");
        }
        assertThat(office.home().dir().resolve("gasbill.log")).content().doesNotContain("Secret");
    }

    @Test
    void anEditedTemplateIsUsedAndABrokenOneIsRefusedWithItsLine() {
        issue(Db.H2, input -> {});
        Input reports = new Input(dir.resolve("reports"))
                .write("email.txt", "Subject: Gas for {{name}}", "", "{{#credit}}", "{{balance}}{{/credit}}");

        assertThat(office.run("send", "--dry-run", "--reports", reports.dir())
                        .exits(2)
                        .err())
                .contains("email.txt, line 4", "no \"balance\"");
        reports.replace("email.txt", "{{balance}}", "");
        assertThat(office.run("send", "--dry-run", "--reports", reports.dir())
                        .exits(0)
                        .out())
                .contains("Subject: Gas for Ben Example");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "mail.example",
                "http://mail.example",
                "smtp://me:Secret@mail.example",
                "smtp://mail.example:99999"
            })
    void aBadUrlIsRefusedWithoutBeingRepeated(String url) {
        assertThatThrownBy(() -> MailServer.of(Map.of(URL, url)))
                .hasMessageContaining("smtp://host:port")
                .hasMessageNotContaining("Secret");
    }

    private void issue(Db db, Consumer<Input> edit) {
        office = DailyOffice.in(dir, db);
        edit.accept(office.input());
        office.bill().exits(0);
        office.run("issue").exits(0);
    }

    private Sending.Result send(String url) {
        return send(MailServer.of(Map.of(URL, url)));
    }

    private Sending.Result send(MailServer server) {
        return new Sending(office.home().home(), YearMonth.parse(DailyOffice.MONTH), null, null, new StopRequest())
                .send(() -> server, 100);
    }

    private Result sendWith(Map<String, String> variables) {
        return sendWith(variables, List.of());
    }

    private Result sendWith(Map<String, String> variables, List<String> javaOptions) {
        return Jar.startWith(variables, javaOptions, office.home().words("send", "--month", DailyOffice.MONTH))
                .await();
    }
}
