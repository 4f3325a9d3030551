package gasbill.output.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Who logs in to the mail server, with a password or an OAuth 2 access token.
 *
 * @param secret reads a token's file each time, since a token may be renewed while a long send goes on
 */
record MailLogin(String user, boolean byToken, Supplier<String> secret) {

    private static final String USER = "GASBILL_SMTP_USER";
    private static final String PASSWORD = "GASBILL_SMTP_PASSWORD";
    private static final String TOKEN = "GASBILL_SMTP_TOKEN";
    private static final String TOKEN_FILE = "GASBILL_SMTP_TOKEN_FILE";

    static final String FORM =
            "A login is " + USER + " with one of " + PASSWORD + ", " + TOKEN + " and " + TOKEN_FILE + ".";

    /** @throws IllegalArgumentException with a sentence that says what to set */
    static Optional<MailLogin> of(Map<String, String> variables) {
        String user = variables.getOrDefault(USER, "");
        String password = variables.getOrDefault(PASSWORD, "");
        String token = variables.getOrDefault(TOKEN, "");
        String file = variables.getOrDefault(TOKEN_FILE, "");
        long secrets = Stream.of(password, token, file)
                .filter(value -> !value.isEmpty())
                .count();
        if (secrets != (user.isEmpty() ? 0 : 1)) {
            throw new IllegalArgumentException(FORM + " Set those two and no other, or set none.");
        }
        if (user.isEmpty()) {
            return Optional.empty();
        }
        if (!password.isEmpty()) {
            return Optional.of(new MailLogin(user, false, () -> password));
        }
        // A bad token is refused now, before anything is changed.
        String first = file.isEmpty() ? checked(token, TOKEN) : checked(read(file), file);
        return Optional.of(new MailLogin(user, true, () -> file.isEmpty() ? first : checked(read(file), file)));
    }

    private static String read(String file) {
        try {
            return new String(Files.readAllBytes(Path.of(file)), UTF_8);
        } catch (IOException unreadable) {
            // The name is left out, since it may be a token that was put in the wrong variable.
            throw new IllegalArgumentException("The file that " + TOKEN_FILE
                    + " names cannot be read. Check that it exists, and that this user may read it.");
        }
    }

    private static String checked(String text, String source) {
        String token = text.strip();
        if (!token.matches("[!-~&&[^\"]]+")) {
            throw new IllegalArgumentException(source
                    + " does not hold an access token. Give the token alone, with no JSON, quotes or \"Bearer\".");
        }
        return token;
    }
}
