package gasbill.output.mail;

import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where mail is handed over, as the environment names it.  */
public final class MailServer {

    private static final String URL = "GASBILL_SMTP_URL";
    private static final Pattern FORM = Pattern.compile(
            "(?i)(smtps?)://([\\w.-]+|\\[[\\da-f:]+])(?::(\\d{1,5}))?/?(?:\\?starttls=(required|off))?");
    private static final Pattern LOOPBACK = Pattern.compile("(?i)localhost|127(\\.\\d+){3}|\\[::1]");
    private static final Duration TIME_TO_CONNECT = Duration.ofSeconds(20);
    private static final Duration TIME_TO_WRITE = Duration.ofMinutes(3);

    /** RFC 5321 gives a server this long to take a message. A client that gives up sooner sends it twice. */
    static final Duration TIME_TO_ANSWER = Duration.ofMinutes(10);

    private final String name;
    private final Properties settings = new Properties();
    private final @Nullable MailLogin login;
    private String lastSecret = "";

    private MailServer(Matcher url, @Nullable MailLogin login) {
        boolean implicitTls = url.group(1).equalsIgnoreCase("smtps");
        String port = Objects.requireNonNullElse(url.group(3), implicitTls ? "465" : "25");
        String starttls = Objects.toString(url.group(4), "").toLowerCase(Locale.ROOT);
        // A login crosses a network in the clear only where the URL says so.
        boolean mustUpgrade = starttls.equals("required")
                || (starttls.isEmpty()
                        && login != null
                        && !LOOPBACK.matcher(url.group(2)).matches());
        this.name = url.group(2) + ":" + port;
        this.login = login;
        set("host", url.group(2));
        set("port", port);
        set("auth", login != null);
        if (login != null && login.byToken()) {
            set("auth.mechanisms", "XOAUTH2");
        }
        set("ssl.enable", implicitTls);
        set("ssl.checkserveridentity", true);
        set("starttls.enable", !implicitTls && !starttls.equals("off"));
        set("starttls.required", !implicitTls && mustUpgrade);
        set("connectiontimeout", TIME_TO_CONNECT.toMillis());
        set("timeout", TIME_TO_ANSWER.toMillis());
        set("writetimeout", TIME_TO_WRITE.toMillis());
        set("quitwait", false);
    }

    /** @throws IllegalArgumentException with a sentence that says what to set */
    public static MailServer of(Map<String, String> variables) {
        Matcher url = FORM.matcher(variables.getOrDefault(URL, "").strip());
        if (!url.matches() || (url.group(3) != null && Integer.parseInt(url.group(3)) > 65_535)) {
            throw new IllegalArgumentException(
                    "Set " + URL + " to the mail server, as smtp://host:port or smtps://host:port. " + MailLogin.FORM);
        }
        return new MailServer(url, MailLogin.of(variables).orElse(null));
    }

    Session session() {
        return Session.getInstance(settings);
    }

    Transport connect(Session session) throws MessagingException {
        Transport transport = session.getTransport("smtp");
        if (login == null) {
            transport.connect();
            return transport;
        }
        try {
            lastSecret = login.secret().get();
        } catch (IllegalArgumentException tokenGone) {
            throw new AuthenticationFailedException(tokenGone.getMessage());
        }
        transport.connect(login.user(), lastSecret);
        return transport;
    }

    /** A server may repeat what it was told in its answer. */
    String withoutSecret(String answer) {
        return lastSecret.isEmpty() ? answer : answer.replace(lastSecret, "***");
    }

    private void set(String setting, Object value) {
        settings.setProperty("mail.smtp." + setting, value.toString());
    }

    @Override
    public String toString() {
        return name;
    }
}
