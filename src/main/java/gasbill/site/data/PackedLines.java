package gasbill.site.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** A growing list of lines, compressed in blocks. Once it is filled, any number of threads may read it. */
final class PackedLines {
    private static final int BLOCK_LINES = 1_024;

    private final List<byte[]> blocks = new ArrayList<>();
    private final List<String> lastLines = new ArrayList<>();

    /** @param line text with no line feed */
    void add(String line) {
        lastLines.add(line);
        if (lastLines.size() == BLOCK_LINES) {
            blocks.add(packed(lastLines));
            lastLines.clear();
        }
    }

    int size() {
        return blocks.size() * BLOCK_LINES + lastLines.size();
    }

    String get(int index) {
        return block(index / BLOCK_LINES).get(index % BLOCK_LINES);
    }

    /** Gives each line with its index, unpacking one block at a time. */
    void forEach(ObjIntConsumer<String> reader) {
        int index = 0;
        for (int block = 0; block <= blocks.size(); block++) {
            for (String line : block(block)) {
                reader.accept(line, index++);
            }
        }
    }

    private List<String> block(int number) {
        return number == blocks.size() ? lastLines : unpacked(blocks.get(number));
    }

    private static byte[] packed(List<String> lines) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(bytes)) {
            out.write(String.join("\n", lines).getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static List<String> unpacked(byte[] block) {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(block))) {
            return List.of(new String(in.readAllBytes(), UTF_8).split("\n", -1));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
