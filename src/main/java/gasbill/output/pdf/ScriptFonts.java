package gasbill.output.pdf;

import static java.util.Objects.requireNonNull;

import gasbill.billing.value.Lists;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.font.LineBreakMeasurer;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.text.AttributedString;
import java.util.ArrayList;
import java.util.List;

/**
 * The user's fonts for scripts that Roboto lacks. Khmer, Lao and Arabic join and reorder their letters, which only Java's own text layout does, so each line is drawn as a picture.
 */
public final class ScriptFonts {
    private static final int DOTS_PER_POINT = 5;
    private static final int WIDTH = 532 * DOTS_PER_POINT;
    private static final int HEIGHT = 17 * DOTS_PER_POINT;
    private static final int BASELINE = 11 * DOTS_PER_POINT;
    private static final float SIZE = 9 * DOTS_PER_POINT;

    private final List<Font> fonts = new ArrayList<>();

    /** @param words what the picture says, for a screen reader */
    public record Line(String words, EmbeddedImage picture) {}

    /** @throws IOException if a font is damaged, or this machine cannot draw text */
    public ScriptFonts(List<byte[]> files) throws IOException {
        try (InputStream roboto =
                requireNonNull(ScriptFonts.class.getResourceAsStream("/" + FontFace.REGULAR.resource()))) {
            for (byte[] file : Lists.concat(List.of(roboto.readAllBytes()), files)) {
                fonts.add(Font.createFont(Font.TRUETYPE_FONT, new ByteArrayInputStream(file))
                        .deriveFont(SIZE));
            }
        } catch (FontFormatException e) {
            throw new IOException("one is damaged", e);
        } catch (IOException | RuntimeException | LinkageError | InternalError e) {
            throw new IOException("Java cannot draw text here without the packages fontconfig and freetype", e);
        }
    }

    /** Each letter of the text that no font has, once. */
    public String lacks(String text) {
        StringBuilder lacking = new StringBuilder();
        text.codePoints()
                .filter(letter -> !isBlank(letter) && fonts.stream().noneMatch(font -> font.canDisplay(letter)))
                .distinct()
                .forEach(lacking::appendCodePoint);
        return lacking.toString();
    }

    /** A paragraph as lines that are as wide as the page's text. One that reads from the right is set to the right. */
    public List<Line> draw(String paragraph) throws IOException {
        var measurer =
                new LineBreakMeasurer(inFonts(paragraph).getIterator(), new FontRenderContext(null, false, true));
        List<Line> lines = new ArrayList<>();
        while (measurer.getPosition() < paragraph.length()) {
            int from = measurer.getPosition();
            TextLayout layout = measurer.nextLayout(WIDTH - SIZE);
            var picture = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_BYTE_BINARY);
            Graphics2D pen = picture.createGraphics();
            pen.setColor(Color.WHITE);
            pen.fillRect(0, 0, WIDTH, HEIGHT);
            pen.setColor(Color.BLACK);
            layout.draw(pen, layout.isLeftToRight() ? 0 : WIDTH - layout.getAdvance(), BASELINE);
            pen.dispose();
            lines.add(new Line(paragraph.substring(from, measurer.getPosition()), EmbeddedImage.of(picture)));
        }
        return lines;
    }

    /** A mark or a blank stays in the font of the letter before it, so that no word is cut in two. */
    private AttributedString inFonts(String text) {
        var styled = new AttributedString(text);
        Font current = fonts.get(0);
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int letter = text.codePointAt(at);
            if (Character.isLetterOrDigit(letter) || !current.canDisplay(letter)) {
                current = fonts.stream()
                        .filter(font -> font.canDisplay(letter))
                        .findFirst()
                        .orElse(current);
            }
            styled.addAttribute(TextAttribute.FONT, current, at, text.offsetByCodePoints(at, 1));
        }
        return styled;
    }

    private static boolean isBlank(int letter) {
        return Character.isWhitespace(letter) || Character.getType(letter) == Character.FORMAT;
    }
}
