package gasbill.service.send;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.output.mail.EmailTemplate;
import gasbill.output.mail.MailServer;
import gasbill.output.mail.Mailer;
import gasbill.output.mail.Mailer.Outcome;
import gasbill.output.mail.StatementEmail;
import jakarta.mail.util.ByteArrayDataSource;
import java.io.IOException;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whose fault each reply is, at each step of the conversation. The codes are those that providers publish. */
class RepliesTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "554 5.2.0 Submission failed",
                "554 5.2.252 You may not write under that name",
                "550 5.4.5 That is all for today",
                "550 5.1.90 That is all for today",
                "550 5.1.8 This account may not write out",
                "550 5.7.1 Not for you",
                "530 5.7.57 Say who you are first",
                "554 Message rejected: this identity is unproven",
                "550 5.1.0 <billing@gas.example>: unknown sender",
                "553 We take no mail for that domain (#5.7.1)",
                "550 We do not relay for 10.5.1.1",
                "550 You are over your hourly limit",
                "550-Please authenticate\r\n550 and try again",
                "503 Commands out of order"
            })
    void aQuotaALoginTheSenderOrRelayingIsNeverTheAddresssFault(String reply) throws IOException {
        assertThat(outcomeOf("MAIL", reply)).isEqualTo(Outcome.MISCONFIGURED);
        assertThat(outcomeOf("RCPT", reply)).isEqualTo(Outcome.FORBIDDEN);
        assertThat(outcomeOf("DATA", reply)).isEqualTo(Outcome.FORBIDDEN);
        assertThat(outcomeOf(".", reply)).isEqualTo(Outcome.FORBIDDEN);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "550 5.1.1 Nobody here by that name",
                "550-5.1.1 Nobody here by that name\r\n550 5.1.1 See https://help.example/sender-limits",
                "550 5.1.1 <spam.sender@relay.example>: not in the relay recipient table",
                "550 5.1.10 No such recipient",
                "553 5.1.3 That is no address",
                "550 5.2.1 This mailbox is closed",
                "552 5.2.2 This mailbox is over its quota",
                "550 No such user"
            })
    void aMailboxIsRefusedOnlyAtRcptTo(String reply) throws IOException {
        assertThat(outcomeOf("RCPT", reply)).isEqualTo(Outcome.REFUSED);
        assertThat(outcomeOf("MAIL", reply)).isEqualTo(Outcome.MISCONFIGURED);
        assertThat(outcomeOf(".", reply)).isEqualTo(Outcome.FORBIDDEN);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "450 Try later",
                "450 4.1.2 No such domain just now",
                "452 4.2.2 This mailbox is over its quota",
                "450 4.7.1 Greylisted"
            })
    void anAddressIsDeferredOnlyAtRcptTo(String reply) throws IOException {
        assertThat(outcomeOf("RCPT", reply)).isEqualTo(Outcome.DEFERRED);
        assertThat(outcomeOf("MAIL", reply)).isEqualTo(Outcome.BUSY);
        assertThat(outcomeOf("DATA", reply)).isEqualTo(Outcome.BUSY);
        assertThat(outcomeOf(".", reply)).isEqualTo(Outcome.BUSY);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "450 4.2.1 You have reached your peak relay limit",
                "454 Throttled for the rest of the day",
                "454 4.7.1 We do not relay for you",
                "451 4.3.0 Our directory is down",
                "452 4.5.3 No more for now",
                "450 4.1.8 Your own domain does not resolve"
            })
    void aBusyServerDefersNoAddress(String reply) throws IOException {
        assertThat(outcomeOf("RCPT", reply)).isEqualTo(Outcome.BUSY);
    }

    private static Outcome outcomeOf(String command, String reply) throws IOException {
        try (ScriptedSmtp server = new ScriptedSmtp();
                Mailer mailer = new Mailer(MailServer.of(Map.of("GASBILL_SMTP_URL", server.url())))) {
            server.always(command, reply);
            return mailer.send(new StatementEmail(
                            StatementEmail.address("billing@gas.example", "").orElseThrow(),
                            StatementEmail.address("ben@home.example", "").orElseThrow(),
                            new UUID(0, 0),
                            "statement.pdf",
                            new EmailTemplate.Text("Ben", "Your statement", "It is attached."),
                            new ByteArrayDataSource(new byte[1], "application/pdf")))
                    .outcome();
        }
    }
}
