package gasbill.output.mail;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.ibm.icu.text.IDNA;
import jakarta.activation.DataHandler;
import jakarta.activation.DataSource;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import java.io.UnsupportedEncodingException;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * One statement's message. All of it follows from the statement, so one that is sent again is the same message.
 *
 * @param id tells this issue of the statement from any other
 */
public record StatementEmail(
        InternetAddress from, InternetAddress to, UUID id, String fileName, EmailTemplate.Text text, DataSource pdf) {

    private static final int LONGEST_ADDRESS = 254;
    private static final Pattern BARE_ADDRESS =
            Pattern.compile("[\\w.!#$%&'*+/=?^`{|}~-]+@[\\p{L}\\p{M}\\p{N}-]+(\\.[\\p{L}\\p{M}\\p{N}-]+)+");

    /** Empty unless the text is one address and nothing else, so that no cell can name a second recipient. */
    public static Optional<InternetAddress> address(String text, String name) {
        if (text.length() > LONGEST_ADDRESS || !BARE_ADDRESS.matcher(text).matches()) {
            return Optional.empty();
        }
        try {
            int at = text.indexOf('@') + 1;
            InternetAddress address = new InternetAddress(text.substring(0, at) + inAscii(text.substring(at)), true);
            address.setPersonal(name.isEmpty() ? null : EmailTemplate.onOneLine(name), UTF_8.name());
            return Optional.of(address);
        } catch (AddressException | UnsupportedEncodingException malformed) {
            return Optional.empty();
        }
    }

    private static String inAscii(String domain) throws AddressException {
        if (US_ASCII.newEncoder().canEncode(domain)) {
            return domain;
        }
        IDNA.Info faults = new IDNA.Info();
        StringBuilder ascii = IDNA.getUTS46Instance(
                        IDNA.NONTRANSITIONAL_TO_ASCII | IDNA.USE_STD3_RULES | IDNA.CHECK_BIDI)
                .nameToASCII(domain, new StringBuilder(), faults);
        if (faults.hasErrors()) {
            throw new AddressException(faults.getErrors().toString(), domain);
        }
        return ascii.toString();
    }

    MimeMessage in(Session session) throws MessagingException {
        MimeBodyPart words = new MimeBodyPart();
        words.setText(text.body(), UTF_8.name());
        MimeBodyPart statement = new MimeBodyPart();
        statement.setDataHandler(new DataHandler(pdf));
        statement.setFileName(fileName);
        MimeMessage message = new MimeMessage(session) {
            @Override
            protected void updateMessageID() throws MessagingException {
                setHeader(
                        "Message-ID",
                        "<" + id + from.getAddress().substring(from.getAddress().indexOf('@')) + ">");
            }
        };
        message.setFrom(from);
        message.setRecipient(Message.RecipientType.TO, to);
        message.setSubject(text.subject(), UTF_8.name());
        message.setHeader("Auto-Submitted", "auto-generated");
        message.setContent(new MimeMultipart(words, statement));
        message.saveChanges();
        return message;
    }
}
