package gasbill.output.pdf;

import org.springframework.util.function.SingletonSupplier;

/** The four faces of Roboto, in which all text is set. Each is read when it is first needed. */
@SuppressWarnings("ImmutableEnumChecker") // The font is only a cache.
enum FontFace {
    REGULAR("Roboto-Regular"),
    // Medium is strong enough beside Regular, and stays open at small sizes.
    BOLD("Roboto-Medium"),
    ITALIC("Roboto-Italic"),
    BOLD_ITALIC("Roboto-MediumItalic");

    /** Heights are shares of the font size. */
    static final float ASCENT = 0.928f;

    static final float DESCENT = 0.244f;
    static final float LINE_HEIGHT = ASCENT + DESCENT;

    /** This mark is printed in place of a letter that the font lacks. */
    static final char REPLACEMENT = '\uFFFD';

    private final String fontName;
    private final SingletonSupplier<FontFile> font = SingletonSupplier.of(() -> new FontFile(resource()));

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

    FontFile font() {
        return font.obtain();
    }

    /** The text's width in points. */
    float width(String text, float size) {
        FontFile file = font();
        int width = 0;
        for (int at = 0; at < text.length(); at++) {
            width += file.width(text.charAt(at));
        }
        return width * size / 1000;
    }
}
