package gasbill.input.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;

/** Streams a sheet's rows as text. Of a formula it reads only the stored result. */
final class SheetReader implements AutoCloseable {
    private static final Pattern LOCAL_DATE_TIME = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)T[\\d:.]*");

    private final XmlPart xml;
    private final WorkbookContents contents;
    private final FormulaResults results;
    private final int sheetData;
    private final List<String> cells = new ArrayList<>();
    /** By column, the last line that an uncalculated array formula covers. Only its first cell has the formula. */
    private final Map<Integer, Integer> uncalculatedThrough = new HashMap<>();

    private boolean hasRows;
    private int line;

    SheetReader(XmlPart xml, WorkbookContents contents, FormulaResults results) throws XMLStreamException {
        this.xml = xml;
        this.contents = contents;
        this.results = results;
        this.hasRows = xml.nextChildOf(xml.depth(), "sheetData");
        this.sheetData = xml.depth();
    }

    /** The next row, or null after the last. A row or cell that does not give its place follows the one before. */
    @Nullable
    RawRow nextRow() throws XMLStreamException {
        hasRows = hasRows && xml.nextChildOf(sheetData, "row");
        if (!hasRows) {
            return null;
        }
        line = xml.number("r", line + 1);
        cells.clear();
        int column = -1;
        for (int row = xml.depth(); xml.nextChildOf(row, "c"); ) {
            String reference = xml.attribute("r");
            column = reference.isEmpty() ? column + 1 : columnOf(reference);
            put(column, cell());
        }
        uncalculatedThrough.values().removeIf(last -> last < line);
        uncalculatedThrough.keySet().forEach(covered -> put(covered, FormulaResults.UNCALCULATED));
        return new RawRow(line, cells.toArray(String[]::new));
    }

    private static int columnOf(String reference) {
        int letters = 0;
        while (letters < reference.length() && !Character.isDigit(reference.charAt(letters))) {
            letters++;
        }
        return CellReference.convertColStringToIndex(reference.substring(0, letters));
    }

    private void put(int column, String text) {
        if (column >= Limits.ROW_CELLS) {
            throw Limits.rowTooLong(line);
        }
        if (!text.isEmpty()) {
            while (cells.size() <= column) {
                cells.add("");
            }
            cells.set(column, text);
        }
    }

    private String cell() throws XMLStreamException {
        String type = xml.attribute("t");
        int style = xml.number("s", 0);
        String stored = null;
        boolean formula = false;
        String arrayRange = "";
        for (int cell = xml.depth(); xml.nextChildOf(cell); ) {
            if (xml.name().equals("f")) {
                formula = true;
                arrayRange = xml.attribute("t").equals("array") ? xml.attribute("ref") : "";
            } else if (xml.name().equals("is")) {
                stored = xml.richText();
                type = "inlineStr";
            } else if (xml.name().equals("v") && stored == null) {
                stored = xml.text().strip();
            }
        }
        if (formula && results.isPlaceholder(type, stored)) {
            noteUncalculated(arrayRange);
            return FormulaResults.UNCALCULATED;
        }
        return text(type, stored == null ? "" : stored, style);
    }

    private void noteUncalculated(String arrayRange) {
        if (!arrayRange.isEmpty()) {
            CellRangeAddress range = CellRangeAddress.valueOf(arrayRange);
            int lastColumn = Math.min(range.getLastColumn(), Limits.ROW_CELLS);
            for (int column = range.getFirstColumn(); column <= lastColumn; column++) {
                uncalculatedThrough.put(column, range.getLastRow() + 1);
            }
        }
    }

    private String text(String type, String stored, int style) {
        if (stored.isEmpty()) {
            return type.equals("e") ? "#VALUE!" : "";
        }
        return switch (type) {
            case "", "n" -> contents.shown(stored, style);
            case "s" -> contents.sharedText(Integer.parseInt(stored));
            case "b" -> stored.equals("1") ? "true" : stored.equals("0") ? "false" : stored;
            case "d" -> withoutLocalTime(stored);
            default -> stored;
        };
    }

    /** A time with a zone is kept, because the day may depend on it. */
    private static String withoutLocalTime(String isoDate) {
        Matcher local = LOCAL_DATE_TIME.matcher(isoDate);
        return local.matches() ? local.group(1) : isoDate;
    }

    @Override
    public void close() throws IOException {
        xml.close();
    }
}
