package gasbill.output.pdf;

import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfObject;
import com.lowagie.text.pdf.PdfString;
import com.lowagie.text.pdf.PdfStructureElement;
import com.lowagie.text.pdf.PdfStructureTreeRoot;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.sf.jasperreports.engine.JRPrintElement;
import net.sf.jasperreports.engine.JRPrintFrame;
import net.sf.jasperreports.engine.JRPrintImage;
import net.sf.jasperreports.engine.JRPrintText;

/**
 * The tags of an accessible file, in the order in which the template's elements were filled. JasperReports' own tag
 * properties can't end a table whose rows are bands of many kinds, so tables are found from their cells' places.
 */
final class StructureTree {

    private static final PdfName SCOPE = new PdfName("Scope");

    private final PdfStructureElement document;

    StructureTree(PdfStructureTreeRoot root) {
        document = new PdfStructureElement(root, PdfName.DOCUMENT);
    }

    /** Adds one page's elements to the tree, and returns the tag of each that is no artifact. */
    Map<JRPrintElement, PdfStructureElement> addPage(List<JRPrintElement> elements) {
        Map<JRPrintElement, PdfStructureElement> tags = new HashMap<>();
        List<JRPrintElement> cells = new ArrayList<>();
        ElementRole last = ElementRole.CONTENT;
        for (JRPrintElement element : withoutFrames(elements)) {
            ElementRole role = ElementRole.of(element);
            if (role == ElementRole.ARTIFACT) {
                continue;
            }
            if (!role.isInTable() || (role == ElementRole.COLUMN_HEADER && last != role)) {
                addTable(rowsOf(cells), tags);
                cells.clear();
            }
            if (role.isInTable()) {
                cells.add(element);
            } else {
                tags.put(element, addBlock(element, role));
            }
            last = role;
        }
        addTable(rowsOf(cells), tags);
        return tags;
    }

    /** Whether the element only holds others, which are tagged one by one. */
    static boolean isPlainFrame(JRPrintElement element) {
        return element instanceof JRPrintFrame && !(element instanceof Figure);
    }

    private static List<JRPrintElement> withoutFrames(List<JRPrintElement> elements) {
        return elements.stream()
                .flatMap(element -> isPlainFrame(element)
                        ? withoutFrames(((JRPrintFrame) element).getElements()).stream()
                        : Stream.of(element))
                .toList();
    }

    private PdfStructureElement addBlock(JRPrintElement element, ElementRole role) {
        if (role == ElementRole.CONTENT) {
            return element instanceof JRPrintText
                    ? new PdfStructureElement(document, PdfName.P)
                    : addFigure(document, element);
        }
        return content(
                new PdfStructureElement(document, role == ElementRole.HEADING_1 ? PdfName.H1 : PdfName.H2), element);
    }

    /** Text goes straight into its heading or cell, and anything else into a figure inside it. */
    private static PdfStructureElement content(PdfStructureElement parent, JRPrintElement element) {
        return element instanceof JRPrintText ? parent : addFigure(parent, element);
    }

    private static PdfStructureElement addFigure(PdfStructureElement parent, JRPrintElement element) {
        String description = element instanceof Figure drawn ? drawn.description() : "Logo";
        if (element instanceof JRPrintImage image && image.getHyperlinkTooltip() != null) {
            description = image.getHyperlinkTooltip();
        }
        var figure = new PdfStructureElement(parent, PdfName.FIGURE);
        figure.put(PdfName.ALT, new PdfString(description, PdfObject.TEXT_UNICODE));
        return figure;
    }

    /** A cell begins a row unless it stands beside the one before. A row with nothing in it is left out. */
    private static List<List<JRPrintElement>> rowsOf(List<JRPrintElement> cells) {
        List<List<JRPrintElement>> rows = new ArrayList<>();
        for (int at = 0; at < cells.size(); at++) {
            if (at == 0 || !isBeside(cells.get(at), cells.get(at - 1))) {
                rows.add(new ArrayList<>());
            }
            rows.get(rows.size() - 1).add(cells.get(at));
        }
        rows.removeIf(row -> row.stream().noneMatch(ElementRole::saysSomething));
        return rows;
    }

    private static boolean isBeside(JRPrintElement cell, JRPrintElement before) {
        return cell.getX() > before.getX() && cell.getY() < before.getY() + before.getHeight();
    }

    /** A row with fewer cells, such as a total, is filled out with empty ones, so that each figure is under its header. */
    private void addTable(List<List<JRPrintElement>> rows, Map<JRPrintElement, PdfStructureElement> tags) {
        if (rows.isEmpty()) {
            return;
        }
        List<JRPrintElement> columns = Collections.max(rows, Comparator.comparingInt(List::size));
        var table = new PdfStructureElement(document, PdfName.TABLE);
        for (List<JRPrintElement> cells : rows) {
            var row = new PdfStructureElement(table, PdfName.TABLEROW);
            Deque<JRPrintElement> left = new ArrayDeque<>(cells);
            for (int column = 0; column < columns.size(); column++) {
                JRPrintElement cell = left.peek();
                boolean noneToSpare = left.size() == columns.size() - column;
                if (cell != null && (column == 0 || noneToSpare || right(cell) <= right(columns.get(column)))) {
                    tags.put(left.remove(), content(addCell(row, ElementRole.of(cell)), cell));
                } else {
                    addCell(row, ElementRole.CELL);
                }
            }
        }
    }

    private static int right(JRPrintElement element) {
        return element.getX() + element.getWidth();
    }

    private static PdfStructureElement addCell(PdfStructureElement row, ElementRole role) {
        if (role == ElementRole.CELL) {
            return new PdfStructureElement(row, PdfName.TD);
        }
        var attributes = new PdfDictionary();
        attributes.put(PdfName.O, PdfName.TABLE);
        attributes.put(SCOPE, new PdfName(role == ElementRole.ROW_HEADER ? "Row" : "Column"));
        var header = new PdfStructureElement(row, PdfName.TH);
        header.put(PdfName.A, attributes);
        return header;
    }
}
