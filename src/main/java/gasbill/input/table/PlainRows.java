package gasbill.input.table;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Splits lines that have no quotes, twice as fast as the CSV parser. The largest files seldom have any. At the first
 * line that needs more, it stops, and serves the rest of the text to the parser as a {@link Reader}.
 */
final class PlainRows extends Reader {
    private final Reader text;
    private final char separator;
    private final char[] buffer = new char[1 << 15];
    private final List<String> cells = new ArrayList<>();
    private int position;
    private int limit;

    PlainRows(Reader text, char separator) {
        this.text = text;
        this.separator = separator;
    }

    /** Null at a line with a quote, at a very long line, and at the last. */
    String @Nullable [] next() throws IOException {
        do {
            cells.clear();
            int start = position;
            // The buffer's last character is left, so that the one after a carriage return can always be seen.
            for (int at = position; at < limit - 1; at++) {
                char c = buffer[at];
                if (c == '"') {
                    return null;
                }
                if (c == separator || c == '\n' || c == '\r') {
                    cells.add(at == start ? "" : new String(buffer, start, at - start));
                    start = at + 1;
                    if (c != separator) {
                        position = c == '\r' && buffer[start] == '\n' ? start + 1 : start;
                        return cells.toArray(new String[0]);
                    }
                }
            }
        } while (refill());
        return null;
    }

    private boolean refill() throws IOException {
        System.arraycopy(buffer, position, buffer, 0, limit - position);
        limit -= position;
        position = 0;
        int count = text.read(buffer, limit, buffer.length - limit);
        limit += Math.max(count, 0);
        return count > 0;
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
        if (position == limit) {
            return text.read(chars, offset, length);
        }
        int count = Math.min(length, limit - position);
        System.arraycopy(buffer, position, chars, offset, count);
        position += count;
        return count;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
