package gasbill.output.pdf;

import java.awt.Color;
import net.sf.jasperreports.engine.JRPen;
import net.sf.jasperreports.engine.type.LineStyleEnum;

/** A JasperReports pen with its styles resolved. A pen of no width draws nothing. */
record Pen(float width, Color color, LineStyleEnum style) {

    private static final Pen NONE = new Pen(0, Color.BLACK, LineStyleEnum.SOLID);

    static Pen of(JRPen pen) {
        float width = pen.getLineWidth();
        return width > 0 ? new Pen(width, pen.getLineColor(), pen.getLineStyle()) : NONE;
    }

    boolean isSupported() {
        return style != LineStyleEnum.DOUBLE && color.getAlpha() == 255;
    }
}
