package gasbill.sample;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Streams rows. No made-up value holds a comma, a quote or a line break, so nothing is quoted. */
final class CsvFile implements Closeable {
    private static final int BUFFER = 1 << 15;

    private final OutputStream out;
    private final StringBuilder text = new StringBuilder();

    CsvFile(Path dir, String name, String header) throws IOException {
        out = Files.newOutputStream(dir.resolve(name));
        text.append(header).append('\n');
    }

    void row(Object... cells) throws IOException {
        for (Object cell : cells) {
            text.append(cell).append(',');
        }
        text.setCharAt(text.length() - 1, '\n');
        if (text.length() > BUFFER) {
            flush();
        }
    }

    private void flush() throws IOException {
        out.write(text.toString().getBytes(UTF_8));
        text.setLength(0);
    }

    @Override
    public void close() throws IOException {
        try (out) {
            flush();
        }
    }
}
