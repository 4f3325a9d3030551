package gasbill.output.format;

import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Numbers;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Formats dates and quantities for statements, the summary and the site, whatever the machine's locale. */
public final class DisplayFormat {

    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMMM u", Locale.US);
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("MMMM d, u", Locale.US);

    private static final DateTimeFormatter WEEKDAY = DateTimeFormatter.ofPattern("EEE, MMM d", Locale.US);

    private static final List<String> SHORT_MONTHS = Stream.of(Month.values())
            .map(month -> month.getDisplayName(TextStyle.SHORT, Locale.US))
            .toList();

    private DisplayFormat() {}

    /** {@code March 2021}. */
    public static String month(YearMonth month) {
        return MONTH.format(month);
    }

    /** {@code Mar}. */
    public static String shortMonth(int month) {
        return SHORT_MONTHS.get(month - 1);
    }

    /** {@code Mar 2021}. */
    public static String shortMonthAndYear(YearMonth month) {
        return shortMonth(month.getMonthValue()) + " " + month.getYear();
    }

    /** {@code March 8, 2021}. */
    public static String date(LocalDate day) {
        return DATE.format(day);
    }

    /** {@code Mar 8}. */
    public static String day(LocalDate day) {
        return shortMonth(day.getMonthValue()) + " " + day.getDayOfMonth();
    }

    /** {@code Mon, Mar 8}. */
    public static String weekday(LocalDate day) {
        return WEEKDAY.format(day);
    }

    /** From read date to read date: {@code Feb 8 – Mar 10, 2021}. */
    public static String period(BillingPeriod period) {
        LocalDate start = period.start();
        LocalDate end = period.end();
        String firstYear = start.getYear() == end.getYear() ? "" : ", " + start.getYear();
        return day(start) + firstYear + " – " + day(end) + ", " + end.getYear();
    }

    public static String count(BigDecimal number, String noun) {
        return Numbers.grouped(number) + " " + noun + (number.abs().compareTo(BigDecimal.ONE) == 0 ? "" : "s");
    }

    public static String percent(BigDecimal percent) {
        return Numbers.grouped(Numbers.trimmed(percent)) + "%";
    }

    /** Joins the parts that are not empty, with a dot between them. */
    public static String dotted(List<String> parts) {
        return parts.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining(" · "));
    }

    public static String whole(BigDecimal number) {
        return Numbers.grouped(number.setScale(0, RoundingMode.HALF_UP));
    }

    /** Writes a number that is already rounded in thousands, millions or billions: {@code 41.3M}. */
    public static String abbreviated(BigDecimal number) {
        int digits = number.signum() == 0 ? 1 : number.precision() - number.scale();
        int thousands = Math.max(0, Math.min(3, (digits - 1) / 3));
        return Numbers.grouped(Numbers.trimmed(number.movePointLeft(3 * thousands)))
                + List.of("", "k", "M", "B").get(thousands);
    }
}
