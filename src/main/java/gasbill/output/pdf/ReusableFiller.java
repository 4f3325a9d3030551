package gasbill.output.pdf;

import java.util.Arrays;
import java.util.Map;
import net.sf.jasperreports.engine.JRBreak;
import net.sf.jasperreports.engine.JRDataSource;
import net.sf.jasperreports.engine.JRElement;
import net.sf.jasperreports.engine.JRException;
import net.sf.jasperreports.engine.JRFrame;
import net.sf.jasperreports.engine.JRGenericElement;
import net.sf.jasperreports.engine.JRGraphicElement;
import net.sf.jasperreports.engine.JRPrintPage;
import net.sf.jasperreports.engine.JRTextElement;
import net.sf.jasperreports.engine.JasperPrint;
import net.sf.jasperreports.engine.JasperReport;
import net.sf.jasperreports.engine.fill.JRFillGroup;
import net.sf.jasperreports.engine.fill.JRVerticalFiller;
import net.sf.jasperreports.engine.type.PrintOrderEnum;
import net.sf.jasperreports.engine.type.SectionTypeEnum;

/**
 * JasperReports' own filler, kept from one document to the next. Building a filler, with an object for every element
 * and style of the template, takes several times as long as filling a page with it.
 */
final class ReusableFiller extends JRVerticalFiller {

    /** A template sets this if only its first page prints the page footer. Later pages then use the footer's room. */
    private static final String FIRST_PAGE_FOOTER = "gasbill.pageFooter.firstPageOnly";

    private final boolean footerOnFirstPageOnly;
    private boolean stylesLoaded;

    ReusableFiller(JasperReport report) throws JRException {
        super(JasperContext.CONTEXT, report, null);
        footerOnFirstPageOnly = Boolean.parseBoolean(report.getProperty(FIRST_PAGE_FOOTER));
    }

    /** Whether JasperReports would itself choose the filler that this one extends. */
    static boolean canFillOnce(JasperReport report) {
        return report.getSectionType() != SectionTypeEnum.PART && report.getPrintOrder() != PrintOrderEnum.HORIZONTAL;
    }

    /** A filler can be reused only if no element remembers the previous document, as one that hides repeats does. */
    static boolean canFill(JasperReport report) {
        return canFillOnce(report)
                && !report.isIgnorePagination()
                && (report.getTemplates() == null || report.getTemplates().length == 0)
                && Arrays.stream(report.getAllBands()).allMatch(band -> areStateless(band.getElements()));
    }

    private static boolean areStateless(JRElement[] elements) {
        return Arrays.stream(elements).allMatch(element -> element.isPrintRepeatedValues() && isSimple(element));
    }

    private static boolean isSimple(JRElement element) {
        return element instanceof JRTextElement
                || element instanceof JRGraphicElement
                || element instanceof JRGenericElement
                || element instanceof JRBreak
                || (element instanceof JRFrame frame && areStateless(frame.getElements()));
    }

    JasperPrint fillNext(Map<String, Object> parameters, JRDataSource rows) throws JRException {
        // The last document's footers changed the room on a page.
        setPageHeight(jasperReport.getPageHeight());
        detailElementRange = null;
        floatColumnFooterElementRange = null;
        groupFooterPositionElementRange = null;
        getFieldsMap().values().forEach(field -> field.setValue(null));
        if (groups != null) {
            for (JRFillGroup group : groups) {
                group.setHasChanged(true);
                group.setTopLevelChange(false);
            }
        }
        JasperPrint filled = fill(parameters, rows);
        // The document is replaced after the fill, since elements take their default style from the first one.
        jasperPrint = new JasperPrint();
        return filled;
    }

    /** JasperReports keeps room for the page footer on every page, whether it prints there or not. The back of a
     * footer that is torn off stays blank. */
    @Override
    protected void addPage(JRPrintPage page) {
        super.addPage(page);
        boolean duplex = Boolean.TRUE.equals(getParameterValuesMap().get(CompiledTemplate.DUPLEX));
        if (footerOnFirstPageOnly && jasperPrint.getPages().size() == (duplex ? 3 : 2)) {
            columnFooterOffsetY += pageFooter.getHeight();
        }
    }

    @Override
    protected void loadStyles() throws JRException {
        if (!stylesLoaded) {
            super.loadStyles();
            stylesLoaded = true;
        }
    }
}
