package gasbill.output.pdf;

import java.util.Objects;
import net.sf.jasperreports.engine.JRPrintElement;
import net.sf.jasperreports.engine.JRPrintFrame;
import net.sf.jasperreports.engine.JRPrintImage;
import net.sf.jasperreports.engine.JRPrintText;

/** What an element of a page is to a screen reader. A template says so in the element's {@code key}. */
enum ElementRole {
    HEADING_1,
    HEADING_2,
    COLUMN_HEADER,
    ROW_HEADER,
    CELL,
    /** A paragraph or a figure. */
    CONTENT,
    /** Decoration, or text that every page repeats, which a screen reader passes over. */
    ARTIFACT;

    static ElementRole of(JRPrintElement element) {
        ElementRole role = switch (Objects.toString(element.getKey(), "")) {
            case "h1" -> HEADING_1;
            case "h2" -> HEADING_2;
            case "columnHeader" -> COLUMN_HEADER;
            case "rowHeader" -> ROW_HEADER;
            case "cell" -> CELL;
            case "artifact" -> ARTIFACT;
            default -> CONTENT;
        };
        // An empty cell keeps its place in the table, unless it would begin a row.
        return saysSomething(element) || role == CELL || role == COLUMN_HEADER ? role : ARTIFACT;
    }

    boolean isInTable() {
        return this == COLUMN_HEADER || this == ROW_HEADER || this == CELL;
    }

    static boolean saysSomething(JRPrintElement element) {
        if (element instanceof JRPrintText text) {
            return !Objects.toString(text.getFullText(), "").isBlank();
        }
        if (element instanceof JRPrintImage image) {
            return image.getRenderer() != null;
        }
        return element instanceof JRPrintFrame frame && !frame.getElements().isEmpty();
    }
}
