package gasbill.output.summary;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes each table as a worksheet. Figures are numbers, and labels are text cells, which never run as formulas. */
final class SummaryWorkbook {
    private static final int HEADINGS_ROW = 3;
    private static final String NAVY = "143A5C";
    private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private SummaryWorkbook() {}

    static byte[] of(String title, List<SummaryTable> tables) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            try (Workbook book = new Workbook(bytes, "Gasbill", "1.0")) {
                tables.forEach(table -> write(book.newWorksheet(table.title()), title, table));
            }
            return withoutTimestamps(bytes.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void write(Worksheet sheet, String title, SummaryTable table) {
        int columns = table.headings().size();
        sheet.value(0, 0, table.title() + ": " + title);
        sheet.style(0, 0).bold().fontSize(13).fontColor(NAVY).set();
        sheet.value(1, 0, table.note());
        sheet.value(HEADINGS_ROW, 0, table.subject());
        sheet.style(HEADINGS_ROW, 0).bold().fillColor(NAVY).fontColor("FFFFFF").set();
        sheet.width(0, 48);
        for (int column = 1; column <= columns; column++) {
            sheet.value(HEADINGS_ROW, column, table.headings().get(column - 1).name());
            sheet.style(HEADINGS_ROW, column)
                    .bold()
                    .fillColor(NAVY)
                    .fontColor("FFFFFF")
                    .horizontalAlignment("right")
                    .set();
            sheet.width(column, 18);
        }
        int row = HEADINGS_ROW;
        for (SummaryTable.Line line : table.lines()) {
            write(sheet, ++row, table, line, style -> style);
        }
        write(sheet, row + 1, table, table.total(), StyleSetter::bold);
        sheet.freezePane(0, HEADINGS_ROW + 1);
    }

    private static void write(
            Worksheet sheet, int row, SummaryTable table, SummaryTable.Line line, UnaryOperator<StyleSetter> weight) {
        sheet.value(row, 0, line.label());
        weight.apply(sheet.style(row, 0)).format("@").set();
        for (int n = 0; n < table.headings().size(); n++) {
            int column = n + 1;
            line.figures().get(n).ifPresent(figure -> sheet.value(row, column, figure));
            weight.apply(sheet.style(row, column))
                    .format(table.headings().get(n).format().cellFormat())
                    .set();
        }
    }

    /** Fastexcel stamps a workbook with the time and has no setting against it, so the stamps are removed here. */
    private static byte[] withoutTimestamps(byte[] workbook) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile in = ZipFile.builder()
                        .setSeekableByteChannel(new SeekableInMemoryByteChannel(workbook))
                        .get();
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipArchiveEntry part : Collections.list(in.getEntries())) {
                String xml = new String(in.getInputStream(part).readAllBytes(), UTF_8);
                ZipEntry entry = new ZipEntry(part.getName());
                entry.setTimeLocal(NO_TIME);
                out.putNextEntry(entry);
                out.write(xml.replaceFirst("<dcterms:created[^>]*>[^<]*</dcterms:created>", "")
                        .getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
