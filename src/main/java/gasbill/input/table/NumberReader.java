package gasbill.input.table;

import static java.util.Objects.requireNonNull;

import gasbill.billing.value.ProblemKind;
import gasbill.input.cell.BadCellException;
import gasbill.input.cell.CellText;
import gasbill.input.cell.Interpretations;
import gasbill.input.cell.NumberParser;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Reads one file's numbers. The decimal mark is the point, unless semicolons separate the columns. Such a file may
 * use a comma or a point, but not both.
 */
final class NumberReader {
    private final boolean semicolons;
    private final ConventionSearch search;
    // These two quote the first cell that showed each mark, for messages.
    private @Nullable String point;
    private @Nullable String comma;
    private boolean pointsGroupThousands;
    private boolean searched;

    NumberReader(Grid grid, ConventionSearch search) {
        this.semicolons = grid.isSplitAt(';');
        this.search = search;
    }

    BigDecimal number(Column.Type type, String text, int line) {
        BigDecimal plain = plain(text);
        if (plain != null) {
            return plain;
        }
        Interpretations<BigDecimal> readings = parseAndNote(type, text, line);
        return readings.isAmbiguous() ? resolve(readings, text, line) : readings.value();
    }

    /** The fast path for a plain number, or null. Until the decimal mark is known, only whole numbers take it. */
    @Nullable
    BigDecimal plain(String text) {
        return NumberParser.plain(text, !semicolons || point != null ? '.' : comma != null ? ',' : '0');
    }

    /** Decides what {@code 1.234} or {@code $1,234} means in a file separated by semicolons. */
    private BigDecimal resolve(Interpretations<BigDecimal> readings, String text, int line) {
        if (!isKnown() && !searched) {
            searched = true;
            search.until(this::isKnown, (type, cell, at) -> {
                if (type.isNumeric() && plain(cell) == null) {
                    parseAndNote(type, cell, at);
                }
            });
        }
        if (point != null) {
            return requireNonNull(readings.american());
        }
        if (pointsGroupThousands) {
            return requireNonNull(readings.european());
        }
        if (comma != null && text.contains(".")) {
            throw mixed(CellText.quoted(text) + " on line " + line, comma, line);
        }
        throw new BadCellException(
                ProblemKind.AMBIGUOUS_NUMBER,
                "which in a file separated by semicolons could be " + readings.american() + " or " + readings.european()
                        + ". Write decimals after a comma, and no mark between thousands.");
    }

    private boolean isKnown() {
        return point != null || pointsGroupThousands;
    }

    private Interpretations<BigDecimal> parseAndNote(Column.Type type, String text, int line) {
        Interpretations<BigDecimal> readings = likely(type, text);
        if (readings.european() == null && point == null) {
            point = CellText.quoted(text) + " on line " + line;
        }
        if (readings.american() == null) {
            comma = comma != null ? comma : CellText.quoted(text) + " on line " + line;
            pointsGroupThousands |= text.contains(".");
        }
        if (comma != null && !semicolons) {
            throw new BadFileException(
                    ProblemKind.MIXED_DECIMAL_MARKS,
                    line,
                    CellText.quoted(text) + " has a decimal comma, but the decimal mark of this file is the point. Use"
                            + " points throughout, or commas with semicolons between the columns.");
        }
        if (comma != null && point != null) {
            throw mixed(point, comma, line);
        }
        return readings;
    }

    /** Drops the reading of {@code 1,234} or {@code 1.234} that the column or the separator rules out. */
    private Interpretations<BigDecimal> likely(Column.Type type, String text) {
        Interpretations<BigDecimal> both = NumberParser.read(text);
        if (!both.isAmbiguous()) {
            return both;
        }
        boolean rate = type == Column.Type.RATE;
        boolean dollars = text.contains("$");
        if (text.contains(",") && (semicolons ? rate || !dollars : rate && !dollars)) {
            return new Interpretations<>(null, both.european());
        }
        return rate || !semicolons ? new Interpretations<>(both.american(), null) : both;
    }

    private static BadFileException mixed(String point, String comma, int line) {
        return new BadFileException(
                ProblemKind.MIXED_DECIMAL_MARKS,
                line,
                "the file mixes decimal marks: " + point + " has a point, and " + comma
                        + " has a comma. Use one throughout, and no mark between thousands.");
    }
}
