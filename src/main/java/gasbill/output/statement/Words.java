package gasbill.output.statement;

import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Numbers;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.StringJoiner;

/** Dates, rates and quantities as a statement spells them, whatever the machine's locale. */
final class Words {

    private static final List<String> MONTHS = List.of(
            "January February March April May June July August September October November December".split(" ", -1));
    private static final List<String> WEEKDAYS = List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");

    private Words() {}

    /** {@code March 2021}. */
    static String month(YearMonth month) {
        return MONTHS.get(month.getMonthValue() - 1) + " " + month.getYear();
    }

    /** {@code Mar}. */
    static String shortMonth(int month) {
        return MONTHS.get(month - 1).substring(0, 3);
    }

    /** {@code March 8, 2021}. */
    static String date(LocalDate day) {
        return MONTHS.get(day.getMonthValue() - 1) + " " + day.getDayOfMonth() + ", " + day.getYear();
    }

    /** {@code Mar 8}. */
    static String day(LocalDate day) {
        return shortMonth(day.getMonthValue()) + " " + day.getDayOfMonth();
    }

    /** {@code Mon, Mar 8}. */
    static String weekday(LocalDate day) {
        return WEEKDAYS.get(day.getDayOfWeek().getValue() - 1) + ", " + day(day);
    }

    /** From read date to read date: {@code Feb 8 – Mar 10, 2021}. */
    static String period(BillingPeriod period) {
        LocalDate start = period.start();
        LocalDate end = period.end();
        String firstYear = start.getYear() == end.getYear() ? "" : ", " + start.getYear();
        return day(start) + firstYear + " – " + day(end) + ", " + end.getYear();
    }

    static String therms(Therms therms) {
        return count(therms.exact().shown(3), "therm");
    }

    static String count(BigDecimal number, String noun) {
        return Numbers.grouped(number) + " " + noun + (number.abs().compareTo(BigDecimal.ONE) == 0 ? "" : "s");
    }

    static String percent(BigDecimal percent) {
        return Numbers.grouped(Numbers.trimmed(percent)) + "%";
    }

    /** Those that are not empty, with a dot between them. */
    static String dotted(List<String> parts) {
        StringJoiner joined = new StringJoiner(" · ");
        parts.stream().filter(part -> !part.isEmpty()).forEach(joined::add);
        return joined.toString();
    }
}
