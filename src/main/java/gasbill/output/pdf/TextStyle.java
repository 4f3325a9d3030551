package gasbill.output.pdf;

import java.awt.Color;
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

/** How one text element of a template is drawn. Resolving its styles costs more than drawing it, so it is done once. */
final class TextStyle {

    private static final ThreadLocal<Map<JRTemplateElement, TextStyle>> KNOWN =
            ThreadLocal.withInitial(WeakHashMap::new);

    private final FontFace face;
    private final float size;
    private final Color ink;
    private final @Nullable Color background;
    private final Border border;
    private final int leftPadding;
    private final int rightPadding;
    private final int topPadding;
    private final int bottomPadding;
    private final float rightward;
    private final float downward;
    private final boolean plain;

    private TextStyle(JRPrintText text) {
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
        rightward = switch (text.getHorizontalTextAlign()) {
            case RIGHT -> 1;
            case CENTER -> 0.5f;
            default -> 0;
        };
        downward = switch (text.getVerticalTextAlign()) {
            case BOTTOM -> 1;
            case MIDDLE -> 0.5f;
            default -> 0;
        };
        plain = isPlain(text)
                && border.isPlain()
                && ink.getAlpha() == 255
                && (background == null || background.getAlpha() == 255);
    }

    static TextStyle of(JRPrintText text) {
        return text instanceof JRTemplatePrintText filled
                ? KNOWN.get().computeIfAbsent(filled.getTemplate(), unknown -> new TextStyle(text))
                : new TextStyle(text);
    }

    /** Whether {@link #paint} shows all that the element asks for. */
    boolean isPlain() {
        return plain;
    }

    void paint(JRPrintText text, Canvas canvas) {
        if (background != null) {
            canvas.fillBox(background, text.getX(), text.getY(), text.getWidth(), text.getHeight(), 0);
        }
        float spare = text.getHeight() - topPadding - bottomPadding - text.getTextHeight();
        float baseline = text.getY() + topPadding + spare * downward + text.getLeadingOffset();
        int width = text.getWidth() - leftPadding - rightPadding;
        for (String line : lines(text)) {
            baseline += size * text.getLineSpacingFactor();
            float indent = rightward == 0 ? 0 : rightward * (width - face.width(line, size));
            canvas.setFont(face, size, ink);
            canvas.text(line, text.getX() + leftPadding + indent, baseline);
        }
        border.paint(text, canvas);
    }

    private static boolean isPlain(JRPrintText text) {
        JRParagraph paragraph = text.getParagraph();
        return JRCommonText.MARKUP_NONE.equals(text.getMarkup())
                && text.getRotation() == RotationEnum.NONE
                && text.getHorizontalTextAlign() != HorizontalTextAlignEnum.JUSTIFIED
                && paragraph.getFirstLineIndent() + paragraph.getLeftIndent() + paragraph.getRightIndent() == 0
                && !text.isUnderline()
                && !text.isStrikeThrough()
                && text.getLinkType() == null;
    }

    /** The text cut at its line feeds and at the breaks that measuring found. */
    private static List<String> lines(JRPrintText text) {
        String words = text.getOriginalText();
        if (words == null || words.isEmpty()) {
            return List.of();
        }
        short[] breaks = text.getLineBreakOffsets();
        String whole = text.getTextTruncateSuffix() == null ? words : words + text.getTextTruncateSuffix();
        if ((breaks == null || breaks.length == 0) && whole.indexOf('\n') < 0) {
            return List.of(whole.stripTrailing());
        }
        StringBuilder broken = new StringBuilder(whole);
        int at = 0;
        for (int i = 0; breaks != null && i < breaks.length; i++) {
            at += breaks[i];
            broken.insert(at++, '\n');
        }
        return broken.toString().lines().map(String::stripTrailing).toList();
    }
}
