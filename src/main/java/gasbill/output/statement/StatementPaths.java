package gasbill.output.statement;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.apache.commons.codec.digest.DigestUtils;

/** Where an account's statement is filed. No two ids share a file, even where the file system ignores letter case. */
public final class StatementPaths {

    public static final String FOLDER = "statements";

    private static final int FOLDERS = 1000;
    private static final int MAX_NAME_LENGTH = 40;
    private static final int HASH_BYTES = 10;

    /** Matches an id that is safe as a file name: in capitals, and not a device name that Windows reserves. */
    private static final Pattern SAFE_ID = Pattern.compile(
            "(?!(CON|PRN|AUX|NUL|COM\\d|LPT\\d)\\z)[0-9A-Z][0-9A-Z_-]{0," + (MAX_NAME_LENGTH - 1) + "}");

    private static final Pattern UNSAFE_CHARACTER = Pattern.compile("^-|[^0-9A-Za-z-]");

    private StatementPaths() {}

    /** Returns a path such as {@code statements/042/1000001.pdf}, relative to the month's folder. */
    public static String of(String accountId) {
        return of(accountId, 1);
    }

    /** A month's second statement ends in {@code .2.pdf}, as no name of a first one does. */
    public static String of(String accountId, int sequence) {
        return FOLDER + "/" + folder(accountId) + "/" + name(accountId) + (sequence == 1 ? "" : "." + sequence)
                + ".pdf";
    }

    /** Such as {@code notices/042/1000001.pdf}, relative to the folder of the notice's day. */
    public static String ofNotice(String accountId) {
        return "notices/" + folder(accountId) + "/" + name(accountId) + ".pdf";
    }

    /** Ids that differ only in their last two characters share a folder, so that a small utility has few. */
    private static String folder(String id) {
        CRC32 spread = new CRC32();
        spread.update(id.substring(0, Math.max(0, id.length() - 2)).getBytes(UTF_8));
        return String.valueOf(FOLDERS + spread.getValue() % FOLDERS).substring(1);
    }

    private static String name(String id) {
        if (SAFE_ID.matcher(id).matches()) {
            return id;
        }
        String readable = UNSAFE_CHARACTER
                .matcher(id.substring(0, Math.min(id.length(), MAX_NAME_LENGTH)))
                .replaceAll("_");
        return readable + "~" + HexFormat.of().formatHex(DigestUtils.sha256(id), 0, HASH_BYTES);
    }
}
