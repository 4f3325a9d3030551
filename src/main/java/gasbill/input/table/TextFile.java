package gasbill.input.table;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.apache.commons.io.function.IOSupplier;
import org.jspecify.annotations.Nullable;

/** Decodes a text file. Detecting the encoding takes a pass of its own, so it waits for a byte beyond ASCII. */
final class TextFile {
    private final IOSupplier<InputStream> bytes;
    private @Nullable Charset found;

    TextFile(IOSupplier<InputStream> bytes) {
        this.bytes = bytes;
    }

    /** Opens the text, without its byte-order mark. */
    Reader open() throws IOException {
        PushbackInputStream in = new PushbackInputStream(bytes.get(), 4);
        try {
            byte[] start = in.readNBytes(4);
            int first = start.length > 1 ? start[0] & 0xFF : -1;
            int second = start.length > 1 ? start[1] & 0xFF : -1;
            boolean utf8Mark = first == 0xEF && second == 0xBB && start.length > 2 && start[2] == (byte) 0xBF;
            int mark = utf8Mark ? 3 : Math.min(first, second) == 0xFE && first != second ? 2 : 0;
            in.unread(start, mark, start.length - mark);
            if (mark == 2 || (first == 0) != (second == 0)) {
                Charset utf16 = first == 0xFF || second == 0 ? UTF_16LE : UTF_16BE;
                return new InputStreamReader(in, utf16.newDecoder());
            }
            return new AsciiFirst(in);
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    private Charset charset() throws IOException {
        if (found == null) {
            try (InputStream in = bytes.get()) {
                found = EncodingDetector.isUtf8(in) ? UTF_8 : Charset.forName("windows-1252");
            }
        }
        return found;
    }

    private final class AsciiFirst extends Reader {
        private final InputStream in;
        private final byte[] chunk = new byte[8192];
        private @Nullable Reader rest;

        AsciiFirst(InputStream in) {
            this.in = in;
        }

        @Override
        public int read(char[] chars, int offset, int length) throws IOException {
            if (rest != null) {
                return rest.read(chars, offset, length);
            }
            int count = in.read(chunk, 0, Math.min(length, chunk.length));
            for (int at = 0; at < count; at++) {
                if (chunk[at] < 0) {
                    InputStream again = new ByteArrayInputStream(Arrays.copyOf(chunk, count));
                    rest = new InputStreamReader(
                            new SequenceInputStream(again, in), charset().newDecoder());
                    return rest.read(chars, offset, length);
                }
                chars[offset + at] = (char) chunk[at];
            }
            return count;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
