package gasbill.output.statement;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.image.RenderedImage;
import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import net.sf.jasperreports.engine.DefaultJasperReportsContext;
import net.sf.jasperreports.engine.JREmptyDataSource;
import net.sf.jasperreports.engine.JasperCompileManager;
import net.sf.jasperreports.engine.JasperExportManager;
import net.sf.jasperreports.engine.JasperFillManager;
import net.sf.jasperreports.engine.JasperPrint;
import net.sf.jasperreports.engine.JasperPrintManager;
import net.sf.jasperreports.engine.JasperReport;
import net.sf.jasperreports.engine.convert.ReportConverter;
import net.sf.jasperreports.engine.data.JRMapCollectionDataSource;
import net.sf.jasperreports.engine.design.JasperDesign;
import net.sf.jasperreports.engine.xml.JRXmlLoader;
import net.sf.jasperreports.engine.xml.JRXmlWriter;

/** Does to a template what a report designer does. It runs from source in a JVM of its own, so it may use no Gasbill class. */
public final class StockJasperReports {

    public record Values(Map<String, Object> parameters, List<Map<String, ?>> rows) {}

    private StockJasperReports() {}

    /** Takes the template's path. Reads values.json from the working folder, and writes its results there. */
    public static void main(String[] arguments) throws Exception {
        JasperDesign design = JRXmlLoader.load(arguments[0]);
        JRXmlWriter.writeReport(design, "saved.jrxml", "UTF-8");
        draw(new ReportConverter(DefaultJasperReportsContext.getInstance(), design, false).getJasperPrint(), "design");

        JasperReport report = JasperCompileManager.compileReport(design);
        draw(JasperFillManager.fillReport(report, new HashMap<>(), new JREmptyDataSource()), "empty");

        Values values = new ObjectMapper().readValue(new File("values.json"), Values.class);
        var rows = new JRMapCollectionDataSource(values.rows());
        draw(JasperFillManager.fillReport(report, values.parameters(), rows), "filled");
    }

    private static void draw(JasperPrint print, String name) throws Exception {
        ImageIO.write((RenderedImage) JasperPrintManager.printPageToImage(print, 0, 1), "png", new File(name + ".png"));
        JasperExportManager.exportReportToPdfFile(print, name + ".pdf");
    }
}
