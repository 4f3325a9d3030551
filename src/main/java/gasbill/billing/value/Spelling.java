package gasbill.billing.value;

import java.util.Locale;

/** Compares names that people may write in several ways. */
public final class Spelling {
    private Spelling() {}

    /** A name's letters and digits in lower case, so that letter case, spaces and punctuation don't count. */
    public static String lettersOf(String name) {
        StringBuilder letters = new StringBuilder(name.length());
        name.toLowerCase(Locale.ROOT).codePoints().filter(Spelling::counts).forEach(letters::appendCodePoint);
        return letters.toString();
    }

    /** A numeral such as the half in a house number tells two addresses apart. */
    private static boolean counts(int character) {
        int type = Character.getType(character);
        return Character.isLetterOrDigit(character)
                || type == Character.OTHER_NUMBER
                || type == Character.LETTER_NUMBER;
    }
}
