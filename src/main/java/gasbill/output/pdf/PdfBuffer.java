package gasbill.output.pdf;

import java.util.Arrays;
import java.util.BitSet;
import java.util.zip.Deflater;

/** A growing byte buffer for PDF syntax. It takes no locks and creates no strings, since every statement uses it. */
final class PdfBuffer {

    // A new deflater clears 256 KB, which costs as much as compressing a page.
    private static final ThreadLocal<Deflater> QUICK = ThreadLocal.withInitial(() -> new Deflater(Deflater.BEST_SPEED));

    private byte[] bytes;
    private int size;

    PdfBuffer() {
        this(256);
    }

    PdfBuffer(int capacity) {
        bytes = new byte[capacity];
    }

    int size() {
        return size;
    }

    PdfBuffer add(int value) {
        reserve(1);
        bytes[size++] = (byte) value;
        return this;
    }

    PdfBuffer add(byte[] more) {
        reserve(more.length);
        System.arraycopy(more, 0, bytes, size, more.length);
        size += more.length;
        return this;
    }

    PdfBuffer ascii(String text) {
        reserve(text.length());
        for (int at = 0; at < text.length(); at++) {
            bytes[size++] = (byte) text.charAt(at);
        }
        return this;
    }

    /** Writes the number to three decimals at most, and then a space. */
    PdfBuffer number(float value) {
        int thousandths = Math.round(Math.abs(value) * 1000);
        if (value < 0) {
            add('-');
        }
        digits(thousandths / 1000);
        int fraction = thousandths % 1000;
        if (fraction > 0) {
            add('.');
        }
        for (int place = 100; fraction > 0; place /= 10) {
            add('0' + fraction / place);
            fraction %= place;
        }
        return add(' ');
    }

    /** Writes one letter of a PDF string, in two bytes. */
    PdfBuffer letter(char letter) {
        reserve(4);
        putEscaped(letter >> 8);
        putEscaped(letter & 0xFF);
        return this;
    }

    /** Writes the text as the font prints it, and notes each letter as used. */
    PdfBuffer letters(String text, FontFile font, BitSet used) {
        for (int at = 0; at < text.length(); at++) {
            char printed = font.printed(text.charAt(at));
            used.set(printed);
            letter(printed);
        }
        return this;
    }

    byte[] toArray() {
        return Arrays.copyOf(bytes, size);
    }

    /** Compresses a page, which differs in every file. */
    byte[] deflatedQuickly() {
        Deflater deflater = QUICK.get();
        deflater.reset();
        return deflated(deflater);
    }

    /** Compresses a font or image, which is prepared once and goes into many files. */
    byte[] deflatedTightly() {
        Deflater deflater = new Deflater(Deflater.BEST_COMPRESSION);
        try {
            return deflated(deflater);
        } finally {
            deflater.end();
        }
    }

    private byte[] deflated(Deflater deflater) {
        deflater.setInput(bytes, 0, size);
        deflater.finish();
        PdfBuffer packed = new PdfBuffer(size / 3 + 64);
        while (!deflater.finished()) {
            packed.reserve(64);
            packed.size += deflater.deflate(packed.bytes, packed.size, packed.bytes.length - packed.size);
        }
        return packed.toArray();
    }

    private void putEscaped(int value) {
        if (value == '(' || value == ')' || value == '\\' || value == '\r') {
            bytes[size++] = '\\';
        }
        bytes[size++] = (byte) (value == '\r' ? 'r' : value);
    }

    private void digits(int value) {
        if (value >= 10) {
            digits(value / 10);
        }
        add('0' + value % 10);
    }

    private void reserve(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, size + more));
        }
    }
}
