package gasbill.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.springframework.util.DigestUtils;

/** A month's output folder. */
public record Output(Path dir) {
    /** What tells of the run, and so differs between two runs with the same results. */
    private static final Set<String> OF_THE_RUN = Set.of("run.json");

    /** A CSV file's rows, by column name. */
    public List<Map<String, String>> rows(String file) {
        CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
        try (Reader reader = Files.newBufferedReader(dir.resolve(file))) {
            return format.parse(reader).stream().map(CSVRecord::toMap).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public List<Map<String, String>> rows(String file, String accountId) {
        return rows(file).stream()
                .filter(row -> accountId.equals(row.get("account_id")))
                .toList();
    }

    /** A digest of every CSV file, statement and stray file, by its path in the folder. */
    public SortedMap<String, String> digests() {
        SortedMap<String, String> digests = new TreeMap<>();
        try (Stream<Path> files = Files.walk(dir)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                digests.put(dir.relativize(file).toString(), DigestUtils.md5DigestAsHex(Files.readAllBytes(file)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        digests.keySet().removeAll(OF_THE_RUN);
        return digests;
    }

    /** The same files, byte for byte. */
    public void assertSameAs(Output expected, String... apartFrom) {
        SortedMap<String, String> mine = digests();
        SortedMap<String, String> theirs = expected.digests();
        assertThat(theirs).containsKey("invoices.csv");
        assertThat(mine.keySet()).hasSameElementsAs(theirs.keySet());
        List.of(apartFrom).forEach(theirs::remove);
        theirs.forEach((file, digest) -> {
            if (file.endsWith(".csv") && !digest.equals(mine.get(file))) {
                assertThat(dir.resolve(file)).hasSameTextualContentAs(expected.dir.resolve(file));
            }
            assertThat(mine.get(file)).as(file).isEqualTo(digest);
        });
    }
}
