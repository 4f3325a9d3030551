package gasbill.output.pdf;

import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.TimeZone;
import java.util.concurrent.ConcurrentLinkedQueue;
import net.sf.jasperreports.engine.JRDataSource;
import net.sf.jasperreports.engine.JRException;
import net.sf.jasperreports.engine.JRField;
import net.sf.jasperreports.engine.JRParameter;
import net.sf.jasperreports.engine.JasperFillManager;
import net.sf.jasperreports.engine.JasperPrint;
import net.sf.jasperreports.engine.JasperReport;
import org.jspecify.annotations.Nullable;

/** One compiled template. Safe on any number of threads. */
public final class Report {

    private static final TimeZone UTC = TimeZone.getTimeZone(ZoneOffset.UTC);

    private final String file;
    private final JasperReport compiled;
    private final boolean reusesFillers;
    private final Queue<ReusableFiller> idle = new ConcurrentLinkedQueue<>();

    Report(String file, JasperReport compiled) {
        this.file = file;
        this.compiled = compiled;
        this.reusesFillers = ReusableFiller.suits(compiled);
    }

    /** Where the template came from, for messages. */
    public String file() {
        return file;
    }

    /** The parameters that the template declares and has no default for. */
    public List<String> parameters() {
        return Arrays.stream(compiled.getParameters())
                .filter(parameter -> !parameter.isSystemDefined() && parameter.getDefaultValueExpression() == null)
                .map(JRParameter::getName)
                .toList();
    }

    public List<String> fields() {
        JRField[] fields = compiled.getFields();
        return fields == null
                ? List.of()
                : Arrays.stream(fields).map(JRField::getName).toList();
    }

    /**
     * Lays out the pages, ready for {@link Pdf}.
     *
     * @param rows each holds its fields by name; one that is left out is null
     * @throws TemplateException if the template fails on these values
     */
    public JasperPrint fill(Map<String, ?> parameters, List<? extends Map<String, ?>> rows) {
        Map<String, Object> values = new HashMap<>(128);
        parameters.forEach((name, value) -> values.put(name, printable(value)));
        values.put(JRParameter.REPORT_LOCALE, Locale.US);
        values.put(JRParameter.REPORT_TIME_ZONE, UTC);
        try {
            JasperPrint print = fill(values, new Rows(rows.iterator()));
            Charts.draw(print);
            return print;
        } catch (JRException | RuntimeException e) {
            throw TemplateException.inUse(file, e);
        }
    }

    private JasperPrint fill(Map<String, Object> values, JRDataSource rows) throws JRException {
        if (!reusesFillers) {
            return JasperFillManager.getInstance(JasperContext.CONTEXT).fill(compiled, values, rows);
        }
        ReusableFiller filler = idle.poll();
        filler = filler == null ? new ReusableFiller(compiled) : filler;
        JasperPrint print = filler.fillNext(values, rows);
        // One that failed is in an unknown state, and so never gets here.
        idle.add(filler);
        return print;
    }

    private static Object printable(Object value) {
        return value instanceof String text ? StatementFont.printable(text) : value;
    }

    private static final class Rows implements JRDataSource {

        private final Iterator<? extends Map<String, ?>> rows;
        private Map<String, ?> row = Map.of();

        Rows(Iterator<? extends Map<String, ?>> rows) {
            this.rows = rows;
        }

        @Override
        public boolean next() {
            boolean more = rows.hasNext();
            row = more ? rows.next() : row;
            return more;
        }

        @Override
        public @Nullable Object getFieldValue(JRField field) {
            Object value = row.get(field.getName());
            return value == null ? null : printable(value);
        }
    }
}
