package gasbill.output.pdf;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import net.sf.jasperreports.engine.JRCommonText;
import net.sf.jasperreports.engine.JRLineBox;
import net.sf.jasperreports.engine.JRParagraph;
import net.sf.jasperreports.engine.JRPrintText;
import net.sf.jasperreports.engine.fill.JRTemplateElement;
import net.sf.jasperreports.engine.fill.JRTemplatePrintText;
import net.sf.jasperreports.engine.type.HorizontalTextAlignEnum;
import net.sf.jasperreports.engine.type.ModeEnum;
import net.sf.jasperreports.engine.type.RotationEnum;
import org.jspecify.annotations.Nullable;

/** Draws one text element of a template. Painters are cached, since resolving styles costs more than drawing. */
final class TextPainter {

    private static final ThreadLocal<Map<JRTemplateElement, TextPainter>> BY_ELEMENT =
            ThreadLocal.withInitial(WeakHashMap::new);

    /** @param endsInBlank false for a line that ends inside a word */
    record PlacedLine(String words, boolean endsInBlank, float x, float baseline) {}

    private final FontFace face;
    private final float size;
    private final Color ink;
    private final @Nullable Color background;
    private final Border border;
    private final int leftPadding;
    private final int rightPadding;
    private final int topPadding;
    private final int bottomPadding;
    // An alignment is the share of the spare room that goes before the text: 0, a half or 1.
    private final float horizontalAlignment;
    private final float verticalAlignment;
    private final boolean supported;

    private TextPainter(JRPrintText text) {
        face = FontFace.of(text.isBold(), text.isItalic());
        size = text.getFontSize();
        ink = text.getForecolor();
        background = text.getMode() == ModeEnum.OPAQUE ? text.getBackcolor() : null;
        JRLineBox box = text.getLineBox();
        border = Border.of(box);
        leftPadding = box.getLeftPadding();
        rightPadding = box.getRightPadding();
        topPadding = box.getTopPadding();
        bottomPadding = box.getBottomPadding();
        horizontalAlignment = switch (text.getHorizontalTextAlign()) {
            case RIGHT -> 1;
            case CENTER -> 0.5f;
            default -> 0;
        };
        verticalAlignment = switch (text.getVerticalTextAlign()) {
            case BOTTOM -> 1;
            case MIDDLE -> 0.5f;
            default -> 0;
        };
        supported = isSupported(text)
                && border.isSupported()
                && ink.getAlpha() == 255
                && (background == null || background.getAlpha() == 255);
    }

    static TextPainter of(JRPrintText text) {
        return text instanceof JRTemplatePrintText filled
                ? BY_ELEMENT.get().computeIfAbsent(filled.getTemplate(), unknown -> new TextPainter(text))
                : new TextPainter(text);
    }

    /** Whether {@link #paint} can draw everything that the element's style asks for. */
    boolean isSupported() {
        return supported;
    }

    void paint(JRPrintText text, PageCanvas canvas) {
        if (background != null) {
            canvas.fillBox(background, text.getX(), text.getY(), text.getWidth(), text.getHeight(), 0);
        }
        for (PlacedLine line : place(text)) {
            canvas.setFont(face, size, ink);
            canvas.text(line.words(), line.x(), line.baseline());
        }
        border.paint(text, canvas);
    }

    List<PlacedLine> place(JRPrintText text) {
        float spare = text.getHeight() - topPadding - bottomPadding - text.getTextHeight();
        float baseline = text.getY() + topPadding + spare * verticalAlignment + text.getLeadingOffset();
        int width = text.getWidth() - leftPadding - rightPadding;
        List<PlacedLine> placed = new ArrayList<>(1);
        for (String line : lines(text)) {
            String words = line.stripTrailing();
            baseline += size * text.getLineSpacingFactor();
            float indent = horizontalAlignment == 0 ? 0 : horizontalAlignment * (width - face.width(words, size));
            placed.add(new PlacedLine(
                    words, words.length() < line.length(), text.getX() + leftPadding + indent, baseline));
        }
        return placed;
    }

    private static boolean isSupported(JRPrintText text) {
        JRParagraph paragraph = text.getParagraph();
        return JRCommonText.MARKUP_NONE.equals(text.getMarkup())
                && text.getRotation() == RotationEnum.NONE
                && text.getHorizontalTextAlign() != HorizontalTextAlignEnum.JUSTIFIED
                && paragraph.getFirstLineIndent() + paragraph.getLeftIndent() + paragraph.getRightIndent() == 0
                && !text.isUnderline()
                && !text.isStrikeThrough()
                && text.getLinkType() == null;
    }

    /** Splits the text at its line feeds and at the breaks that {@link WrappedText} found. A line feed leaves a space. */
    private static List<String> lines(JRPrintText text) {
        String words = text.getOriginalText();
        if (words == null || words.isEmpty()) {
            return List.of();
        }
        short[] breaks = text.getLineBreakOffsets();
        String whole = text.getTextTruncateSuffix() == null ? words : words + text.getTextTruncateSuffix();
        if ((breaks == null || breaks.length == 0) && whole.indexOf('\n') < 0) {
            return List.of(whole);
        }
        StringBuilder broken = new StringBuilder(whole);
        int at = 0;
        for (int i = 0; breaks != null && i < breaks.length; i++) {
            at += breaks[i];
            broken.insert(at++, '\r');
        }
        return broken.toString().replace("\n", " \n").lines().toList();
    }
}
