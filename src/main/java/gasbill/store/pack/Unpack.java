package gasbill.store.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Fraction;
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

    private final byte[] text;
    private final Unpack notes;
    private int at;
    private String lastFile = "";

    public Unpack(String text) {
        this.text = text.getBytes(UTF_8);
        this.notes = this;
    }

    Unpack(String text, Unpack notes) {
        this.text = text.getBytes(UTF_8);
        this.notes = notes;
    }

    Unpack notes() {
        return notes;
    }

    public boolean hasMore() {
        return at < text.length;
    }

    public String text() {
        int end = fieldEnd();
        String value = new String(text, at, end - at, UTF_8);
        at = end + 1;
        return value;
    }

    @Nullable
    String textOrNull() {
        return skipIfEmpty() ? null : text();
    }

    long number() {
        int i = at;
        boolean negative = text[i] == '-';
        long value = 0;
        for (i += negative ? 1 : 0; text[i] >= '0' && text[i] <= '9'; i++) {
            value = value * 10 + (text[i] - '0');
        }
        if (text[i] != '\t' || i == at || i - at > DIGITS_IN_A_LONG) {
            return Long.parseLong(text());
        }
        at = i + 1;
        return negative ? -value : value;
    }

    int count() {
        return Math.toIntExact(number());
    }

    boolean yes() {
        return !skipIfEmpty() && tag() == 'y';
    }

    /** Reads the digits directly, since this is done some fifty times for every bill. */
    BigDecimal decimal() {
        int end = fieldEnd();
        boolean negative = text[at] == '-';
        long unscaled = 0;
        int scale = 0;
        for (int i = negative ? at + 1 : at; i < end; i++) {
            byte c = text[i];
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

    Fraction exact() {
        return new Fraction(decimal(), skipIfEmpty() ? BigDecimal.ONE : decimal());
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

    /** A field of one ASCII letter. */
    char tag() {
        at += 2;
        return (char) text[at - 2];
    }

    private int fieldEnd() {
        int end = at;
        while (text[end] != '\t') {
            end++;
        }
        return end;
    }

    private boolean skipIfEmpty() {
        boolean empty = text[at] == '\t';
        at += empty ? 1 : 0;
        return empty;
    }
}
