package gasbill.site.page;

import gasbill.billing.value.Money;
import gasbill.billing.value.Numbers;
import gasbill.output.format.DisplayFormat;
import gasbill.service.outbox.Outbox;
import gasbill.site.chart.ColumnChart;
import gasbill.store.Months;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Formats values for the templates, which know it as {@code f}. The machine's locale and zone play no part. */
final class TemplateFormats {

    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("MMM d, uuuu HH:mm 'UTC'", Locale.US).withZone(ZoneOffset.UTC);

    public String month(YearMonth month) {
        return DisplayFormat.month(month);
    }

    public String day(LocalDate day) {
        return DisplayFormat.day(day) + ", " + day.getYear();
    }

    public String time(OffsetDateTime time) {
        return TIME.format(time);
    }

    public String number(long number) {
        return Numbers.grouped(number);
    }

    public String count(long count, String noun) {
        return Numbers.count(count, noun);
    }

    public String unlessZero(Money amount) {
        return amount.isZero() ? "" : amount.display();
    }

    public String state(Months.Row month) {
        if (month.booksOpen()) {
            return "Bills fixed, books open";
        }
        return month.state() == Months.State.CLOSED && month.closedBy() == null
                ? "Closed, not signed"
                : words(month.state().code());
    }

    public String batch(YearMonth month, int number) {
        return Outbox.nameOf(month, number);
    }

    public String seconds(long millis) {
        return BigDecimal.valueOf(millis / 100, 1) + " s";
    }

    public String bytes(long size) {
        return size < 1_000_000
                ? number((size + 999) / 1000) + " kB"
                : Numbers.grouped(BigDecimal.valueOf(size / 100_000, 1)) + " MB";
    }

    /** {@code zero_use} becomes {@code Zero use}. */
    public String words(String code) {
        String words = code.replace('_', ' ').toLowerCase(Locale.ROOT);
        return words.isEmpty() ? "" : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    /** Returns the length of a bar, as a percent of the longest. */
    public String share(long part, long whole) {
        return ColumnChart.percent(whole == 0 ? 0 : 100.0 * Math.abs(part) / whole);
    }

    public String pageOf(String link, long number) {
        return link + (link.contains("?") ? "&" : "?") + "page=" + number;
    }
}
