package gasbill.output.pdf;

import java.util.Comparator;
import java.util.List;
import org.springframework.util.function.SingletonSupplier;

/** A face of Roboto, in which all text is set, or the font of a scan line. Roboto's are read when first needed. */
final class FontFace {
    static final FontFace REGULAR = roboto("Roboto-Regular", 0);
    // Medium is strong enough beside Regular, and stays open at small sizes.
    static final FontFace BOLD = roboto("Roboto-Medium", 1);
    static final FontFace ITALIC = roboto("Roboto-Italic", 2);
    static final FontFace BOLD_ITALIC = roboto("Roboto-MediumItalic", 3);

    /** A file lists its fonts in this order, so that it has the same bytes on every run. */
    static final Comparator<FontFace> ORDER = Comparator.comparingInt(face -> face.slot);

    /** Heights are shares of the font size. */
    static final float ASCENT = 0.928f;

    static final float DESCENT = 0.244f;
    static final float LINE_HEIGHT = ASCENT + DESCENT;

    /** This mark is printed in place of a letter that the font lacks. */
    static final char REPLACEMENT = '\uFFFD';

    private static final List<String> SLOTS = List.of("/R ", "/B ", "/I ", "/BI ", "/O ");

    private final String fontName;
    private final int slot;
    private final SingletonSupplier<FontFile> font;

    private FontFace(String fontName, int slot, SingletonSupplier<FontFile> font) {
        this.fontName = fontName;
        this.slot = slot;
        this.font = font;
    }

    private static FontFace roboto(String name, int slot) {
        return new FontFace(name, slot, SingletonSupplier.of(() -> FontFile.ofResource(resourceOf(name))));
    }

    static FontFace ofScanLine(String name, FontFile font) {
        return new FontFace(name, 4, SingletonSupplier.of(font));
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

    /** The face's name in a page's resources, followed by a space. */
    String nameInPage() {
        return SLOTS.get(slot);
    }

    String resource() {
        return resourceOf(fontName);
    }

    private static String resourceOf(String fontName) {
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
