package gasbill.store.legacy;

import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Therms;
import gasbill.store.format.ValueFormat;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads tab-ended fields in the order in which they were written. An empty field is null where null is allowed. */
final class Fields {

    private final String text;
    private final Fields notes;
    private int at;
    private String lastFile = "";

    Fields(String text) {
        this.text = text;
        this.notes = this;
    }

    /** @param notes holds the origins, flags and problems that belong among these fields */
    Fields(String text, Fields notes) {
        this.text = text;
        this.notes = notes;
    }

    Fields notes() {
        return notes;
    }

    boolean hasMore() {
        return at < text.length();
    }

    String text() {
        int start = at;
        at = text.indexOf('\t', start) + 1;
        return text.substring(start, at - 1);
    }

    <T> @Nullable T orNull(Function<Fields, T> reader) {
        if (text.charAt(at) == '\t') {
            at++;
            return null;
        }
        return reader.apply(this);
    }

    int count() {
        return Integer.parseInt(text());
    }

    boolean yes() {
        return text().equals("y");
    }

    BigDecimal decimal() {
        return new BigDecimal(text());
    }

    Therms therms() {
        return new Therms(decimal());
    }

    Money cents() {
        return new Money(Long.parseLong(text()));
    }

    Fraction fraction() {
        return new Fraction(decimal(), Objects.requireNonNullElse(orNull(Fields::decimal), BigDecimal.ONE));
    }

    LocalDate date() {
        return ValueFormat.date(count());
    }

    YearMonth month() {
        return ValueFormat.month(count());
    }

    BillingPeriod period() {
        return new BillingPeriod(date(), date());
    }

    /** An empty file repeats the last one. */
    Origin origin() {
        notes.lastFile = Objects.requireNonNullElse(notes.orNull(Fields::text), notes.lastFile);
        return new Origin(notes.lastFile, notes.count());
    }

    <T> List<T> list(Function<Fields, T> reader) {
        return times(count(), () -> reader.apply(this));
    }

    static <T> List<T> times(int count, Supplier<T> reader) {
        List<T> values = new ArrayList<>();
        while (values.size() < count) {
            values.add(reader.get());
        }
        return values;
    }

    <T> @Nullable T optional(Function<Fields, T> reader) {
        return yes() ? reader.apply(this) : null;
    }

    /** Invoices and lines each end with a line break. */
    void endRow() {
        at++;
    }
}
