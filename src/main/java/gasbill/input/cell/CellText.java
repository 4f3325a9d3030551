package gasbill.input.cell;

import gasbill.billing.value.ProblemKind;
import gasbill.billing.value.Spelling;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Cleans, quotes and compares the text of cells and headers. */
public final class CellText {
    private static final int LONGEST_QUOTED = 40;
    private static final Set<String> YES = Set.of("yes", "y", "true", "t", "1", "1.0", "x");
    private static final Set<String> NO = Set.of("no", "n", "false", "f", "0", "0.0", "");

    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/A|NAME\\?|GETTING_DATA|[A-Z/0]+!|#{3,})");

    private CellText() {}

    /** Puts text on one line, with single spaces, no padding, no invisible marks, and accents composed. */
    public static String clean(String text) {
        char before = ' ';
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c < ' ' || c > '~' || (c == ' ' && before == ' ')) {
                return scrubbed(text);
            }
            before = c;
        }
        return before == ' ' ? text.strip() : text;
    }

    private static String scrubbed(String text) {
        StringBuilder clean = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (Character.isISOControl(c) || Character.isSpaceChar(c)) {
                if (!clean.isEmpty() && clean.charAt(clean.length() - 1) != ' ') {
                    clean.append(' ');
                }
            } else if (Character.getType(c) != Character.FORMAT) {
                clean.append(c);
            }
        }
        return Normalizer.normalize(clean, Normalizer.Form.NFC).strip();
    }

    /** Quotes text for a message, and cuts it short if it is long. */
    public static String quoted(String text) {
        String clean = clean(text);
        return clean.codePointCount(0, clean.length()) <= LONGEST_QUOTED
                ? '"' + clean + '"'
                : '"' + clean.substring(0, clean.offsetByCodePoints(0, LONGEST_QUOTED)) + "...\"";
    }

    /** A name's letters and digits in lower case, for comparing names. */
    public static String letters(String name) {
        return Spelling.lettersOf(Normalizer.normalize(name, Normalizer.Form.NFKC));
    }

    public static boolean isYes(String text) {
        if (!isYesOrNo(text)) {
            throw new BadCellException(
                    ProblemKind.BAD_YES_OR_NO, "which is neither yes nor no. Write yes, or leave it empty.");
        }
        return YES.contains(text.toLowerCase(Locale.ROOT));
    }

    public static boolean isYesOrNo(String text) {
        String word = text.toLowerCase(Locale.ROOT);
        return YES.contains(word) || NO.contains(word);
    }

    /** Whether at most so many typos (a letter added, dropped or changed, or two swapped) turn one into the other. */
    public static boolean withinTypos(String one, String other, int typos) {
        if (typos < 0 || Math.abs(one.length() - other.length()) > typos) {
            return false;
        }
        int same = 0;
        while (same < one.length() && same < other.length() && one.charAt(same) == other.charAt(same)) {
            same++;
        }
        String a = one.substring(same);
        String b = other.substring(same);
        if (a.isEmpty() || b.isEmpty()) {
            return true;
        }
        boolean swapped = a.length() > 1 && b.length() > 1 && a.charAt(0) == b.charAt(1) && a.charAt(1) == b.charAt(0);
        return withinTypos(a.substring(1), b, typos - 1)
                || withinTypos(a, b.substring(1), typos - 1)
                || withinTypos(a.substring(1), b.substring(1), typos - 1)
                || (swapped && withinTypos(a.substring(2), b.substring(2), typos - 1));
    }

    /** A name such as a cycle's, in which letter case and a number's leading zeros don't count. */
    public static String label(String text) {
        boolean padded = text.startsWith("0") || text.endsWith(".0");
        return padded && text.matches("\\d+(\\.0)?")
                ? new BigDecimal(text).toBigInteger().toString()
                : text.toUpperCase(Locale.ROOT);
    }

    /** A cell or a key of {@code utility.yaml} as one of the user's codes, so that the two compare. */
    public static String code(String text) {
        return label(unwrapped(clean(text)));
    }

    /** Exports write {@code ="0042"} to keep Excel from dropping the zeros. */
    public static String unwrapped(String id) {
        return id.startsWith("=\"") && id.endsWith("\"") && id.length() > 3 ? id.substring(2, id.length() - 1) : id;
    }

    public static boolean isExportedNull(String text) {
        return text.equals("NULL") || text.equals("\\N");
    }

    public static boolean isSpreadsheetError(String text) {
        return text.startsWith("#") && SPREADSHEET_ERROR.matcher(text).matches();
    }

    public static boolean isCapital(char c) {
        return c >= 'A' && c <= 'Z';
    }
}
