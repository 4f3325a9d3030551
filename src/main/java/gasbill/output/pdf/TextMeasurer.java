package gasbill.output.pdf;

import java.awt.font.TextAttribute;
import java.text.AttributedCharacterIterator.Attribute;
import java.util.Map;
import net.sf.jasperreports.engine.JRCommonText;
import net.sf.jasperreports.engine.JRLineBox;
import net.sf.jasperreports.engine.JRParagraph;
import net.sf.jasperreports.engine.JasperReportsContext;
import net.sf.jasperreports.engine.fill.JRTextMeasurer;
import net.sf.jasperreports.engine.type.RotationEnum;
import net.sf.jasperreports.engine.util.JRStyledText;
import net.sf.jasperreports.engine.util.JRTextMeasurerFactory;

/** Measures text for JasperReports with the font's own widths. AWT's layout is far slower, and needs system fonts. */
public final class TextMeasurer implements JRTextMeasurerFactory {

    @Override
    public JRTextMeasurer createMeasurer(JasperReportsContext context, JRCommonText element) {
        return (text, start, stretch, indentFirstLine, canOverflow) -> {
            WrappedText wrapped = new WrappedText(text.getText(), start, frame(element, text, stretch));
            return canOverflow ? wrapped : wrapped.markedIfCut();
        };
    }

    private static WrappedText.Frame frame(JRCommonText element, JRStyledText text, int stretch) {
        Map<Attribute, Object> font = text.getGlobalAttributes();
        float size = font.get(TextAttribute.SIZE) instanceof Float given ? given : element.getFontSize();
        // Marked-up text may be partly bold, so it is given the room that bold needs.
        boolean bold = TextAttribute.WEIGHT_BOLD.equals(font.get(TextAttribute.WEIGHT))
                || text.getRuns().size() > 1;
        FontFace face = FontFace.of(bold, TextAttribute.POSTURE_OBLIQUE.equals(font.get(TextAttribute.POSTURE)));
        JRLineBox box = element.getLineBox();
        int width = element.getWidth() - box.getLeftPadding() - box.getRightPadding();
        int height = element.getHeight() + stretch - box.getTopPadding() - box.getBottomPadding();
        float leading = leading(element.getParagraph(), size);
        RotationEnum rotation = element.getRotation();
        return rotation == RotationEnum.LEFT || rotation == RotationEnum.RIGHT
                ? new WrappedText.Frame(face, size, leading, height, width)
                : new WrappedText.Frame(face, size, leading, width, height);
    }

    private static float leading(JRParagraph paragraph, float size) {
        float single = size * FontFace.LINE_HEIGHT;
        return switch (paragraph.getLineSpacing()) {
            case SINGLE -> single;
            case ONE_AND_HALF -> 1.5f * single;
            case DOUBLE -> 2 * single;
            case PROPORTIONAL -> paragraph.getLineSpacingSize() * single;
            case AT_LEAST -> Math.max(single, paragraph.getLineSpacingSize());
            case FIXED -> paragraph.getLineSpacingSize();
        };
    }
}
