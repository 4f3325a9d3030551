package gasbill.store.pack;

import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Exact;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads what a {@link Pack} wrote, field by field in the same order. */
public final class Unpack {
    private static final int DIGITS_IN_A_LONG = 18;

    private final String text;
    private final Unpack notes;
    private int at;
    private String lastFile = "";

    public Unpack(String text) {
        this.text = text;
        this.notes = this;
    }

    Unpack(String text, Unpack notes) {
        this.text = text;
        this.notes = notes;
    }

    Unpack notes() {
        return notes;
    }

    public boolean hasMore() {
        return at < text.length();
    }

    public String text() {
        int end = text.indexOf('\t', at);
        String value = text.substring(at, end);
        at = end + 1;
        return value;
    }

    @Nullable
    String textOrNull() {
        return skipIfEmpty() ? null : text();
    }

    long number() {
        int end = text.indexOf('\t', at);
        long value = Long.parseLong(text, at, end, 10);
        at = end + 1;
        return value;
    }

    int count() {
        return Math.toIntExact(number());
    }

    boolean yes() {
        return !skipIfEmpty() && text().equals("y");
    }

    /** Reads the digits directly, since this is done some fifty times for every bill. */
    BigDecimal decimal() {
        int end = text.indexOf('\t', at);
        boolean negative = text.charAt(at) == '-';
        long unscaled = 0;
        int scale = 0;
        for (int i = negative ? at + 1 : at; i < end; i++) {
            char c = text.charAt(i);
            if (c == '.' && scale == 0) {
                scale = end - i - 1;
            } else if (c < '0' || c > '9' || end - at > DIGITS_IN_A_LONG) {
                return new BigDecimal(text());
            } else {
                unscaled = unscaled * 10 + (c - '0');
            }
        }
        at = end + 1;
        return BigDecimal.valueOf(negative ? -unscaled : unscaled, scale);
    }

    @Nullable
    BigDecimal decimalOrNull() {
        return skipIfEmpty() ? null : decimal();
    }

    Therms therms() {
        return new Therms(decimal());
    }

    @Nullable
    Therms thermsOrNull() {
        return skipIfEmpty() ? null : therms();
    }

    Money cents() {
        return new Money(number());
    }

    @Nullable
    Money centsOrNull() {
        return skipIfEmpty() ? null : cents();
    }

    Exact exact() {
        return new Exact(decimal(), skipIfEmpty() ? BigDecimal.ONE : decimal());
    }

    LocalDate date() {
        int digits = count();
        return LocalDate.of(digits / 10_000, digits / 100 % 100, digits % 100);
    }

    @Nullable
    LocalDate dateOrNull() {
        return skipIfEmpty() ? null : date();
    }

    YearMonth month() {
        int digits = count();
        return YearMonth.of(digits / 100, digits % 100);
    }

    BillingPeriod period() {
        return new BillingPeriod(date(), date());
    }

    @Nullable
    BillingPeriod periodOrNull() {
        LocalDate start = dateOrNull();
        LocalDate end = dateOrNull();
        return start == null || end == null ? null : new BillingPeriod(start, end);
    }

    Origin origin() {
        if (!notes.skipIfEmpty()) {
            notes.lastFile = notes.text();
        }
        return new Origin(notes.lastFile, notes.count());
    }

    <T> List<T> list(Function<Unpack, T> reader) {
        List<T> values = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            values.add(reader.apply(this));
        }
        return values;
    }

    <T> @Nullable T optional(Function<Unpack, T> reader) {
        return yes() ? reader.apply(this) : null;
    }

    void endRow() {
        at++;
    }

    private boolean skipIfEmpty() {
        boolean empty = text.charAt(at) == '\t';
        at += empty ? 1 : 0;
        return empty;
    }
}
