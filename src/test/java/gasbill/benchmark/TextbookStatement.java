package gasbill.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.sf.jasperreports.engine.JREmptyDataSource;
import net.sf.jasperreports.engine.JRException;
import net.sf.jasperreports.engine.JasperCompileManager;
import net.sf.jasperreports.engine.JasperExportManager;
import net.sf.jasperreports.engine.JasperFillManager;
import net.sf.jasperreports.engine.JasperPrint;
import net.sf.jasperreports.engine.JasperReport;
import net.sf.jasperreports.engine.design.JRDesignBand;
import net.sf.jasperreports.engine.design.JRDesignExpression;
import net.sf.jasperreports.engine.design.JRDesignParameter;
import net.sf.jasperreports.engine.design.JRDesignSection;
import net.sf.jasperreports.engine.design.JRDesignTextField;
import net.sf.jasperreports.engine.design.JasperDesign;

/** A one-page statement that JasperReports fills and exports with nothing tuned, in its own embedded font. */
final class TextbookStatement {

    private static final int CELLS_IN_A_ROW = 4;
    private static final int CELL_WIDTH = 130;
    private static final int ROW_HEIGHT = 16;

    private final JasperReport report;

    TextbookStatement() throws JRException {
        var design = new JasperDesign();
        design.setName("statement");
        design.setTitle(band(5));
        ((JRDesignSection) design.getDetailSection()).addBand(band(1));
        design.setSummary(band(5));
        var account = new JRDesignParameter();
        account.setName("account");
        account.setValueClass(Integer.class);
        design.addParameter(account);
        report = JasperCompileManager.compileReport(design);
    }

    List<Path> print(Path dir, int accounts) throws JRException {
        List<Path> files = new ArrayList<>();
        for (int account = 0; account < accounts; account++) {
            JasperPrint filled = JasperFillManager.fillReport(
                    report, new HashMap<>(Map.of("account", account)), new JREmptyDataSource(TextbookJob.LINES));
            files.add(dir.resolve(account + ".pdf"));
            JasperExportManager.exportReportToPdfFile(filled, files.get(account).toString());
        }
        return files;
    }

    private static JRDesignBand band(int rows) {
        var band = new JRDesignBand();
        band.setHeight(rows * ROW_HEIGHT);
        for (int n = 0; n < rows * CELLS_IN_A_ROW; n++) {
            var cell = new JRDesignTextField();
            cell.setX(n % CELLS_IN_A_ROW * CELL_WIDTH);
            cell.setY(n / CELLS_IN_A_ROW * ROW_HEIGHT);
            cell.setWidth(CELL_WIDTH);
            cell.setHeight(ROW_HEIGHT);
            cell.setFontName("DejaVu Sans");
            cell.setBold(n % 3 == 0);
            cell.setExpression(
                    new JRDesignExpression("\"Gas charge \" + ($P{account} + $V{REPORT_COUNT} + " + n + ")"));
            band.addElement(cell);
        }
        return band;
    }
}
