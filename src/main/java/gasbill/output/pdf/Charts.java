package gasbill.output.pdf;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import net.sf.jasperreports.engine.JRGenericPrintElement;
import net.sf.jasperreports.engine.JRPrintElement;
import net.sf.jasperreports.engine.JRPrintPage;
import net.sf.jasperreports.engine.JRStyle;
import net.sf.jasperreports.engine.JasperPrint;
import net.sf.jasperreports.engine.base.JRBasePrintRectangle;
import net.sf.jasperreports.engine.fill.DefaultPrintElementOriginator;
import net.sf.jasperreports.engine.fill.JRTemplatePrintText;
import net.sf.jasperreports.engine.fill.JRTemplateText;
import net.sf.jasperreports.engine.fill.PrintElementOriginator;
import net.sf.jasperreports.engine.type.HorizontalTextAlignEnum;
import net.sf.jasperreports.engine.type.ModeEnum;

/**
 * Turns a template's generic elements of the namespace {@code gasbill} into rectangles and text, which either exporter
 * can draw. {@code columns} takes a list of {@link ChartColumn} as its {@code value}, and {@code gauge} a number from 0 to 1.
 */
final class Charts {

    private static final String NAMESPACE = "gasbill";
    private static final float LABEL_SIZE = 7;
    private static final PrintElementOriginator ORIGIN = new DefaultPrintElementOriginator(0);
    private static final Map<Lettering, JRTemplateText> LABELS = new ConcurrentHashMap<>();

    private record Lettering(Color color, float size, FontFace face) {

        int height() {
            return (int) Math.ceil(size * FontFace.LINE) + 1;
        }

        JRTemplateText template() {
            var template = new JRTemplateText(null, null);
            template.setForecolor(color);
            template.setFontSize(size);
            template.setBold(face == FontFace.BOLD);
            template.setHorizontalTextAlign(HorizontalTextAlignEnum.CENTER);
            return template;
        }
    }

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
            drawColumns(columns.stream().map(ChartColumn.class::cast).toList());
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

    private void drawColumns(List<ChartColumn> columns) {
        int step = chart.getWidth() / Math.max(1, columns.size());
        Lettering usual = lettering(columns, step - 1);
        Lettering bold = new Lettering(usual.color(), usual.size(), FontFace.BOLD);
        int line = usual.height() + 1;
        int gap = step / 6;
        int floor = chart.getY() + chart.getHeight() - line;
        double largest = columns.stream().mapToDouble(ChartColumn::value).max().orElse(0);
        int x = chart.getX() + chart.getWidth() - step * columns.size();
        for (ChartColumn column : columns) {
            double share = largest > 0 ? column.value() / largest : 0;
            int height = Math.max(1, (int) Math.round(share * (chart.getHeight() - 2 * line)));
            Color color = column.highlighted() ? chart.getForecolor() : chart.getBackcolor();
            bar(x + gap, floor - height, step - 2 * gap, height, color);
            Lettering lettering = column.highlighted() ? bold : usual;
            label(column.caption(), lettering, x, floor - height - line, step);
            label(column.label(), lettering, x, floor + 2, step);
            x += step;
        }
    }

    /** The chart's style, made smaller by half points if a label is wider than its column. */
    private Lettering lettering(List<ChartColumn> columns, int room) {
        JRStyle style = chart.getStyle();
        float size = style == null || style.getFontSize() == null ? LABEL_SIZE : style.getFontSize();
        Color color = style == null || style.getForecolor() == null ? Color.BLACK : style.getForecolor();
        for (ChartColumn column : columns) {
            float widest = Math.max(FontFace.BOLD.width(column.label(), 1), FontFace.BOLD.width(column.caption(), 1));
            size = Math.min(size, Math.max(1, (int) (2 * room / widest) / 2f));
        }
        return new Lettering(color, size, FontFace.REGULAR);
    }

    private void bar(int x, int y, int width, int height, Color color) {
        if (width > 0) {
            var bar = new JRBasePrintRectangle(null);
            place(bar, x, y, width, height);
            bar.setMode(ModeEnum.OPAQUE);
            bar.setBackcolor(color);
            bar.setRadius(0);
            bar.getLinePen().setLineWidth(0f);
        }
    }

    private void label(String words, Lettering lettering, int x, int y, int width) {
        var label = new JRTemplatePrintText(LABELS.computeIfAbsent(lettering, Lettering::template), ORIGIN);
        place(label, x, y, width, lettering.height());
        label.setText(StatementFont.printable(words));
        label.setTextHeight(lettering.size() * FontFace.LINE);
        label.setLineSpacingFactor(FontFace.LINE);
        label.setLeadingOffset(-lettering.size() * FontFace.DESCENT);
    }

    private void place(JRPrintElement element, int x, int y, int width, int height) {
        element.setX(x);
        element.setY(y);
        element.setWidth(width);
        element.setHeight(height);
        drawn.add(element);
    }
}
