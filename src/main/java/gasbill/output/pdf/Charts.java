package gasbill.output.pdf;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import net.sf.jasperreports.engine.JRGenericPrintElement;
import net.sf.jasperreports.engine.JRPrintElement;
import net.sf.jasperreports.engine.JRPrintPage;
import net.sf.jasperreports.engine.JRStyle;
import net.sf.jasperreports.engine.JasperPrint;
import net.sf.jasperreports.engine.base.JRBasePrintRectangle;
import net.sf.jasperreports.engine.base.JRBasePrintText;
import net.sf.jasperreports.engine.type.HorizontalTextAlignEnum;
import net.sf.jasperreports.engine.type.ModeEnum;

/**
 * Turns a template's generic elements of the namespace {@code gasbill} into rectangles and text, which either exporter
 * can draw. {@code columns} takes a list of {@link Column} as its {@code value}, and {@code gauge} a number from 0 to 1.
 */
final class Charts {

    private static final String NAMESPACE = "gasbill";
    private static final float LABEL_SIZE = 7;

    private final JRGenericPrintElement chart;
    private final List<JRPrintElement> drawn;

    private Charts(JRGenericPrintElement chart, List<JRPrintElement> drawn) {
        this.chart = chart;
        this.drawn = drawn;
    }

    static void draw(JasperPrint print) {
        for (JRPrintPage page : print.getPages()) {
            List<JRPrintElement> drawn = new ArrayList<>(page.getElements().size() + 40);
            for (JRPrintElement element : page.getElements()) {
                if (element instanceof JRGenericPrintElement chart
                        && NAMESPACE.equals(chart.getGenericType().getNamespace())) {
                    new Charts(chart, drawn).draw();
                } else {
                    drawn.add(element);
                }
            }
            page.setElements(drawn);
        }
    }

    private void draw() {
        String kind = chart.getGenericType().getName();
        Object value = chart.getParameterValue("value");
        if (kind.equals("columns") && value instanceof List<?> columns) {
            drawColumns(columns.stream().map(Column.class::cast).toList());
        } else if (kind.equals("gauge") && value instanceof Number share) {
            drawGauge(share.doubleValue());
        } else if (value != null) {
            throw new IllegalArgumentException("there is no chart \"" + kind + "\" of such a value");
        }
    }

    private void drawGauge(double share) {
        int filled = (int) (chart.getWidth() * Math.max(0, Math.min(1, share)));
        bar(chart.getX(), chart.getY(), chart.getWidth(), chart.getHeight(), chart.getBackcolor());
        bar(chart.getX(), chart.getY(), filled, chart.getHeight(), chart.getForecolor());
    }

    private void drawColumns(List<Column> columns) {
        int line = (int) Math.ceil(1.4 * labelSize());
        int step = chart.getWidth() / Math.max(1, columns.size());
        int gap = step / 6;
        int floor = chart.getY() + chart.getHeight() - line;
        double largest = columns.stream().mapToDouble(Column::value).max().orElse(0);
        int x = chart.getX() + chart.getWidth() - step * columns.size();
        for (Column column : columns) {
            double share = largest > 0 ? column.value() / largest : 0;
            int height = Math.max(1, (int) Math.round(share * (chart.getHeight() - 2 * line)));
            Color color = column.highlighted() ? chart.getForecolor() : chart.getBackcolor();
            bar(x + gap, floor - height, step - 2 * gap, height, color);
            label(column.caption(), column, x, floor - height - line + 1, step);
            label(column.label(), column, x, floor + 2, step);
            x += step;
        }
    }

    private void bar(int x, int y, int width, int height, Color color) {
        if (width > 0) {
            var bar = new JRBasePrintRectangle(chart.getDefaultStyleProvider());
            place(bar, x, y, width, height);
            bar.setMode(ModeEnum.OPAQUE);
            bar.setBackcolor(color);
            bar.getLinePen().setLineWidth(0f);
        }
    }

    /** Set smaller if it is wider than its column. */
    private void label(String words, Column column, int x, int y, int width) {
        if (words.isEmpty()) {
            return;
        }
        String printed = StatementFont.printable(words);
        Face face = Face.of(column.highlighted(), false);
        float size = Math.min(labelSize(), (width - 1) / face.width(printed, 0, printed.length(), 1));
        int height = (int) Math.ceil(1.2 * size) + 1;
        var wrapped = new WrappedText(printed, 0, new WrappedText.Frame(face, size, 1.2f * size, width, height));
        var label = new JRBasePrintText(chart.getDefaultStyleProvider());
        place(label, x, y, width, height);
        label.setStyle(chart.getStyle());
        label.setText(printed);
        label.setBold(column.highlighted());
        label.setFontSize(size);
        label.setHorizontalTextAlign(HorizontalTextAlignEnum.CENTER);
        label.setTextHeight(wrapped.getTextHeight());
        label.setLeadingOffset(wrapped.getLeadingOffset());
        label.setLineSpacingFactor(wrapped.getLineSpacingFactor());
    }

    private float labelSize() {
        JRStyle style = chart.getStyle();
        return style == null || style.getFontSize() == null ? LABEL_SIZE : style.getFontSize();
    }

    private void place(JRPrintElement element, int x, int y, int width, int height) {
        element.setX(x);
        element.setY(y);
        element.setWidth(width);
        element.setHeight(height);
        drawn.add(element);
    }
}
