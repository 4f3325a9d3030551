package gasbill.store.connection;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A PostgreSQL JDBC URL with its secrets taken out, so that no log or message can show them. */
public final class DatabaseUrl {
    private static final Pattern USER_INFO = Pattern.compile("//([^/:@?]*)(?::([^?]*))?@");

    public static final Duration USUAL_TIMEOUT = Duration.ofMinutes(5);

    private static final String SEARCH_PATH = "currentSchema";

    private final String url;
    private final Duration timeout;
    private @Nullable String searchPath;
    private final Properties properties = new Properties();

    /**
     * @param timeout how long the server may be silent
     * @throws IllegalArgumentException with a message that does not repeat the URL
     */
    public DatabaseUrl(String given, Map<String, String> environment, Duration timeout) {
        this.timeout = timeout;
        if (!given.startsWith("jdbc:postgresql:")) {
            throw new IllegalArgumentException(
                    "give a PostgreSQL JDBC URL, such as jdbc:postgresql://localhost:5432/gasbill");
        }
        Optional.ofNullable(environment.get("GASBILL_DB_USER")).ifPresent(user -> properties.put("user", user));
        Optional.ofNullable(environment.get("GASBILL_DB_PASSWORD"))
                .ifPresent(secret -> properties.put("password", secret));
        String[] parts = withoutUserInfo(given).split("[?;]", 2);
        StringJoiner kept = new StringJoiner("&", "?", "").setEmptyValue("");
        for (String parameter : parts.length == 1 ? new String[0] : parts[1].split("&|;(?=\\w+=)", -1)) {
            String[] pair = parameter.split("=", 2);
            String name = pair[0].toLowerCase(Locale.ROOT);
            if (name.endsWith("password") && pair.length == 2) {
                properties.put(name, decoded(pair[1]));
            } else {
                kept.add(parameter);
                if (pair[0].equals(SEARCH_PATH) && pair.length == 2) {
                    searchPath = decoded(pair[1]);
                }
            }
        }
        url = parts[0] + kept;
    }

    private String withoutUserInfo(String given) {
        Matcher userInfo = USER_INFO.matcher(given);
        if (!userInfo.find()) {
            return given;
        }
        properties.put("user", decoded(userInfo.group(1)));
        Optional.ofNullable(userInfo.group(2)).ifPresent(secret -> properties.put("password", decoded(secret)));
        return userInfo.replaceFirst("//");
    }

    private static String decoded(String text) {
        try {
            return URLDecoder.decode(text, UTF_8);
        } catch (IllegalArgumentException notEncoded) {
            return text;
        }
    }

    Duration timeout() {
        return timeout;
    }

    /** The schemas that the URL names, with commas between them. */
    Optional<String> searchPath() {
        return Optional.ofNullable(searchPath).filter(path -> !path.isBlank());
    }

    /** The driver would send the search path when it connects, which PgBouncer refuses. */
    String withoutSearchPath() {
        return url.replaceAll("(?<=[?&])" + SEARCH_PATH + "=[^&]*&?", "");
    }

    /** A fresh copy of the user and password, for the driver. */
    Properties credentials() {
        Properties copy = new Properties();
        copy.putAll(properties);
        return copy;
    }

    @Override
    public String toString() {
        return url;
    }
}
