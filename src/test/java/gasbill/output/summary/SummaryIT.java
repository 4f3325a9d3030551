package gasbill.output.summary;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.value.Money;
import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.TestHome;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SummaryIT {
    private static final String CITY = "=SUM(A1)<B>";

    @TempDir
    static Path dir;

    private static Input input;
    private static TestHome home;
    private static Path april;

    @BeforeAll
    static void bill() {
        input = Input.sample(dir.resolve("in"))
                .withoutEstimates()
                .replace("accounts.csv", "Roseburg", CITY)
                .replace("taxes.csv", "Roseburg", CITY)
                .remove("2021-04/usage.csv", "1000002,");
        home = billed("home");
        april = home.out("2021-04").dir();
    }

    private static TestHome billed(String name) {
        TestHome billed = Db.H2.home(dir.resolve(name));
        billed.bill("2021-03", input, "--through", "2021-04", "--no-statements").exits(3);
        return billed;
    }

    @Test
    void thePdfHasEveryTableAndTheInvoicesTotal() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(april.resolve(Summary.PDF).toFile())) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains(
                            "April 2021 billing summary",
                            "Revenue by schedule",
                            "Therms by schedule",
                            "Purchased gas cost",
                            CITY,
                            "Group 2",
                            "Switching charges",
                            "Underrun, schedule 116",
                            "missing_usage",
                            "Approved by",
                            Money.of(invoiced("2021-04")).display());
        }
    }

    @Test
    void theWorkbookHasNumbersForThisMonthAndLastAndNoneForAYearNotBilled() throws IOException {
        List<Row> rows = sheet("Invoiced by kind of charge");
        Row total = rows.get(rows.size() - 1);

        assertThat(total.getCell(1).asNumber()).isEqualByComparingTo(invoiced("2021-04"));
        assertThat(total.getCell(2).asNumber()).isEqualByComparingTo(invoiced("2021-03"));
        assertThat(total.getCellText(4)).isEmpty();
    }

    @Test
    void usersTextIsNoFormula() throws IOException {
        assertThat(sheet("Taxes by city").stream()
                        .map(row -> row.getCell(0))
                        .filter(cell -> cell.getText().startsWith(CITY))
                        .map(Cell::getType))
                .containsExactly(CellType.STRING);
    }

    @Test
    void theSameMonthGivesTheSameBytes() {
        Path again = billed("again").out("2021-04").dir();

        assertThat(again.resolve(Summary.PDF)).hasSameBinaryContentAs(april.resolve(Summary.PDF));
        assertThat(again.resolve(Summary.WORKBOOK)).hasSameBinaryContentAs(april.resolve(Summary.WORKBOOK));
    }

    @Test
    void aRerunWritesADamagedOrMissingSummaryAgain() throws IOException {
        byte[] pdf = Files.readAllBytes(april.resolve(Summary.PDF));
        Files.write(april.resolve(Summary.PDF), new byte[pdf.length]);
        Files.delete(april.resolve(Summary.WORKBOOK));

        home.run("rerun", "--month", "2021-04").exits(3);

        assertThat(april.resolve(Summary.PDF)).hasBinaryContent(pdf);
        assertThat(april.resolve(Summary.WORKBOOK)).exists();
    }

    @Test
    void aBrokenTemplateRefusesTheRun() throws IOException {
        Path reports = Files.createDirectories(dir.resolve("reports"));
        Files.writeString(
                reports.resolve("summary.jrxml"),
                Files.readString(Path.of("reports/summary.jrxml"))
                        .replace("$P{headlines}.get(0)", "$P{headlines}.get(99)"));

        assertThat(home.bill("2021-04", input, "--reports", reports).exits(2).err())
                .contains("summary.jrxml", "Nothing was changed");
    }

    private static List<Row> sheet(String name) throws IOException {
        try (ReadableWorkbook book =
                new ReadableWorkbook(april.resolve(Summary.WORKBOOK).toFile())) {
            return book.findSheet(name).orElseThrow().read();
        }
    }

    private static BigDecimal invoiced(String month) {
        return home.out(month).rows("invoices.csv").stream()
                .map(row -> new BigDecimal(row.get("total")))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
