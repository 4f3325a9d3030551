package gasbill.output.pdf;

import java.util.List;
import net.sf.jasperreports.engine.JRLineBox;
import net.sf.jasperreports.engine.JRPrintElement;
import net.sf.jasperreports.engine.JRPrintImage;
import net.sf.jasperreports.engine.JRPrintLine;
import net.sf.jasperreports.engine.JRPrintPage;
import net.sf.jasperreports.engine.JRPrintRectangle;
import net.sf.jasperreports.engine.JRPrintText;
import net.sf.jasperreports.engine.fill.JRTemplatePrintText;
import net.sf.jasperreports.engine.type.LineStyleEnum;
import net.sf.jasperreports.engine.type.ModeEnum;
import net.sf.jasperreports.engine.type.RotationEnum;
import net.sf.jasperreports.engine.type.ScaleImageEnum;
import net.sf.jasperreports.engine.util.ImageUtil;

/** Draws a filled page's text, lines, rectangles and logo exactly where JasperReports' own exporter would. */
final class PagePainter {

    private final PageCanvas canvas;
    private boolean drawnInFull = true;

    PagePainter(PageCanvas canvas) {
        this.canvas = canvas;
    }

    /** Returns false if an element needs something that only JasperReports' exporter can draw. */
    boolean paint(JRPrintPage page) {
        paint(page.getElements());
        return drawnInFull;
    }

    private void paint(List<JRPrintElement> elements) {
        for (JRPrintElement element : elements) {
            // The commonest kinds go first, and by their classes, since testing for an interface is slow.
            if (element instanceof JRTemplatePrintText text) {
                paintText(text);
            } else if (element instanceof Bar bar) {
                paintBackground(bar, 0);
            } else if (element instanceof OcrFont.Line line) {
                canvas.setFont(line.face(), line.getFontSize(), line.getForecolor());
                canvas.text(line.getFullText(), line.getX(), line.getY());
            } else if (element instanceof JRPrintText text) {
                paintText(text);
            } else if (element instanceof JRPrintRectangle rectangle) {
                paintRectangle(rectangle);
            } else if (element instanceof JRPrintLine line) {
                paintLine(line);
            } else if (element instanceof JRPrintImage image) {
                paintImage(image);
            } else if (element instanceof Figure figure) {
                paint(figure.getElements());
            } else {
                drawnInFull = false;
            }
        }
    }

    private void require(boolean supported) {
        drawnInFull &= supported;
    }

    private void paintText(JRPrintText text) {
        TextPainter painter = TextPainter.of(text);
        require(painter.isSupported());
        painter.paint(text, canvas);
    }

    private void paintRectangle(JRPrintRectangle box) {
        Pen pen = Pen.of(box.getLinePen());
        int radius = box.getRadius();
        require(pen.isSupported() && pen.style() == LineStyleEnum.SOLID);
        require(2 * radius <= Math.min(box.getWidth(), box.getHeight()));
        paintBackground(box, radius);
        canvas.strokeBox(pen, box.getX(), box.getY(), box.getWidth(), box.getHeight(), radius);
    }

    /** A horizontal or vertical line runs through the middle of an element that is one point thick. */
    private void paintLine(JRPrintLine line) {
        Pen pen = Pen.of(line.getLinePen());
        int x = line.getX();
        int y = line.getY();
        require(pen.isSupported() && (line.getHeight() == 1) != (line.getWidth() == 1));
        if (line.getHeight() == 1) {
            canvas.line(pen, x, y + 0.5f, x + line.getWidth(), y + 0.5f);
        } else {
            canvas.line(pen, x + 0.5f, y, x + 0.5f, y + line.getHeight());
        }
    }

    private void paintImage(JRPrintImage image) {
        JRLineBox box = image.getLineBox();
        Border border = Border.of(box);
        require(image.getScaleImage() == ScaleImageEnum.RETAIN_SHAPE
                && image.getRotation() == RotationEnum.NONE
                && image.getLinkType() == null
                && image.getLinePen().getLineWidth() == 0
                && border.isSupported()
                && box.getLeftPadding() + box.getRightPadding() + box.getTopPadding() + box.getBottomPadding() == 0);
        paintBackground(image, 0);
        if (image.getRenderer() instanceof EmbeddedImage logo) {
            // JasperReports rounds an image's size and position down to whole points.
            int width = (int) Math.min(image.getWidth(), image.getHeight() * logo.aspectRatio());
            float height = Math.min(image.getHeight(), width / logo.aspectRatio());
            int x = image.getX() + (int) (ImageUtil.getXAlignFactor(image) * (image.getWidth() - width));
            int y = image.getY() + (int) (ImageUtil.getYAlignFactor(image) * (image.getHeight() - height));
            canvas.image(logo, x, y, width, height);
        } else {
            require(image.getRenderer() == null);
        }
        border.paint(image, canvas);
    }

    private void paintBackground(JRPrintElement element, int radius) {
        if (element.getMode() == ModeEnum.OPAQUE) {
            require(element.getBackcolor().getAlpha() == 255);
            canvas.fillBox(
                    element.getBackcolor(),
                    element.getX(),
                    element.getY(),
                    element.getWidth(),
                    element.getHeight(),
                    radius);
        }
    }
}
