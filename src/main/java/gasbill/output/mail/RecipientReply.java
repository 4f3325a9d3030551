package gasbill.output.mail;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells whether a refusal at RCPT TO is about the recipient. Many servers wait until then to refuse the sender, the login
 * or relaying. A reply that leaves doubt is not the address's fault, so that no setting puts every statement on paper.
 */
final class RecipientReply {

    /** The reply's code, and the subject and detail of its status by RFC 3463, if it has one. */
    private static final Pattern CODES =
            Pattern.compile("(\\d{3})(?:.*?(?<![\\d.])[45]\\.(\\d\\.\\d{1,3})(?!\\.?\\d))?");

    private static final Pattern ABOUT_A_MAILBOX = Pattern.compile("1\\.([0-6]|10)|2\\.[12]|4\\.[14]");
    private static final Pattern SAYS_NOTHING = Pattern.compile("|0\\.0|5\\.[024]");
    private static final Pattern REFUSES_A_MAILBOX = Pattern.compile("501|55[0-36]");
    private static final Pattern SERVER_IS_BUSY =
            Pattern.compile("1\\.[78]|3\\.\\d+|4\\.5|5\\.\\d+|7\\.(0|[2-9]|\\d\\d+)");
    private static final String MAILBOX_FULL = "2.2";

    private static final Pattern ADDRESS_OR_LINK = Pattern.compile("[^\\s<]+@[^\\s>]+|https?://\\S+");

    /** Postfix names its "relay recipient table" when a mailbox is unknown. */
    private static final Pattern OUR_SIDE = Pattern.compile(
            "sender|sending|relay(?! recipient)|rcpthosts|\\bauth|authori[sz]|\\blog ?in|\\b(start)?tls|\\bhelo|client host|your ip|not verified"
                    + "|spam|blocked|(black|block) ?list|local (error|problem)");

    private static final Pattern A_LIMIT =
            Pattern.compile("quota|limit|exceed|too many|throttl|daily|hourly|per (day|hour)");

    private RecipientReply() {}

    /** @param reply a 4xx or 5xx reply, on one line */
    static boolean blamesTheAddress(String reply) {
        String words = ADDRESS_OR_LINK.matcher(reply.toLowerCase(Locale.ROOT)).replaceAll("");
        Matcher codes = CODES.matcher(words);
        if (!codes.lookingAt()) {
            return false;
        }
        String status = Objects.toString(codes.group(2), "");
        if (OUR_SIDE.matcher(words).find() || (A_LIMIT.matcher(words).find() && !status.equals(MAILBOX_FULL))) {
            return false;
        }
        if (reply.startsWith("4")) {
            return !SERVER_IS_BUSY.matcher(status).matches();
        }
        return ABOUT_A_MAILBOX.matcher(status).matches()
                || (SAYS_NOTHING.matcher(status).matches()
                        && REFUSES_A_MAILBOX.matcher(codes.group(1)).matches());
    }
}
