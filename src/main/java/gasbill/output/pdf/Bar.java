package gasbill.output.pdf;

import java.awt.Color;
import net.sf.jasperreports.engine.base.JRBasePrintRectangle;
import net.sf.jasperreports.engine.type.ModeEnum;

/** A filled rectangle with no outline, of which charts and bar codes are made. It has no style to look up. */
final class Bar extends JRBasePrintRectangle {
    private static final long serialVersionUID = 1;

    Bar(Color color) {
        super(null);
        setMode(ModeEnum.OPAQUE);
        setBackcolor(color);
        setRadius(0);
        getLinePen().setLineWidth(0f);
    }
}
