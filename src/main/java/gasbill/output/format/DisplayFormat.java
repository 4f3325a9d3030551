package gasbill.output.format;

import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Numbers;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.StringJoiner;

/** Dates, rates and quantities as statements, the summary and the site spell them, whatever the machine's locale. */
public final class DisplayFormat {

    private static final List<String> MONTHS = List.of(
            "January February March April May June July August September October November December".split(" ", -1));
    private static final List<String> WEEKDAYS = List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");

    private DisplayFormat() {}

    /** {@code March 2021}. */
    public static String month(YearMonth month) {
        return MONTHS.get(month.getMonthValue() - 1) + " " + month.getYear();
    }

    /** {@code Mar}. */
    public static String shortMonth(int month) {
        return MONTHS.get(month - 1).substring(0, 3);
    }

    /** {@code March 8, 2021}. */
    public static String date(LocalDate day) {
        return MONTHS.get(day.getMonthValue() - 1) + " " + day.getDayOfMonth() + ", " + day.getYear();
    }

    /** {@code Mar 8}. */
    public static String day(LocalDate day) {
        return shortMonth(day.getMonthValue()) + " " + day.getDayOfMonth();
    }

    /** {@code Mon, Mar 8}. */
    public static String weekday(LocalDate day) {
        return WEEKDAYS.get(day.getDayOfWeek().getValue() - 1) + ", " + day(day);
    }

    /** From read date to read date: {@code Feb 8 – Mar 10, 2021}. */
    public static String period(BillingPeriod period) {
        LocalDate start = period.start();
        LocalDate end = period.end();
        String firstYear = start.getYear() == end.getYear() ? "" : ", " + start.getYear();
        return day(start) + firstYear + " – " + day(end) + ", " + end.getYear();
    }

    public static String therms(Therms therms) {
        return count(therms.exact().shown(3), "therm");
    }

    public static String count(BigDecimal number, String noun) {
        return Numbers.grouped(number) + " " + noun + (number.abs().compareTo(BigDecimal.ONE) == 0 ? "" : "s");
    }

    public static String percent(BigDecimal percent) {
        return Numbers.grouped(Numbers.trimmed(percent)) + "%";
    }

    /** Those that are not empty, with a dot between them. */
    public static String dotted(List<String> parts) {
        StringJoiner joined = new StringJoiner(" · ");
        parts.stream().filter(part -> !part.isEmpty()).forEach(joined::add);
        return joined.toString();
    }

    /** Rounded to a whole number. */
    public static String whole(BigDecimal number) {
        return Numbers.grouped(number.setScale(0, RoundingMode.HALF_UP));
    }

    /** A number that is already rounded, in thousands, millions or billions: {@code 41.3M}. */
    public static String abbreviated(BigDecimal number) {
        int digits = number.signum() == 0 ? 1 : number.precision() - number.scale();
        int thousands = Math.max(0, Math.min(3, (digits - 1) / 3));
        return Numbers.grouped(Numbers.trimmed(number.movePointLeft(3 * thousands)))
                + List.of("", "k", "M", "B").get(thousands);
    }
}
