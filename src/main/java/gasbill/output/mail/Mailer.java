package gasbill.output.mail;

import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.InternetAddress;
import java.net.UnknownHostException;
import java.security.cert.CertificateException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.angus.mail.smtp.SMTPSenderFailedException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Hands messages to the server over one connection, and says what each answer means. */
public final class Mailer implements AutoCloseable {

    /** A server that will not relay for us refuses every address, though none is at fault. */
    private static final Pattern ABOUT_THE_SENDER =
            Pattern.compile("(?is)^53\\d.*|.*(\\b5\\.7\\.|relay|authenticat).*");

    private static final int CLOSING = 421;

    private final MailServer server;
    private final Session session;
    private @Nullable Transport connection;

    public enum Outcome {
        SENT,
        /** The server will never take this message. */
        REFUSED,
        /** The server refused it on a ground that may hold for every message. */
        FORBIDDEN,
        /** The server cannot take this message now. */
        DEFERRED,
        /** The server could not be reached, or the connection was lost. */
        UNREACHABLE,
        /** The login, the sender or the encryption is wrong, and trying again will not help. */
        MISCONFIGURED
    }

    /** @param words what the server or the network said, on one line */
    public record Answer(Outcome outcome, String words) {}

    public Mailer(MailServer server) {
        this.server = server;
        this.session = server.session();
    }

    public Answer send(StatementEmail email) {
        try {
            if (connection == null) {
                connection = server.connect(session);
            }
            connection.sendMessage(email.in(session), new InternetAddress[] {email.to()});
            return new Answer(Outcome.SENT, "");
        } catch (MessagingException failure) {
            Answer answer = meaningOf(failure);
            if (answer.outcome() == Outcome.UNREACHABLE) {
                close();
            }
            return answer;
        }
    }

    private Answer meaningOf(MessagingException failure) {
        List<Throwable> causes = Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(10)
                .toList();
        Throwable root = causes.get(causes.size() - 1);
        String words = EmailTemplate.onOneLine(
                        server.withoutPassword(Objects.toString(root.getMessage(), root.toString())))
                .strip();
        int code = words.matches("(?s)[45]\\d\\d\\b.*") ? Integer.parseInt(words.substring(0, 3)) : 0;
        if (code / 100 == 4) {
            return new Answer(code == CLOSING || connection == null ? Outcome.UNREACHABLE : Outcome.DEFERRED, words);
        }
        if (failure instanceof AuthenticationFailedException
                || words.contains("STARTTLS")
                || causes.stream()
                        .anyMatch(cause ->
                                cause instanceof SMTPSenderFailedException || cause instanceof CertificateException)) {
            return new Answer(Outcome.MISCONFIGURED, words);
        }
        if (code == 0 || connection == null) {
            return new Answer(Outcome.UNREACHABLE, root instanceof UnknownHostException ? "no such host" : words);
        }
        return new Answer(ABOUT_THE_SENDER.matcher(words).matches() ? Outcome.FORBIDDEN : Outcome.REFUSED, words);
    }

    @Override
    public void close() {
        Transport open = connection;
        connection = null;
        try {
            if (open != null) {
                open.close();
            }
        } catch (MessagingException alreadyGone) {
            LoggerFactory.getLogger(Mailer.class).debug("The connection to {} did not close cleanly", server);
        }
    }
}
