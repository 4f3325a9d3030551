package gasbill.output.pdf;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** The four faces of Roboto, in which all text is set. Each is read when it is first needed. */
@SuppressWarnings("ImmutableEnumChecker") // The font is only a cache.
enum FontFace {
    REGULAR("Roboto-Regular"),
    // Medium is strong enough beside Regular, and stays open at small sizes.
    BOLD("Roboto-Medium"),
    ITALIC("Roboto-Italic"),
    BOLD_ITALIC("Roboto-MediumItalic");

    /** As shares of the font size. */
    static final float ASCENT = 0.928f;

    static final float DESCENT = 0.244f;
    static final float LINE = ASCENT + DESCENT;

    /** Stands for a letter that the font lacks. */
    static final char REPLACEMENT = '\uFFFD';

    private final String fontName;
    private volatile @Nullable TrueType font;

    FontFace(String fontName) {
        this.fontName = fontName;
    }

    static FontFace of(boolean bold, boolean italic) {
        if (italic) {
            return bold ? BOLD_ITALIC : ITALIC;
        }
        return bold ? BOLD : REGULAR;
    }

    String fontName() {
        return fontName;
    }

    String resource() {
        return "com/formdev/flatlaf/fonts/roboto/" + fontName + ".ttf";
    }

    TrueType font() {
        TrueType read = font;
        if (read == null) {
            try (InputStream in = FontFace.class.getResourceAsStream("/" + resource())) {
                read = new TrueType(requireNonNull(in, resource()).readAllBytes());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            font = read;
        }
        return read;
    }

    /** The letter itself, or the mark that is printed in its place. */
    char printed(char letter) {
        return font().has(letter) ? letter : REPLACEMENT;
    }

    /** In thousandths of the font size. */
    int width(char letter) {
        return font().width(printed(letter));
    }

    /** In points. */
    float width(String text, float size) {
        int width = 0;
        for (int at = 0; at < text.length(); at++) {
            width += width(text.charAt(at));
        }
        return width * size / 1000;
    }
}
