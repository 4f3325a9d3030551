package gasbill.output.pdf;

import java.util.List;
import net.sf.jasperreports.engine.JRCommonText;
import net.sf.jasperreports.engine.JRLineBox;
import net.sf.jasperreports.engine.JRPen;
import net.sf.jasperreports.engine.JRPrintElement;
import net.sf.jasperreports.engine.JRPrintImage;
import net.sf.jasperreports.engine.JRPrintLine;
import net.sf.jasperreports.engine.JRPrintRectangle;
import net.sf.jasperreports.engine.JRPrintText;
import net.sf.jasperreports.engine.type.HorizontalTextAlignEnum;
import net.sf.jasperreports.engine.type.LineStyleEnum;
import net.sf.jasperreports.engine.type.ModeEnum;
import net.sf.jasperreports.engine.type.RotationEnum;
import net.sf.jasperreports.engine.type.ScaleImageEnum;
import net.sf.jasperreports.engine.util.ImageUtil;

/** Draws the plainer elements of a filled page exactly where JasperReports' own exporter would. */
final class Painter {

    private final Canvas canvas;
    private boolean faithful = true;

    Painter(Canvas canvas) {
        this.canvas = canvas;
    }

    /** Returns false if an element needs something that only JasperReports' exporter can draw. */
    boolean paint(List<JRPrintElement> elements) {
        for (JRPrintElement element : elements) {
            require(element.getForecolor().getAlpha() == 255);
            if (element instanceof JRPrintText text) {
                paintText(text);
            } else if (element instanceof JRPrintRectangle rectangle) {
                paintRectangle(rectangle);
            } else if (element instanceof JRPrintLine line) {
                paintLine(line);
            } else if (element instanceof JRPrintImage image) {
                paintImage(image);
            } else {
                return false;
            }
        }
        return faithful;
    }

    private void require(boolean drawable) {
        faithful &= drawable;
    }

    private void paintText(JRPrintText text) {
        require(JRCommonText.MARKUP_NONE.equals(text.getMarkup())
                && text.getRotation() == RotationEnum.NONE
                && text.getHorizontalTextAlign() != HorizontalTextAlignEnum.JUSTIFIED
                && !text.isUnderline()
                && !text.isStrikeThrough()
                && text.getLinkType() == null);
        paintBackground(text, 0);
        String words = text.getFullText();
        if (words != null && !words.isEmpty()) {
            canvas.setFill(text.getForecolor());
            paintLines(text, words);
        }
        paintBorder(text, text.getLineBox());
    }

    private void paintLines(JRPrintText text, String words) {
        JRLineBox box = text.getLineBox();
        Face face = Face.of(text.isBold(), text.isItalic());
        float size = text.getFontSize();
        float spare = text.getHeight() - box.getTopPadding() - box.getBottomPadding() - text.getTextHeight();
        float baseline = text.getY() + box.getTopPadding() + text.getLeadingOffset() + spare * downward(text);
        int left = text.getX() + box.getLeftPadding();
        int width = text.getWidth() - box.getLeftPadding() - box.getRightPadding();
        float rightward = rightward(text);
        for (String line : lines(text, words)) {
            baseline += size * text.getLineSpacingFactor();
            float indent = rightward == 0 ? 0 : rightward * (width - face.width(line, 0, line.length(), size));
            canvas.text(line, face, size, left + indent, baseline);
        }
    }

    /** The text cut at its line feeds and at the breaks that measuring found. */
    private static List<String> lines(JRPrintText text, String words) {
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

    private static float rightward(JRPrintText text) {
        return switch (text.getHorizontalTextAlign()) {
            case RIGHT -> 1;
            case CENTER -> 0.5f;
            default -> 0;
        };
    }

    private static float downward(JRPrintText text) {
        return switch (text.getVerticalTextAlign()) {
            case BOTTOM -> 1;
            case MIDDLE -> 0.5f;
            default -> 0;
        };
    }

    private void paintRectangle(JRPrintRectangle box) {
        require(2 * box.getRadius() <= Math.min(box.getWidth(), box.getHeight()));
        paintBackground(box, box.getRadius());
        JRPen pen = box.getLinePen();
        if (pen.getLineWidth() > 0) {
            require(pen.getLineStyle() == LineStyleEnum.SOLID);
            canvas.strokeBox(pen, box.getX(), box.getY(), box.getWidth(), box.getHeight(), box.getRadius());
        }
    }

    /** A level or upright line runs through the middle of an element that is one point thick. */
    private void paintLine(JRPrintLine line) {
        int x = line.getX();
        int y = line.getY();
        require((line.getHeight() == 1) != (line.getWidth() == 1));
        if (line.getHeight() == 1) {
            stroke(line.getLinePen(), x, y + 0.5f, x + line.getWidth(), y + 0.5f);
        } else {
            stroke(line.getLinePen(), x + 0.5f, y, x + 0.5f, y + line.getHeight());
        }
    }

    private void paintImage(JRPrintImage image) {
        JRLineBox box = image.getLineBox();
        require(image.getScaleImage() == ScaleImageEnum.RETAIN_SHAPE
                && image.getRotation() == RotationEnum.NONE
                && image.getLinkType() == null
                && image.getLinePen().getLineWidth() == 0
                && box.getLeftPadding() + box.getRightPadding() + box.getTopPadding() + box.getBottomPadding() == 0);
        paintBackground(image, 0);
        if (image.getRenderer() instanceof Picture picture) {
            float width = Math.min(image.getWidth(), image.getHeight() * picture.shape());
            float height = width / picture.shape();
            float x = image.getX() + ImageUtil.getXAlignFactor(image) * (image.getWidth() - width);
            float y = image.getY() + ImageUtil.getYAlignFactor(image) * (image.getHeight() - height);
            canvas.picture(picture, x, y, width, height);
        } else {
            require(image.getRenderer() == null);
        }
        paintBorder(image, box);
    }

    private void paintBackground(JRPrintElement element, int radius) {
        if (element.getMode() == ModeEnum.OPAQUE) {
            require(element.getBackcolor().getAlpha() == 255);
            canvas.setFill(element.getBackcolor());
            canvas.fillBox(element.getX(), element.getY(), element.getWidth(), element.getHeight(), radius);
        }
    }

    /** Each side reaches to the outer edge of its neighbours, so that corners are square. */
    private void paintBorder(JRPrintElement element, JRLineBox box) {
        float above = box.getTopPen().getLineWidth() / 2;
        float below = box.getBottomPen().getLineWidth() / 2;
        float before = box.getLeftPen().getLineWidth() / 2;
        float after = box.getRightPen().getLineWidth() / 2;
        if (above + below + before + after > 0) {
            int left = element.getX();
            int top = element.getY();
            int right = left + element.getWidth();
            int bottom = top + element.getHeight();
            stroke(box.getTopPen(), left - before, top, right + after, top);
            stroke(box.getLeftPen(), left, top - above, left, bottom + below);
            stroke(box.getBottomPen(), left - before, bottom, right + after, bottom);
            stroke(box.getRightPen(), right, top - above, right, bottom + below);
        }
    }

    private void stroke(JRPen pen, float x1, float y1, float x2, float y2) {
        if (pen.getLineWidth() > 0) {
            require(pen.getLineStyle() != LineStyleEnum.DOUBLE && pen.getLineColor().getAlpha() == 255);
            canvas.line(pen, x1, y1, x2, y2);
        }
    }
}
