package gasbill.output.csv;

import static java.util.Objects.requireNonNull;

import gasbill.output.file.WholeFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;

/** Writes some of a month's per-account CSV files side by side. None is replaced until it is committed. */
public final class BillFileWriter implements Closeable {
    private final Map<BillFile, WholeFile> files = new EnumMap<>(BillFile.class);

    public BillFileWriter(Path folder, Collection<BillFile> kinds) throws IOException {
        try {
            for (BillFile kind : kinds) {
                WholeFile file = new WholeFile(folder.resolve(kind.fileName()));
                files.put(kind, file);
                file.out().write(kind.header());
            }
        } catch (IOException e) {
            close();
            throw e;
        }
    }

    /** Rows of a file that is not being written are passed over. */
    public void write(Map<BillFile, byte[]> rows) {
        files.forEach((kind, file) -> Uncheck.run(() -> file.out().write(requireNonNull(rows.get(kind)))));
    }

    /** @param written told each file's name and SHA-256 as soon as it is in place */
    public void commit(BiConsumer<String, String> written) throws IOException {
        for (Map.Entry<BillFile, WholeFile> file : files.entrySet()) {
            written.accept(file.getKey().fileName(), file.getValue().commit());
        }
    }

    @Override
    public void close() {
        files.values().forEach(IOUtils::closeQuietly);
    }
}
