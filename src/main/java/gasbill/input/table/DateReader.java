package gasbill.input.table;

import static java.util.Objects.requireNonNull;

import gasbill.billing.reference.Utility;
import gasbill.billing.value.ProblemKind;
import gasbill.input.cell.BadCellException;
import gasbill.input.cell.CellText;
import gasbill.input.cell.DateParser;
import gasbill.input.cell.Interpretations;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads one file's dates. Any date that can be read in one order only settles the order for all of them. */
final class DateReader {
    private static final int REMEMBERED = 50_000;

    private final boolean workbook;
    private final Utility.Settings settings;
    private final ConventionSearch search;
    private final Map<String, LocalDate> dates = new HashMap<>();
    private final Map<String, LocalDate> months = new HashMap<>();
    // These two quote the first cell that showed each order, for messages.
    private @Nullable String monthFirst;
    private @Nullable String dayFirst;
    private boolean searched;
    private boolean swappable;

    DateReader(Grid grid, Utility.Settings settings, ConventionSearch search) {
        this.workbook = grid.sheet() != null;
        this.settings = settings;
        this.search = search;
    }

    /** The date of a text that an earlier row had too. A file of millions of rows has a few hundred different dates. */
    @Nullable
    LocalDate known(Column.Type type, String text) {
        return remembered(type).get(text);
    }

    /** A month is given as one of its days. */
    LocalDate read(Column.Type type, String text, int line) {
        Map<String, LocalDate> known = remembered(type);
        LocalDate day = known.get(text);
        if (day == null) {
            Interpretations<LocalDate> readings = parseAndNote(type, text, line);
            day = readings.isAmbiguous() ? resolve(readings, text) : readings.value();
            if (known.size() == REMEMBERED) {
                known.clear();
            }
            known.put(text, day);
            swappable |= workbook
                    && type == Column.Type.DATE
                    && text.equals(day.toString())
                    && day.getDayOfMonth() <= 12
                    && day.getDayOfMonth() != day.getMonthValue();
            checkNotSwapped(line);
        }
        return day;
    }

    /** An American Excel opens a day-first file by swapping the dates that it can, and leaving the rest as text. */
    private void checkNotSwapped(int line) {
        if (swappable && dayFirst != null) {
            throw new BadFileException(
                    ProblemKind.MIXED_DATE_ORDERS,
                    line,
                    "the sheet has real dates beside day-first text, such as " + dayFirst
                            + ", so Excel may have swapped their days and months. Use the file as it was exported, or retype the dates.");
        }
    }

    LocalDate ifDayFirst(String text, int line) {
        LocalDate read = read(Column.Type.DATE, text, line);
        boolean assumed = isOrderAssumed() && !settings.dayFirstDates();
        LocalDate other = assumed ? DateParser.date(text).european() : null;
        return other == null ? read : other;
    }

    /** Whether a date has been met that could be either, and no date of the file shows the order. */
    boolean isOrderAssumed() {
        return searched && !isKnown();
    }

    private Map<String, LocalDate> remembered(Column.Type type) {
        return type == Column.Type.DATE ? dates : months;
    }

    private LocalDate resolve(Interpretations<LocalDate> readings, String text) {
        if (!isKnown() && !searched) {
            searched = true;
            Set<String> seen = new HashSet<>();
            search.until(this::isKnown, (type, cell, line) -> {
                if (seen.size() == REMEMBERED) {
                    seen.clear();
                }
                if ((type == Column.Type.DATE || type == Column.Type.MONTH) && seen.add(type + cell)) {
                    parseAndNote(type, cell, line);
                }
            });
        }
        if (dayFirst != null || (monthFirst == null && settings.dayFirstDates())) {
            return requireNonNull(readings.european());
        }
        if (monthFirst == null && text.lastIndexOf('.', 2) > 0) {
            throw new BadCellException(
                    ProblemKind.AMBIGUOUS_DATE,
                    "which could be " + readings.european() + " or " + readings.american() + ". Write it year first.");
        }
        return requireNonNull(readings.american());
    }

    private boolean isKnown() {
        return monthFirst != null || dayFirst != null;
    }

    private Interpretations<LocalDate> parseAndNote(Column.Type type, String text, int line) {
        Interpretations<LocalDate> readings = type == Column.Type.DATE ? DateParser.date(text) : DateParser.month(text);
        if (readings.european() == null && monthFirst == null) {
            monthFirst = CellText.quoted(text) + " on line " + line;
        }
        if (readings.american() == null && dayFirst == null) {
            dayFirst = CellText.quoted(text) + " on line " + line;
        }
        if (monthFirst != null && dayFirst != null) {
            throw new BadFileException(
                    ProblemKind.MIXED_DATE_ORDERS,
                    line,
                    "the file mixes date orders: " + monthFirst + " is month first, and " + dayFirst
                            + " is day first. Write them all like 2021-03-01.");
        }
        return readings;
    }
}
