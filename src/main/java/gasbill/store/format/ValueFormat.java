package gasbill.store.format;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Parser;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.Money;
import gasbill.billing.value.Numbers;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** The stored form of dates and numbers, as the head of {@code stored.proto} describes it. */
public final class ValueFormat {

    private ValueFormat() {}

    public static int digits(@Nullable LocalDate date) {
        return date == null ? 0 : date.getYear() * 10_000 + date.getMonthValue() * 100 + date.getDayOfMonth();
    }

    public static int digits(YearMonth month) {
        return month.getYear() * 100 + month.getMonthValue();
    }

    public static LocalDate date(int digits) {
        return LocalDate.of(digits / 10_000, digits / 100 % 100, digits % 100);
    }

    public static @Nullable LocalDate dateOrNull(int digits) {
        return digits == 0 ? null : date(digits);
    }

    public static YearMonth month(int digits) {
        return YearMonth.of(digits / 100, digits % 100);
    }

    public static BillingPeriod period(int start, int end) {
        return new BillingPeriod(date(start), date(end));
    }

    public static String text(@Nullable BigDecimal decimal) {
        return decimal == null ? "" : Numbers.plain(decimal);
    }

    public static String text(@Nullable Therms therms) {
        return therms == null ? "" : text(therms.value());
    }

    public static String text(Fraction fraction) {
        return fraction.equals(Fraction.ONE) ? "" : fraction.toString();
    }

    public static @Nullable BigDecimal decimalOrNull(String text) {
        return text.isEmpty() ? null : new BigDecimal(text);
    }

    public static Therms therms(String text) {
        return Therms.therms(text);
    }

    public static @Nullable Therms thermsOrNull(String text) {
        return text.isEmpty() ? null : therms(text);
    }

    public static Fraction fraction(String text) {
        int slash = text.indexOf('/');
        if (slash < 0) {
            return text.isEmpty() ? Fraction.ONE : Fraction.of(new BigDecimal(text));
        }
        return new Fraction(new BigDecimal(text.substring(0, slash)), new BigDecimal(text.substring(slash + 1)));
    }

    public static @Nullable Money moneyIf(boolean present, long cents) {
        return present ? new Money(cents) : null;
    }

    public static void setIfPresent(@Nullable Money money, LongConsumer field) {
        if (money != null) {
            field.accept(money.cents());
        }
    }

    /** Bytes that no release wrote are reported as an {@link IllegalArgumentException}, like any other impossible value. */
    public static <T> T parse(Parser<T> parser, ByteString bytes) {
        try {
            return parser.parseFrom(bytes);
        } catch (InvalidProtocolBufferException e) {
            throw new IllegalArgumentException("Stored data is damaged: " + e.getMessage(), e);
        }
    }
}
