package gasbill.output.pdf;

import java.util.LinkedHashMap;
import java.util.Map;
import net.sf.jasperreports.engine.JasperReportsContext;
import net.sf.jasperreports.engine.SimpleJasperReportsContext;
import net.sf.jasperreports.engine.util.JRTextMeasurerUtil;
import net.sf.jasperreports.pdf.classic.ClassicPdfProducer;

/** JasperReports, set up to need no screen and no system fonts. Every use of it starts from this context. */
final class JasperContext {

    static final JasperReportsContext CONTEXT = start();

    private JasperContext() {}

    private static JasperReportsContext start() {
        System.setProperty("java.awt.headless", "true");
        NoSystemFonts.install();
        var context = new SimpleJasperReportsContext();
        context.setProperty(JRTextMeasurerUtil.PROPERTY_TEXT_MEASURER_FACTORY, TextMeasurer.class.getName());
        context.setProperty(ClassicPdfProducer.PROPERTY_USE_SAVED_LINE_BREAKS, "true");
        Map<String, String> properties = new LinkedHashMap<>(context.getProperties());
        // Every fill asks for all the properties, which the stock context would copy each time.
        return new SimpleJasperReportsContext(context) {
            @Override
            public Map<String, String> getProperties() {
                return properties;
            }
        };
    }
}
