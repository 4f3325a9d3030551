package gasbill.input.table;

import gasbill.billing.value.ProblemKind;
import gasbill.input.cell.BadCellException;
import gasbill.input.cell.CellText;
import gasbill.input.cell.DateParser;
import gasbill.input.cell.Interpretations;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a file whose dates never show their order, if only the order that was not assumed fits its folder's month.
 * The other order must be better on the whole, so that a few late rows do not condemn a file that is right.
 */
final class DateOrderCheck {
    /** Late payments and read cycles reach into the months on either side. */
    private static final int NEAR_MONTHS = 1;

    private static final int SHORTEST_USUAL_PERIOD = 20;
    private static final int LONGEST_USUAL_PERIOD = 70;
    private static final int REMEMBERED = 10_000;

    private final YearMonth month;
    private final boolean dayFirst;
    private final int datePlace;
    private final int startPlace;
    private final Fit assumed;
    private final Fit other;
    private final Map<String, Interpretations<LocalDate>> parsed = new HashMap<>();
    private @Nullable RawRow firstMisfit;

    DateOrderCheck(YearMonth month, Columns.Dated dated, Header header, boolean dayFirst) {
        this.month = month;
        this.dayFirst = dayFirst;
        this.datePlace = header.placeOf(dated.dateColumn());
        this.startPlace = dated.startColumn() == null ? -1 : header.placeOf(dated.startColumn());
        this.assumed = new Fit(dayFirst);
        this.other = new Fit(!dayFirst);
    }

    /** Counts a row of a file in which no date shows the order. */
    void add(RawRow row) {
        try {
            Interpretations<LocalDate> date = parse(row.get(datePlace));
            Interpretations<LocalDate> start = row.get(startPlace).isEmpty() ? date : parse(row.get(startPlace));
            boolean fitsAssumed = assumed.add(start, date);
            boolean fitsOther = other.add(start, date);
            if (firstMisfit == null && fitsOther && !fitsAssumed) {
                firstMisfit = row;
            }
        } catch (BadCellException ignored) {
            // The bad cell was reported when its row was read.
        }
    }

    /** @throws BadFileException if the rows fit the month only in the other order */
    void finish() {
        if (firstMisfit != null && other.isBetterThan(assumed)) {
            String text = firstMisfit.get(datePlace);
            throw new BadFileException(
                    ProblemKind.AMBIGUOUS_DATE,
                    firstMisfit.line(),
                    "no date shows whether the day or the month comes first, and only %s first fits %s: %s would be read as %s, not %s."
                                    .formatted(
                                            dayFirst ? "month" : "day",
                                            month,
                                            CellText.quoted(text),
                                            assumed.read(parse(text)),
                                            other.read(parse(text)))
                            + " Set day-first-dates to " + !dayFirst
                            + " in utility.yaml, or write the dates like 2021-03-01.");
        }
    }

    private Interpretations<LocalDate> parse(String text) {
        if (parsed.size() == REMEMBERED) {
            parsed.clear();
        }
        return parsed.computeIfAbsent(text, DateParser::date);
    }

    /** How well the rows fit the month in one order. */
    private final class Fit {
        private final boolean readsDayFirst;
        private long inMonth;
        private long near;
        private long usualPeriods;

        Fit(boolean readsDayFirst) {
            this.readsDayFirst = readsDayFirst;
        }

        /** @return whether the date is in or near the month */
        boolean add(Interpretations<LocalDate> start, Interpretations<LocalDate> date) {
            long monthsOff = Math.abs(YearMonth.from(read(date)).until(month, ChronoUnit.MONTHS));
            long days = read(start).until(read(date), ChronoUnit.DAYS);
            inMonth += monthsOff == 0 ? 1 : 0;
            near += monthsOff <= NEAR_MONTHS ? 1 : 0;
            usualPeriods += days >= SHORTEST_USUAL_PERIOD && days <= LONGEST_USUAL_PERIOD ? 1 : 0;
            return monthsOff <= NEAR_MONTHS;
        }

        /** Reads of the 3rd of several months, billed late, all fall in March day first. Their periods tell. */
        boolean isBetterThan(Fit rival) {
            return inMonth > rival.inMonth && near > rival.near && usualPeriods >= rival.usualPeriods;
        }

        LocalDate read(Interpretations<LocalDate> date) {
            LocalDate european = date.european();
            return readsDayFirst && european != null ? european : date.value();
        }
    }
}
