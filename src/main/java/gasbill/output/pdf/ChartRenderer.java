package gasbill.output.pdf;

import com.google.zxing.oned.Code128Writer;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import net.sf.jasperreports.engine.JRGenericPrintElement;
import net.sf.jasperreports.engine.JRPrintElement;
import net.sf.jasperreports.engine.JRPrintPage;
import net.sf.jasperreports.engine.JRStyle;
import net.sf.jasperreports.engine.JasperPrint;
import net.sf.jasperreports.engine.fill.DefaultPrintElementOriginator;
import net.sf.jasperreports.engine.fill.JRTemplatePrintText;
import net.sf.jasperreports.engine.fill.JRTemplateText;
import net.sf.jasperreports.engine.fill.PrintElementOriginator;
import net.sf.jasperreports.engine.type.HorizontalTextAlignEnum;

/**
 * Turns a template's generic elements of the namespace {@code gasbill} into rectangles and text, which either exporter
 * can draw. {@code columns} takes a list of {@link ChartColumn} as its {@code value}, {@code gauge} a number from 0 to 1,
 * {@code code128} the text of a bar code, and {@code ocr} a scan line, with an {@link OcrFont} as its {@code font}. A
 * {@code title} is what a screen reader says before the values.
 */
final class ChartRenderer {

    private static final String NAMESPACE = "gasbill";
    private static final float DEFAULT_FONT_SIZE = 7;
    private static final PrintElementOriginator ORIGIN = new DefaultPrintElementOriginator(0);
    private static final Map<LabelStyle, JRTemplateText> LABELS = new ConcurrentHashMap<>();

    private record LabelStyle(Color color, float size, FontFace face) {

        int height() {
            return (int) Math.ceil(size * FontFace.LINE_HEIGHT) + 1;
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
    private final Figure figure = new Figure(this::describe);

    private ChartRenderer(JRGenericPrintElement chart) {
        this.chart = chart;
    }

    static void draw(JasperPrint print) {
        for (JRPrintPage page : print.getPages()) {
            List<JRPrintElement> drawn = new ArrayList<>(page.getElements());
            drawn.replaceAll(element -> element instanceof JRGenericPrintElement chart
                            && NAMESPACE.equals(chart.getGenericType().getNamespace())
                    ? new ChartRenderer(chart).draw()
                    : element);
            page.setElements(drawn);
        }
    }

    private Figure draw() {
        String kind = chart.getGenericType().getName();
        Object value = chart.getParameterValue("value");
        if (kind.equals("columns") && value instanceof List<?> columns) {
            drawColumns(columns.stream().map(ChartColumn.class::cast).toList());
        } else if (kind.equals("gauge") && value instanceof Number share) {
            drawGauge(share.doubleValue());
        } else if (kind.equals("code128") && value instanceof String text) {
            drawBarCode(text);
        } else if (kind.equals("ocr")
                && value instanceof String text
                && chart.getParameterValue("font") instanceof OcrFont font) {
            figure.addElement(font.line(text, chart));
        } else if (value != null) {
            throw new IllegalArgumentException("there is no chart \"" + kind + "\" of such a value");
        }
        return figure;
    }

    private String describe() {
        Object value = chart.getParameterValue("value");
        String values = String.valueOf(value);
        if (value instanceof List<?> columns) {
            values = columns.stream()
                    .map(ChartColumn.class::cast)
                    .map(column ->
                            column.label() + ": " + (column.caption().isEmpty() ? "no figure" : column.caption()))
                    .collect(Collectors.joining("; "));
        } else if (value instanceof Number share) {
            values = (int) (100 * share.doubleValue()) + "%";
        }
        return Objects.toString(chart.getParameterValue("title"), "Chart") + ". " + values;
    }

    /** The narrowest bar is one point wide, or 0.35 mm, which any scanner reads. */
    private void drawBarCode(String text) {
        boolean[] dark = new Code128Writer().encode(text);
        int start = 0;
        for (int end = 1; end <= dark.length; end++) {
            if (end == dark.length || dark[end] != dark[start]) {
                if (dark[start]) {
                    bar(chart.getX() + start, chart.getY(), end - start, chart.getHeight(), chart.getForecolor());
                }
                start = end;
            }
        }
    }

    private void drawGauge(double share) {
        int filled = (int) (chart.getWidth() * Math.max(0, Math.min(1, share)));
        bar(chart.getX(), chart.getY(), chart.getWidth(), chart.getHeight(), chart.getBackcolor());
        bar(chart.getX(), chart.getY(), filled, chart.getHeight(), chart.getForecolor());
    }

    private void drawColumns(List<ChartColumn> columns) {
        int columnWidth = chart.getWidth() / Math.max(1, columns.size());
        LabelStyle regular = labelStyle(columns, columnWidth - 1);
        LabelStyle bold = new LabelStyle(regular.color(), regular.size(), FontFace.BOLD);
        int line = regular.height() + 1;
        int gap = columnWidth / 6;
        int baseline = chart.getY() + chart.getHeight() - line;
        double largest = columns.stream().mapToDouble(ChartColumn::value).max().orElse(0);
        int x = chart.getX() + chart.getWidth() - columnWidth * columns.size();
        for (ChartColumn column : columns) {
            double share = largest > 0 ? column.value() / largest : 0;
            int height = Math.max(1, (int) Math.round(share * (chart.getHeight() - 2 * line)));
            Color color = column.highlighted() ? chart.getForecolor() : chart.getBackcolor();
            bar(x + gap, baseline - height, columnWidth - 2 * gap, height, color);
            LabelStyle labelStyle = column.highlighted() ? bold : regular;
            label(column.caption(), labelStyle, x, baseline - height - line, columnWidth);
            label(column.label(), labelStyle, x, baseline + 2, columnWidth);
            x += columnWidth;
        }
    }

    /** Returns the chart's own style, made smaller by half points until every label fits its column. */
    private LabelStyle labelStyle(List<ChartColumn> columns, int room) {
        JRStyle style = chart.getStyle();
        float size = style == null || style.getFontSize() == null ? DEFAULT_FONT_SIZE : style.getFontSize();
        Color color = style == null || style.getForecolor() == null ? Color.BLACK : style.getForecolor();
        for (ChartColumn column : columns) {
            float widest = Math.max(FontFace.BOLD.width(column.label(), 1), FontFace.BOLD.width(column.caption(), 1));
            size = Math.min(size, Math.max(1, (int) (2 * room / widest) / 2f));
        }
        return new LabelStyle(color, size, FontFace.REGULAR);
    }

    private void bar(int x, int y, int width, int height, Color color) {
        if (width > 0) {
            place(new Bar(color), x, y, width, height);
        }
    }

    private void label(String words, LabelStyle labelStyle, int x, int y, int width) {
        var label = new JRTemplatePrintText(LABELS.computeIfAbsent(labelStyle, LabelStyle::template), ORIGIN);
        place(label, x, y, width, labelStyle.height());
        label.setText(StatementFont.printable(words));
        label.setTextHeight(labelStyle.size() * FontFace.LINE_HEIGHT);
        label.setLineSpacingFactor(FontFace.LINE_HEIGHT);
        label.setLeadingOffset(-labelStyle.size() * FontFace.DESCENT);
    }

    private void place(JRPrintElement element, int x, int y, int width, int height) {
        element.setX(x);
        element.setY(y);
        element.setWidth(width);
        element.setHeight(height);
        figure.addElement(element);
    }
}
