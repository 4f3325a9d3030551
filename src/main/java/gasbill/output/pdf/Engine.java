package gasbill.output.pdf;

import java.lang.reflect.Field;
import java.util.Set;
import net.sf.jasperreports.engine.JasperReportsContext;
import net.sf.jasperreports.engine.SimpleJasperReportsContext;
import net.sf.jasperreports.engine.util.JRGraphEnvInitializer;
import net.sf.jasperreports.engine.util.JRTextMeasurerUtil;
import net.sf.jasperreports.pdf.classic.ClassicPdfProducer;

/** JasperReports, set up to need no screen and no system fonts. */
final class Engine {

    static final JasperReportsContext CONTEXT = start();

    private Engine() {}

    private static JasperReportsContext start() {
        System.setProperty("java.awt.headless", "true");
        skipSystemFonts();
        var context = new SimpleJasperReportsContext();
        context.setProperty(JRTextMeasurerUtil.PROPERTY_TEXT_MEASURER_FACTORY, TextMeasurer.class.getName());
        context.setProperty(ClassicPdfProducer.PROPERTY_USE_SAVED_LINE_BREAKS, "true");
        return context;
    }

    /** Every fill starts by listing the system's fonts, and fails where there are none. No setting turns that off. */
    private static void skipSystemFonts() {
        try {
            Field listed = JRGraphEnvInitializer.class.getDeclaredField("AVAILABLE_FONT_FACE_NAMES");
            listed.setAccessible(true);
            listed.set(null, Set.of());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("This version of JasperReports lists the system's fonts another way", e);
        }
    }
}
