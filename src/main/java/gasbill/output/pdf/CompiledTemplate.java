package gasbill.output.pdf;

import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.TimeZone;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.jasperreports.engine.JRDataSource;
import net.sf.jasperreports.engine.JRException;
import net.sf.jasperreports.engine.JRField;
import net.sf.jasperreports.engine.JRParameter;
import net.sf.jasperreports.engine.JasperFillManager;
import net.sf.jasperreports.engine.JasperPrint;
import net.sf.jasperreports.engine.JasperReport;
import net.sf.jasperreports.engine.data.JRMapCollectionDataSource;
import org.jspecify.annotations.Nullable;

/** A compiled template, which lays values out as pages. Thread-safe. */
public final class CompiledTemplate {

    /** A parameter that no template need declare. If it is true, page 2 is the back of page 1. */
    public static final String DUPLEX = "gasbill.duplex";

    private static final TimeZone UTC = TimeZone.getTimeZone(ZoneOffset.UTC);

    private final String file;
    private final JasperReport compiled;
    private final boolean reusesFillers;
    private final Queue<ReusableFiller> idleFillers = new ConcurrentLinkedQueue<>();

    CompiledTemplate(String file, JasperReport compiled) {
        this.file = file;
        this.compiled = compiled;
        this.reusesFillers = ReusableFiller.canFill(compiled);
    }

    /** The template's path, for error messages. */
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

    /** The parameters that the template declares, with a default or without. */
    public Set<String> allParameters() {
        return Arrays.stream(compiled.getParameters())
                .map(JRParameter::getName)
                .collect(Collectors.toUnmodifiableSet());
    }

    public List<String> fields() {
        return Stream.ofNullable(compiled.getFields())
                .flatMap(Arrays::stream)
                .map(JRField::getName)
                .toList();
    }

    /**
     * A misspelt name would otherwise print as a blank.
     *
     * @throws TemplateException if this edited template asks for a parameter or a field that the shipped one lacks
     */
    public void requireKnownTo(CompiledTemplate shipped, String document) {
        requireKnown(document + " has no parameter", parameters(), shipped.parameters());
        requireKnown(document + " has no field", fields(), shipped.fields());
    }

    private void requireKnown(String lack, List<String> declared, List<String> known) {
        for (String name : declared) {
            if (!known.contains(name)) {
                throw new TemplateException(
                        file, "a " + lack + " \"" + name + "\"", "Use one of: " + String.join(", ", known) + ".", null);
            }
        }
    }

    /**
     * Lays out the pages, ready for {@link PdfExporter}.
     *
     * @param rows each row's fields by name; a field that a row leaves out is null
     * @throws TemplateException if the template fails on these values
     */
    public JasperPrint fill(Map<String, ?> parameters, List<Map<String, ?>> rows) {
        Map<String, Object> values = new HashMap<>(128);
        parameters.forEach((name, value) -> values.put(name, printable(value)));
        values.put(JRParameter.REPORT_LOCALE, Locale.US);
        values.put(JRParameter.REPORT_TIME_ZONE, UTC);
        try {
            JasperPrint print = fill(values, new PrintableRows(rows));
            ChartRenderer.draw(print);
            return print;
        } catch (JRException | RuntimeException e) {
            throw TemplateException.whilePrinting(file, e);
        }
    }

    private JasperPrint fill(Map<String, Object> values, JRDataSource rows) throws JRException {
        if (!reusesFillers) {
            return ReusableFiller.canFillOnce(compiled)
                    ? new ReusableFiller(compiled).fill(values, rows)
                    : JasperFillManager.getInstance(JasperContext.CONTEXT).fill(compiled, values, rows);
        }
        ReusableFiller filler = idleFillers.poll();
        filler = filler == null ? new ReusableFiller(compiled) : filler;
        JasperPrint print = filler.fillNext(values, rows);
        // A filler that threw is in an unknown state, so it is not returned to the pool.
        idleFillers.add(filler);
        return print;
    }

    private static @Nullable Object printable(@Nullable Object value) {
        return value instanceof String text ? StatementFont.printable(text) : value;
    }

    private static final class PrintableRows extends JRMapCollectionDataSource {

        PrintableRows(List<Map<String, ?>> rows) {
            super(rows);
        }

        @Override
        public @Nullable Object getFieldValue(JRField field) {
            return printable(super.getFieldValue(field));
        }
    }
}
