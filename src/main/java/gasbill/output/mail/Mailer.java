package gasbill.output.mail;

import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.InternetAddress;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.security.GeneralSecurityException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;
import org.eclipse.angus.mail.smtp.SMTPSendFailedException;
import org.eclipse.angus.mail.util.MailConnectException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Hands messages to the server over one connection, and says what each answer means. */
public final class Mailer implements AutoCloseable {

    private static final int CLOSING = 421;

    private final MailServer server;
    private final Session session;
    private @Nullable Transport connection;

    public enum Outcome {
        SENT,
        /** The server will never take mail for this address. */
        REFUSED,
        /** The server cannot take mail for this address now. */
        DEFERRED,
        /** The server refused the message on a ground that may hold for every message, such as a quota. */
        FORBIDDEN,
        /** The server put the message off on a ground that may hold for every message. */
        BUSY,
        /** The server could not be reached, or the connection was lost. */
        UNREACHABLE,
        /** The server did not answer in time, and may have taken the message. */
        SILENT,
        /** The server's certificate is not trusted, or the trust store cannot be read. */
        UNTRUSTED,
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
            // A busy server may only have had its fill of this connection.
            if (answer.outcome() == Outcome.UNREACHABLE || answer.outcome() == Outcome.BUSY) {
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
                        server.withoutSecret(Objects.toString(root.getMessage(), root.toString())))
                .strip();
        int code = words.matches("(?s)[45]\\d\\d\\b.*") ? Integer.parseInt(words.substring(0, 3)) : 0;
        if (causes.stream().anyMatch(GeneralSecurityException.class::isInstance)) {
            return new Answer(
                    Outcome.UNTRUSTED,
                    words.contains("trustAnchors") ? "the trust store is empty, or lacks its password" : words);
        }
        if (root instanceof SocketTimeoutException && !(failure instanceof MailConnectException)) {
            return new Answer(Outcome.SILENT, MailServer.TIME_TO_ANSWER.toMinutes() + " minutes");
        }
        if (code / 100 != 4
                && (failure instanceof AuthenticationFailedException
                        || (connection == null && words.contains("STARTTLS")))) {
            // Google refuses a token with a challenge, which the library puts in its own words.
            return new Answer(
                    Outcome.MISCONFIGURED, words.contains("OAUTH2 asked for more") ? "the token was refused" : words);
        }
        if (code == 0 || code == CLOSING || connection == null) {
            return new Answer(Outcome.UNREACHABLE, root instanceof UnknownHostException ? "no such host" : words);
        }
        boolean passing = code / 100 == 4;
        if (root instanceof SMTPAddressFailedException && RecipientReply.blamesTheAddress(words)) {
            return new Answer(passing ? Outcome.DEFERRED : Outcome.REFUSED, words);
        }
        if (passing) {
            return new Answer(Outcome.BUSY, words);
        }
        // The server has not heard of the recipient yet, so every message would meet the same answer.
        boolean ofTheSender = failure instanceof SMTPSendFailedException refused
                && refused.getCommand().startsWith("MAIL");
        return new Answer(ofTheSender ? Outcome.MISCONFIGURED : Outcome.FORBIDDEN, words);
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
