package gasbill.input;

import gasbill.billing.value.Money;
import gasbill.billing.value.ProblemKind;
import gasbill.input.table.Limits;
import gasbill.input.table.Row;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Reads the cells whose limits several kinds of file share. */
final class Cells {
    static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    /** A statement prints these texts. */
    private static final int LONGEST_TEXT = 200;

    private Cells() {}

    /** Refuses an id that Excel has rounded. This file defines the id, so no other file can show the damage. */
    static String unroundedId(Row row, String column) {
        String id = row.id(column);
        if (MangledIds.isScientific(id)) {
            throw row.bad(
                    column,
                    ProblemKind.MANGLED_ID,
                    "which is what Excel makes of a long number. Export the file again with this column as text.");
        }
        return id;
    }

    static String shortText(Row row, String column) {
        String text = row.or("", column, Row::text);
        if (text.length() > LONGEST_TEXT) {
            throw row.fault(
                    ProblemKind.CELL_TOO_LONG,
                    column + " passes the limit of " + LONGEST_TEXT + " characters. Shorten it.");
        }
        return text;
    }

    static Money price(Row row, String column) {
        Money price = row.money(column);
        if (price.isNegative()) {
            throw row.negative(column);
        }
        return price;
    }

    static BigDecimal percentTo100(Row row, String column) {
        BigDecimal percent = row.percent(column);
        if (percent.signum() < 0) {
            throw row.negative(column);
        }
        if (percent.compareTo(HUNDRED) > 0) {
            throw row.bad(column, ProblemKind.NUMBER_OUT_OF_RANGE, "which is over 100 percent. Write 6 for 6%.");
        }
        return percent;
    }

    static BigDecimal factor(Row row, String column) {
        BigDecimal factor = row.number(column, Limits.RATE);
        if (factor.signum() <= 0) {
            throw row.bad(column, ProblemKind.BAD_NUMBER, "but it must be above zero. Correct it.");
        }
        return factor;
    }

    /** @param end null where the row leaves it open */
    static <T extends Comparable<? super T>> void requireOrder(
            Row row, String startColumn, T start, String endColumn, @Nullable T end) {
        if (end != null && end.compareTo(start) < 0) {
            throw row.fault(
                    ProblemKind.BAD_PERIOD,
                    "%s %s is before %s %s. Correct one of them.".formatted(endColumn, end, startColumn, start));
        }
    }
}
