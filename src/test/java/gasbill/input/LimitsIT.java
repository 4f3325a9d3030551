package gasbill.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The limits on sizes. Those on numbers and periods are with the other row problems. */
class LimitsIT {
    private static final String CHARGES = "2021-03/charges.csv";

    @TempDir
    Path dir;

    @Test
    void aCellMayHave2000Characters() {
        assertThat(charge("7," + "x".repeat(2_000) + ",5")).isEmpty();
        assertThat(charge("7," + "x".repeat(2_001) + ",5")).startsWith("cell_too_long " + CHARGES + ", line 2");
    }

    @Test
    void anIdMayHave64Characters() {
        assertThat(charge("7".repeat(64) + ",Fee,5")).isEmpty();
        assertThat(charge("7".repeat(65) + ",Fee,5")).startsWith("bad_id");
    }

    @Test
    void anOpenQuoteCannotSwallowALongFile() {
        assertThat(charge("7,\"Fee,5\n" + "8,Fee,5\n".repeat(40_000)))
                .startsWith("row_too_long " + CHARGES + ", line 2");
    }

    @Test
    void aRowMayHave20000Cells() {
        assertThat(charge("7,Fee,5" + ",".repeat(19_997))).isEmpty();
        assertThat(charge("7,Fee,5" + ",".repeat(19_998))).startsWith("row_too_long");
    }

    @Test
    void aTitleMayHave30Rows() {
        String header = "account_id,description,amount\n";

        assertThat(refusal(CHARGES, ("Title\n".repeat(30) + header).getBytes(UTF_8)))
                .isEmpty();
        assertThat(refusal(CHARGES, ("Title\n".repeat(31) + header).getBytes(UTF_8)))
                .startsWith("missing_header");
    }

    @Test
    void gzipMayNotUnpackOutOfAllProportion() throws IOException {
        String padding = (" ".repeat(20_000) + "\n").repeat(1_500);

        assertThat(refusal(CHARGES + ".gz", Saved.gzip(("account_id,description,amount\n" + padding).getBytes(UTF_8))))
                .startsWith("file_too_large")
                .contains("200 times");
    }

    @Test
    void norMayAWorkbook() throws IOException {
        assertThat(refusal(CHARGES, zip("<row></row>".repeat(3_000_000))))
                .startsWith("file_too_large")
                .contains("200 times");
    }

    @Test
    void aWorkbooksTextMustFitInMemory() throws IOException {
        assertThat(refusal(CHARGES, zip("<t>" + "x".repeat(2_000_000)))).contains("more text than the limit");
        assertThat(refusal(CHARGES, zip("<a".repeat(6_000_001)))).contains("more text than the limit");
    }

    @Test
    void aWorkbookMayHave100Sheets() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Test", null)) {
            IntStream.rangeClosed(0, 100).forEach(sheet -> workbook.newWorksheet("Sheet " + sheet));
        }

        assertThat(refusal(CHARGES, bytes.toByteArray())).contains("limit of 100 sheets");
    }

    @Test
    void aReferenceFileMayHave16Megabytes() {
        assertThat(refusal("taxes.csv", new byte[(16 << 20) + 1])).contains("limit of 16 MB");
    }

    @Test
    void aReferenceFileMayHave100000Rows() {
        String[] rows = IntStream.rangeClosed(0, 100_000)
                .mapToObj(group -> group + ",2021-03,5,4")
                .toArray(String[]::new);

        assertThat(Folder.least(dir)
                        .with(FileKind.DECOUPLING_BASELINE, rows)
                        .read()
                        .refusals())
                .singleElement()
                .asString()
                .contains("line 100002: the file passes the limit of 100,000 rows");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        2021-03/adjustments.csv | adjustment_id,account_id,date,kind,amount | J%d,7,2021-03-05,waiver,1 | 100000 | 100,000 rows
        2021-03/approvals.csv   | account_id,code,reason                    | %d,doubtful_factor,Seen   | 100000 | 100,000 rows
        weather.csv             | station,date,tavg                         | S%d,2021-03-01,50         | 500    | 500 stations
        """)
    void aFileThatIsHeldInMemoryIsReadOnlyAsFarAsItsLimit(
            String file, String header, String row, int limit, String said) {
        String rows = IntStream.range(0, limit + 10)
                .mapToObj(row::formatted)
                .collect(Collectors.joining("\n", header + "\n", "\n"));
        Folder folder = Folder.least(dir)
                .with("utility.yaml", "settings: {estimate-missing-reads: true}")
                .with(file, rows);

        assertThat(folder.read().refusals())
                .singleElement()
                .asString()
                .contains(file + ", line " + (limit + 2), "limit of " + said);
    }

    private static byte[] zip(String xml) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("xl/part.xml"));
            zip.write(xml.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    private String charge(String row) {
        return String.join(
                "\n", Folder.least(dir).with(FileKind.CHARGES, row).read().refusals());
    }

    private String refusal(String name, byte[] bytes) {
        return String.join("\n", Folder.least(dir).with(name, bytes).read().refusals());
    }
}
