package gasbill.output.pdf;

import net.sf.jasperreports.engine.JRLineBox;
import net.sf.jasperreports.engine.JRPrintElement;

/** The lines around a text or image. */
record Border(Pen top, Pen left, Pen bottom, Pen right) {

    static Border of(JRLineBox box) {
        return new Border(
                Pen.of(box.getTopPen()),
                Pen.of(box.getLeftPen()),
                Pen.of(box.getBottomPen()),
                Pen.of(box.getRightPen()));
    }

    boolean isSupported() {
        return top.isSupported() && left.isSupported() && bottom.isSupported() && right.isSupported();
    }

    /** Each side reaches to the outer edge of its neighbours, so that corners are square. */
    void paint(JRPrintElement around, PageCanvas canvas) {
        int x1 = around.getX();
        int y1 = around.getY();
        int x2 = x1 + around.getWidth();
        int y2 = y1 + around.getHeight();
        canvas.line(top, x1 - left.width() / 2, y1, x2 + right.width() / 2, y1);
        canvas.line(left, x1, y1 - top.width() / 2, x1, y2 + bottom.width() / 2);
        canvas.line(bottom, x1 - left.width() / 2, y2, x2 + right.width() / 2, y2);
        canvas.line(right, x2, y1 - top.width() / 2, x2, y2 + bottom.width() / 2);
    }
}
