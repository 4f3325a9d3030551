package gasbill.input.yaml;

import static java.nio.charset.StandardCharsets.UTF_8;

import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Finds tariff files, and gives their bytes by file name. */
public final class TariffFiles {
    private static final int MAX_TOTAL_BYTES = 16 * 1024 * 1024;

    private TariffFiles() {}

    /** The book in the jar. A jar's folders can't be listed portably, so an index names the files. */
    public static SortedMap<String, byte[]> shipped() {
        SortedMap<String, byte[]> files = new TreeMap<>();
        new String(resource("index.txt"), UTF_8).lines().forEach(name -> files.put(name, resource(name)));
        return files;
    }

    /** The {@code .yaml} and {@code .yml} files directly in a folder, hidden ones aside. */
    public static SortedMap<String, byte[]> in(Path dir, Consumer<Problem> faults) {
        SortedMap<String, byte[]> files = new TreeMap<>();
        if (!Files.isDirectory(dir)) {
            faults.accept(fault(dir, "this is not a folder. Give --tariffs the folder that holds the tariff files."));
            return files;
        }
        try (Stream<Path> listing = Files.list(dir)) {
            List<Path> found = listing.filter(TariffFiles::isTariff).sorted().toList();
            if (found.isEmpty()) {
                faults.accept(fault(dir, "this folder has no .yaml files. Add some, or leave out --tariffs."));
            }
            long total = 0;
            for (Path file : found) {
                byte[] bytes = read(file);
                total += bytes.length;
                if (total > MAX_TOTAL_BYTES) {
                    faults.accept(fault(dir, "the .yaml files here pass 16 MB. Keep only tariff files in the folder."));
                    break;
                }
                files.put(file.getFileName().toString(), bytes);
            }
        } catch (IOException | UncheckedIOException e) {
            faults.accept(fault(dir, "cannot read " + e.getMessage() + ". Check that it is a file that you may read."));
        }
        return files;
    }

    /** Accepts {@code .yaml.txt} too: Notepad adds that ending unseen, and a skipped file would bill old rates. */
    public static boolean isTariff(Path file) {
        return file.getFileName().toString().toLowerCase(Locale.ROOT).matches("[^.].*\\.ya?ml(\\.txt)?");
    }

    /** Reads at most one byte past the limit, which is enough for the loader to refuse the file. */
    private static byte[] read(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IOException(file.toString());
        }
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(YamlFile.MAX_BYTES + 1);
        }
    }

    private static byte[] resource(String name) {
        try (InputStream in = TariffFiles.class.getResourceAsStream("/tariffs/" + name)) {
            return Objects.requireNonNull(in, name).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Problem fault(Path dir, String message) {
        return new Problem(ProblemKind.BAD_TARIFF, Origin.of(dir.toString()), message);
    }
}
