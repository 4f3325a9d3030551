package gasbill.billing.value;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.Arrays;

/** Builds UTF-8 text. A month writes some hundred million short fields, for which a StringBuilder is three times slower. */
public final class TextBuffer {
    private static final int LONGEST_NUMBER = 22;
    private static final int DIGITS_IN_A_LONG = 18;

    private byte[] bytes;
    private int length;

    public TextBuffer(int capacity) {
        bytes = new byte[capacity];
    }

    public TextBuffer ascii(char c) {
        reserve(1);
        bytes[length++] = (byte) c;
        return this;
    }

    public TextBuffer text(String text) {
        byte[] utf8 = text.getBytes(UTF_8);
        reserve(utf8.length);
        System.arraycopy(utf8, 0, bytes, length, utf8.length);
        length += utf8.length;
        return this;
    }

    /** Adds the text if it is printable ASCII with no comma, quote or semicolon, as nearly all is. Otherwise adds nothing. */
    public boolean plain(String text) {
        int count = text.length();
        reserve(count);
        byte[] into = bytes;
        int at = length;
        for (int i = 0; i < count; i++) {
            char c = text.charAt(i);
            if (c > '~' || (c <= ';' && (c < ' ' || c == ',' || c == '"' || c == ';'))) {
                return false;
            }
            into[at + i] = (byte) c;
        }
        length = at + count;
        return true;
    }

    public TextBuffer number(long value) {
        return scaled(value, 0);
    }

    /** As {@link BigDecimal#toPlainString}. */
    public TextBuffer decimal(BigDecimal value) {
        int scale = value.scale();
        if (scale < 0 || scale > DIGITS_IN_A_LONG || value.precision() > DIGITS_IN_A_LONG) {
            return text(value.toPlainString());
        }
        return scaled(value.scaleByPowerOfTen(scale).longValue(), scale);
    }

    /** The digits with a point before the last few, so 5 with a scale of 2 is 0.05. */
    public TextBuffer scaled(long unscaled, int scale) {
        reserve(LONGEST_NUMBER);
        if (unscaled < 0) {
            bytes[length++] = '-';
        }
        long rest = Math.absExact(unscaled);
        int digits = 1;
        for (long limit = 10; digits <= DIGITS_IN_A_LONG && rest >= limit; limit *= 10) {
            digits++;
        }
        digits = Math.max(digits, scale + 1);
        length += scale == 0 ? digits : digits + 1;
        for (int written = 0, at = length; written < digits; written++, rest /= 10) {
            if (written == scale && scale != 0) {
                bytes[--at] = '.';
            }
            bytes[--at] = (byte) ('0' + rest % 10);
        }
        return this;
    }

    public int length() {
        return length;
    }

    public byte[] toBytes() {
        return Arrays.copyOf(bytes, length);
    }

    @Override
    public String toString() {
        return new String(bytes, 0, length, UTF_8);
    }

    private void reserve(int more) {
        if (length + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (length + more));
        }
    }
}
