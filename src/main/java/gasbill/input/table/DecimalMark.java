package gasbill.input.table;

import static java.util.Objects.requireNonNull;

import gasbill.billing.value.ProblemKind;
import gasbill.input.cell.BadCell;
import gasbill.input.cell.CellText;
import gasbill.input.cell.Interpretations;
import gasbill.input.cell.NumberText;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Reads one file's numbers. The decimal mark is the point, except between semicolons. There a comma is a decimal mark,
 * and so is a point in a file that has no such commas.
 */
final class DecimalMark {
    private final boolean semicolons;
    private final ConventionSurvey survey;
    private @Nullable String point;
    private @Nullable String comma;
    private boolean pointsGroupThousands;
    private boolean surveyed;

    DecimalMark(Grid grid, ConventionSurvey survey) {
        this.semicolons = grid.isSplitAt(';');
        this.survey = survey;
    }

    BigDecimal number(Column.Type type, String text, int line) {
        BigDecimal plain = plain(text);
        if (plain != null) {
            return plain;
        }
        Interpretations<BigDecimal> readings = noted(type, text, line);
        return readings.differ() ? chosen(readings, text, line) : readings.only();
    }

    /** Until a file between semicolons has shown its mark, only whole numbers take the fast path. */
    @Nullable
    BigDecimal plain(String text) {
        return NumberText.plain(text, !semicolons || point != null ? '.' : comma != null ? ',' : '0');
    }

    /** Settles {@code 1.234} or {@code $1,234} between semicolons. */
    private BigDecimal chosen(Interpretations<BigDecimal> readings, String text, int line) {
        if (!isShown() && !surveyed) {
            surveyed = true;
            survey.until(this::isShown, (type, cell, at) -> {
                if (type.isNumeric() && plain(cell) == null) {
                    noted(type, cell, at);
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
        throw new BadCell(
                ProblemKind.AMBIGUOUS_NUMBER,
                "which between semicolons could be " + readings.american() + " or " + readings.european()
                        + ". Write decimals after a comma, and no mark between thousands.");
    }

    private boolean isShown() {
        return point != null || pointsGroupThousands;
    }

    private Interpretations<BigDecimal> noted(Column.Type type, String text, int line) {
        Interpretations<BigDecimal> readings = likely(type, text);
        if (readings.european() == null && point == null) {
            point = CellText.quoted(text) + " on line " + line;
        }
        if (readings.american() == null) {
            comma = comma != null ? comma : CellText.quoted(text) + " on line " + line;
            pointsGroupThousands |= text.contains(".");
        }
        if (comma != null && !semicolons) {
            throw new BadFile(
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
        Interpretations<BigDecimal> both = NumberText.read(text);
        if (!both.differ()) {
            return both;
        }
        boolean rate = type == Column.Type.RATE;
        boolean dollars = text.contains("$");
        if (text.contains(",") && (semicolons ? rate || !dollars : rate && !dollars)) {
            return new Interpretations<>(null, both.european());
        }
        return rate || !semicolons ? new Interpretations<>(both.american(), null) : both;
    }

    private static BadFile mixed(String point, String comma, int line) {
        return new BadFile(
                ProblemKind.MIXED_DECIMAL_MARKS,
                line,
                "the file mixes decimal marks: " + point + " has a point, and " + comma
                        + " has a comma. Use one throughout, and no mark between thousands.");
    }
}
