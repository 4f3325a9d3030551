package gasbill.input.table;

import gasbill.billing.value.ProblemKind;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;

/** What a workbook says outside its sheets: their list, and the texts, formats and settings that they share. */
final class WorkbookContents {
    /** What a workbook says of the results that are stored with its formulas. */
    enum Calculation {
        DONE,
        /** The program that wrote it left the calculation to the spreadsheet that opens it. */
        PENDING,
        /** It has no calculation settings, as every workbook that a spreadsheet saved has. */
        UNSTATED
    }

    record Sheet(String name, String linkId, boolean visible) {}

    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> sharedTexts = new ArrayList<>();
    private final List<CellFormat> formatsByStyle = new ArrayList<>();
    private LocalDate dayZero = LocalDate.of(1899, 12, 30);
    private Calculation calculation = Calculation.UNSTATED;

    WorkbookContents(WorkbookPackage parts) throws IOException, XMLStreamException, InvalidFormatException {
        try (XmlPart xml = parts.workbook()) {
            readWorkbook(xml);
        }
        Optional<XmlPart> styles = parts.optionalPart("styles");
        if (styles.isPresent()) {
            try (XmlPart xml = styles.get()) {
                readStyles(xml);
            }
        }
        Optional<XmlPart> texts = parts.optionalPart("sharedStrings");
        if (texts.isPresent()) {
            try (XmlPart xml = texts.get()) {
                for (int root = xml.depth(); xml.nextChildOf(root, "si"); ) {
                    sharedTexts.add(xml.richText());
                }
            }
        }
    }

    List<Sheet> visibleSheets() {
        return sheets.stream().filter(Sheet::visible).toList();
    }

    Calculation calculation() {
        return calculation;
    }

    String sharedText(int index) {
        return sharedTexts.get(index);
    }

    /** The text of a number that a cell of this style stores. */
    String shown(String number, int style) {
        CellFormat format =
                style >= 0 && style < formatsByStyle.size() ? formatsByStyle.get(style) : CellFormat.GENERAL;
        return format.shown(number, dayZero);
    }

    private void readWorkbook(XmlPart xml) throws XMLStreamException {
        if (!xml.name().equals("workbook")) {
            throw WorkbookPackage.notAWorkbook("another kind of Office document");
        }
        for (int root = xml.depth(); xml.nextChildOf(root); ) {
            if (xml.name().equals("sheets")) {
                readSheets(xml);
            } else if (xml.name().equals("workbookPr") && xml.flag("date1904", false)) {
                dayZero = LocalDate.of(1904, 1, 1);
            } else if (xml.name().equals("calcPr")) {
                boolean pending = xml.flag("fullCalcOnLoad", false)
                        || !xml.flag("calcCompleted", true)
                        || (xml.attribute("calcMode").equals("manual") && !xml.flag("calcOnSave", true));
                calculation = pending ? Calculation.PENDING : Calculation.DONE;
            }
        }
    }

    private void readSheets(XmlPart xml) throws XMLStreamException {
        for (int list = xml.depth(); xml.nextChildOf(list, "sheet"); ) {
            if (sheets.size() == Limits.SHEETS) {
                throw new BadFileException(
                        ProblemKind.FILE_TOO_LARGE,
                        "it passes the limit of " + Limits.SHEETS + " sheets. Save the table by itself.");
            }
            String state = xml.attribute("state");
            sheets.add(
                    new Sheet(xml.attribute("name"), xml.attribute("id"), state.isEmpty() || state.equals("visible")));
        }
    }

    private void readStyles(XmlPart xml) throws XMLStreamException {
        Map<Integer, CellFormat> formats = new HashMap<>();
        List<Integer> formatIds = new ArrayList<>();
        for (int root = xml.depth(); xml.nextChildOf(root); ) {
            int list = xml.depth();
            if (xml.name().equals("numFmts")) {
                while (xml.nextChildOf(list, "numFmt")) {
                    formats.put(xml.number("numFmtId", -1), CellFormat.of(xml.attribute("formatCode")));
                }
            } else if (xml.name().equals("cellXfs")) {
                while (xml.nextChildOf(list, "xf")) {
                    formatIds.add(xml.number("numFmtId", 0));
                }
            }
        }
        formatIds.forEach(id -> formatsByStyle.add(formats.computeIfAbsent(id, CellFormat::builtIn)));
    }
}
