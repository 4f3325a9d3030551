package gasbill.input.cell;

import gasbill.billing.value.ProblemKind;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses dates and months as databases, spreadsheets and people write them. */
public final class DateParser {
    private static final int LONGEST = 64;
    private static final int FIRST_YEAR = 1900;
    private static final int FIRST_SHORT_YEAR = 1950;

    private static final Pattern TIME = Pattern.compile("(?i)(?:T|,? )(?<clock>\\d{1,2}(?::\\d\\d(?::\\d\\d)?"
            + "|\\.\\d\\d\\.\\d\\d)(?:[.,]\\d{1,9})?)(?: ?[AP]M)?(?<zone> ?(?:Z|UTC|[+-]\\d\\d(?::?\\d\\d)?))?$");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})([-/.])(\\d{1,2})\\2(\\d{1,2})");
    private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)");
    // 21-03-01 is as likely to start with its year as to end with it, so dashes need all four digits.
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})([-/.])(\\d{1,2})\\2(\\d{4}|(?<!-)\\d\\d)");
    private static final Pattern DAY_NAME = Pattern.compile("(\\d{1,2})[-/ ]?([A-Za-z]{3,9})\\.?[-/ ]?(\\d{4}|\\d\\d)");
    private static final Pattern NAME_DAY =
            Pattern.compile("(?:[A-Za-z]{3,6}day, )?([A-Za-z]{3,9})\\.?[- ](\\d{1,2})(?:, ?|[- ])(\\d{4})");
    private static final Pattern YEAR_MONTH = Pattern.compile("(\\d{4})(?:[-/](\\d{1,2})|\\.?(\\d\\d))");
    private static final Pattern MONTH_YEAR = Pattern.compile("(\\d{1,2})[-/.](\\d{4})");
    private static final Pattern NAME_YEAR = Pattern.compile("([A-Za-z]{3,9})\\.?[-/ ]?(\\d{4}|\\d\\d)");
    private static final Pattern YEAR_NAME = Pattern.compile("(\\d{4})[-/ ]([A-Za-z]{3,9})");
    private static final Pattern SERIAL = Pattern.compile("\\d{5}(\\.\\d+)?");

    private DateParser() {}

    /** Parses a date. A time of day is dropped. */
    public static Interpretations<LocalDate> date(String text) {
        Interpretations<LocalDate> date = dateOrNull(text);
        if (date == null) {
            throw notA(ProblemKind.BAD_DATE, "date", "2021-03-01", text);
        }
        return date;
    }

    /** Parses a month, and gives one of its days. A full date is accepted if it is a month's first or last day. */
    public static Interpretations<LocalDate> month(String text) {
        LocalDate first = firstOfMonth(text);
        Interpretations<LocalDate> date = first != null ? Interpretations.of(first) : dateOrNull(text);
        Interpretations<LocalDate> month =
                date == null ? null : either(ifFirstOrLast(date.american()), ifFirstOrLast(date.european()));
        if (month == null) {
            throw notA(ProblemKind.BAD_MONTH, "month", "2021-03", text);
        }
        return month;
    }

    private static BadCellException notA(ProblemKind kind, String noun, String example, String text) {
        return new BadCellException(
                kind,
                SERIAL.matcher(text).matches()
                        ? "which looks like a spreadsheet's day number. Format the column as dates and save it again."
                        : "which is not a " + noun + ". Write it like " + example + ".");
    }

    private static @Nullable Interpretations<LocalDate> dateOrNull(String written) {
        if (written.length() > LONGEST) {
            return null;
        }
        String text = withoutTime(written);
        Matcher parts = YEAR_LAST.matcher(text);
        if (parts.matches()) {
            int year = year(parts.group(4));
            return either(
                    dayOf(year, number(parts, 1), number(parts, 3)), dayOf(year, number(parts, 3), number(parts, 1)));
        }
        LocalDate day = null;
        if (parts.usePattern(YEAR_FIRST).matches()) {
            day = dayOf(number(parts, 1), number(parts, 3), number(parts, 4));
        } else if (parts.usePattern(COMPACT).matches()) {
            day = dayOf(number(parts, 1), number(parts, 2), number(parts, 3));
        } else if (parts.usePattern(DAY_NAME).matches()) {
            day = dayOf(year(parts.group(3)), monthCalled(parts.group(2)), number(parts, 1));
        } else if (parts.usePattern(NAME_DAY).matches()) {
            day = dayOf(number(parts, 3), monthCalled(parts.group(1)), number(parts, 2));
        }
        return either(day, day);
    }

    private static String withoutTime(String text) {
        Matcher time = TIME.matcher(text);
        if (!time.find()) {
            return text;
        }
        if (time.group("zone") != null && time.group("clock").chars().anyMatch(c -> c >= '1' && c <= '9')) {
            throw new BadCellException(
                    ProblemKind.BAD_DATE, "whose day depends on the time zone. Give the local date alone.");
        }
        return text.substring(0, time.start());
    }

    private static @Nullable LocalDate firstOfMonth(String text) {
        Matcher parts = YEAR_MONTH.matcher(text);
        if (parts.matches()) {
            return dayOf(number(parts, 1), number(parts, parts.group(2) != null ? 2 : 3), 1);
        }
        if (parts.usePattern(MONTH_YEAR).matches()) {
            return dayOf(number(parts, 2), number(parts, 1), 1);
        }
        if (parts.usePattern(NAME_YEAR).matches()) {
            return dayOf(year(parts.group(2)), monthCalled(parts.group(1)), 1);
        }
        return parts.usePattern(YEAR_NAME).matches() ? dayOf(number(parts, 1), monthCalled(parts.group(2)), 1) : null;
    }

    // Excel takes a typed "Mar-21" for 21 March of the current year, so a day in mid-month is not to be trusted.
    private static @Nullable LocalDate ifFirstOrLast(@Nullable LocalDate day) {
        return day != null && (day.getDayOfMonth() == 1 || day.getDayOfMonth() == day.lengthOfMonth()) ? day : null;
    }

    private static @Nullable Interpretations<LocalDate> either(
            @Nullable LocalDate monthFirst, @Nullable LocalDate dayFirst) {
        return monthFirst == null && dayFirst == null ? null : new Interpretations<>(monthFirst, dayFirst);
    }

    private static @Nullable LocalDate dayOf(int year, int month, int day) {
        return year >= FIRST_YEAR
                        && month >= 1
                        && month <= 12
                        && day >= 1
                        && day <= Month.of(month).length(Year.isLeap(year))
                ? LocalDate.of(year, month, day)
                : null;
    }

    private static int year(String text) {
        int year = Integer.parseInt(text);
        return text.length() == 4 ? year : FIRST_SHORT_YEAR + Math.floorMod(year - FIRST_SHORT_YEAR, 100);
    }

    private static int monthCalled(String name) {
        String start = name.toUpperCase(Locale.ROOT);
        for (Month month : Month.values()) {
            if (month.name().startsWith(start)) {
                return month.getValue();
            }
        }
        return -1;
    }

    private static int number(Matcher parts, int group) {
        return Integer.parseInt(parts.group(group));
    }
}
