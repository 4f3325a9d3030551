package gasbill.output.pdf;

import java.text.Normalizer;

/** What the embedded font can print: Latin with Vietnamese, Greek and Cyrillic. Asking loads no JasperReports. */
public final class StatementFont {

    private StatementFont() {}

    /** The letters of the text that cannot be printed, each once; empty if there are none. */
    public static String lacks(String text) {
        if (isPlain(text)) {
            return "";
        }
        StringBuilder lacking = new StringBuilder();
        tidied(text).codePoints().filter(letter -> !has(letter)).distinct().forEach(lacking::appendCodePoint);
        return lacking.toString();
    }

    /** The text as it is printed, with a replacement mark for each letter that the font lacks. */
    static String printable(String text) {
        if (isPlain(text)) {
            return text;
        }
        StringBuilder printed = new StringBuilder(text.length());
        tidied(text).codePoints().forEach(letter -> printed.append(has(letter) ? (char) letter : FontFace.REPLACEMENT));
        return printed.toString();
    }

    private static boolean has(int letter) {
        return letter == '\n' || FontFace.REGULAR.font().has(letter);
    }

    private static boolean isPlain(String text) {
        for (int at = 0; at < text.length(); at++) {
            char letter = text.charAt(at);
            if ((letter < ' ' || letter > '~') && letter != '\n' && "·×–’§".indexOf(letter) < 0) {
                return false;
            }
        }
        return true;
    }

    /** Accents joined to their letters, invisible marks dropped, and other blanks and controls made spaces. */
    private static String tidied(String text) {
        StringBuilder tidy = new StringBuilder(text.length());
        Normalizer.normalize(text.replace("\r\n", "\n"), Normalizer.Form.NFC)
                .codePoints()
                .filter(letter -> Character.getType(letter) != Character.FORMAT)
                .forEach(letter -> tidy.appendCodePoint(isBlank(letter) ? ' ' : lookalike(letter)));
        return tidy.toString();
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
