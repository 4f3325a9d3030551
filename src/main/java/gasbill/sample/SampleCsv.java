package gasbill.sample;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Opens the generator's CSV files. */
final class SampleCsv {

    private SampleCsv() {}

    /** @param columns the names of the columns, with commas between them */
    static CSVPrinter create(Path dir, String name, String columns) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setRecordSeparator('\n')
                .setHeader(columns.split(","))
                .get();
        return format.print(Files.newBufferedWriter(dir.resolve(name)));
    }
}
