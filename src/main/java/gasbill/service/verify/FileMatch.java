package gasbill.service.verify;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads a text file in step with what it should hold, and names the first line that differs. */
final class FileMatch implements AutoCloseable {
    private static final int MOST_QUOTED = 200;

    private final String name;
    private final FaultList faults;
    private @Nullable InputStream in;
    private long line = 1;

    FileMatch(Path file, FaultList faults) {
        this.name = String.valueOf(file.getFileName());
        this.faults = faults;
        try {
            in = Files.newInputStream(file);
        } catch (IOException e) {
            faults.add(FaultList.Kind.FILE, name + " is missing or cannot be read.");
        }
    }

    static void whole(Path file, byte[] content, FaultList faults) {
        try (FileMatch match = new FileMatch(file, faults)) {
            match.expect(content);
            match.expectEnd();
        }
    }

    /** @param lines whole lines */
    void expect(byte[] lines) {
        byte[] found = read(lines.length);
        int at = in == null ? -1 : Arrays.mismatch(lines, found);
        int lineStart = 0;
        for (int n = 0; n < (at < 0 ? lines.length : at); n++) {
            if (lines[n] == '\n') {
                line++;
                lineStart = n + 1;
            }
        }
        if (at >= 0) {
            differs(
                    found.length == lineStart ? "the file ends" : "it has " + quoted(found, lineStart),
                    quoted(lines, lineStart));
        }
    }

    void expectEnd() {
        byte[] more = read(MOST_QUOTED);
        if (more.length > 0) {
            differs("it has " + quoted(more, 0), "no more rows");
        }
    }

    @Override
    public void close() {
        try {
            if (in != null) {
                in.close();
            }
            in = null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private byte[] read(int most) {
        try {
            return in == null ? new byte[0] : in.readNBytes(most);
        } catch (IOException e) {
            faults.add(FaultList.Kind.FILE, name + " cannot be read: " + e.getMessage());
            close();
            return new byte[0];
        }
    }

    /** Every later line is out of step, so the file is read no further. */
    private void differs(String found, String wanted) {
        faults.add(
                FaultList.Kind.FILE,
                "%s, line %s: %s where the stored bills give %s.".formatted(name, line, found, wanted));
        close();
    }

    private static String quoted(byte[] text, int from) {
        String rest = new String(text, from, Math.min(MOST_QUOTED, text.length - from), UTF_8);
        return '"' + rest.split("\n", 2)[0] + '"';
    }
}
