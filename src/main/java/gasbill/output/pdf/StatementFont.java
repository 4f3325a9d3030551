package gasbill.output.pdf;

import java.text.Normalizer;

/** Says which letters a statement can print: Latin, Greek and Cyrillic. It loads no JasperReports classes. */
public final class StatementFont {

    private StatementFont() {}

    /** Returns each letter of the text that cannot be printed, once, or an empty string if all can be. */
    public static String lacks(String text) {
        if (hasOnlyCommonLetters(text)) {
            return "";
        }
        StringBuilder lacking = new StringBuilder();
        normalized(text).codePoints().filter(letter -> !has(letter)).distinct().forEach(lacking::appendCodePoint);
        return lacking.toString();
    }

    /** Returns the text as it is printed, with a replacement mark for each letter that the font lacks. */
    static String printable(String text) {
        if (hasOnlyCommonLetters(text)) {
            return text;
        }
        StringBuilder printed = new StringBuilder(text.length());
        normalized(text)
                .codePoints()
                .forEach(letter -> printed.append(has(letter) ? (char) letter : FontFace.REPLACEMENT));
        return printed.toString();
    }

    private static boolean has(int letter) {
        return letter == '\n' || FontFace.REGULAR.font().has(letter);
    }

    /** Most text passes this quick test, and so needs neither normalizing nor the font. */
    private static boolean hasOnlyCommonLetters(String text) {
        for (int at = 0; at < text.length(); at++) {
            char letter = text.charAt(at);
            if ((letter < ' ' || letter > '~') && letter != '\n' && "·×–’§".indexOf(letter) < 0) {
                return false;
            }
        }
        return true;
    }

    /** Joins accents to their letters, drops invisible marks, and turns other blanks and controls into spaces. */
    private static String normalized(String text) {
        StringBuilder normal = new StringBuilder(text.length());
        Normalizer.normalize(text.replace("\r\n", "\n"), Normalizer.Form.NFC)
                .codePoints()
                .filter(letter -> Character.getType(letter) != Character.FORMAT)
                .forEach(letter -> normal.appendCodePoint(isBlank(letter) ? ' ' : lookalike(letter)));
        return normal.toString();
    }

    private static boolean isBlank(int letter) {
        return letter != '\n' && (Character.isISOControl(letter) || Character.isSpaceChar(letter));
    }

    /** The font lacks the Hawaiian ʻokina and the typographic hyphens, but has their shapes. */
    private static int lookalike(int letter) {
        return switch (letter) {
            case 0x02BB -> 0x2018;
            case 0x2010, 0x2011 -> '-';
            default -> letter;
        };
    }
}
