package gasbill.service.outbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import gasbill.home.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** The home keeps a CSV copy of what has left the outbox, since a restored database may lack it. */
final class HomeCopy {
    private HomeCopy() {}

    static CSVFormat format(String header) {
        return CSVFormat.DEFAULT
                .builder()
                .setRecordSeparator('\n')
                .setHeader(header.split(",", -1))
                .get();
    }

    /**
     * @param listed what its rows are, such as draws
     * @param risk what may happen without them
     */
    static void read(Path file, CSVFormat format, String listed, String risk, Consumer<CSVParser> reader) {
        try (CSVParser rows = CSVParser.parse(
                file, UTF_8, format.builder().setSkipHeaderRecord(true).get())) {
            reader.accept(rows);
        } catch (IOException
                | UncheckedIOException
                | IllegalArgumentException
                | ArithmeticException
                | DateTimeException unreadable) {
            throw new Refusal(
                    "%s lists %s that the database lacks, and it cannot be read. Put it back from a copy of the home, since without it %s."
                            .formatted(file, listed, risk));
        }
    }
}
