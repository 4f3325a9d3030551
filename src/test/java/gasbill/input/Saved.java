package gasbill.input;

import gasbill.input.table.Column;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A clean table on its way to being saved in some other form. */
final class Saved {
    final FileKind kind;
    final List<Column> columns;
    final List<List<String>> rows = new ArrayList<>();
    List<String> header;
    String name;
    String above = "";
    String separator = ",";
    String lineEnd = "\n";
    UnaryOperator<String> dress =
            cell -> cell.contains(separator) || cell.contains("\"") || cell.contains("\n") ? quoted(cell) : cell;
    UnaryOperator<String> text = UnaryOperator.identity();
    Charset charset = StandardCharsets.UTF_8;

    Saved(String name, String csv) {
        this.name = name;
        this.kind = FileKind.of(name.substring(name.indexOf('/') + 1)).orElseThrow();
        try (CSVParser parser = CSVParser.parse(csv, CSVFormat.DEFAULT)) {
            parser.forEach(record -> rows.add(new ArrayList<>(record.toList())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        header = rows.remove(0);
        columns = header.stream()
                .map(title -> kind.columns().all().get(kind.columns().names().indexOf(title)))
                .toList();
    }

    /** Rewrites the cells that have something in them. */
    void cells(Predicate<Column> which, UnaryOperator<String> change) {
        cellsInRow(which, (cell, row) -> change.apply(cell));
    }

    void cellsInRow(Predicate<Column> which, BiFunction<String, List<String>, String> change) {
        for (List<String> row : rows) {
            for (int at = 0; at < columns.size(); at++) {
                if (which.test(columns.get(at)) && !row.get(at).isEmpty()) {
                    row.set(at, change.apply(row.get(at), row));
                }
            }
        }
    }

    List<List<String>> allRows() {
        List<List<String>> all = new ArrayList<>(rows);
        all.add(0, header);
        return all;
    }

    byte[] bytes() {
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            if (name.endsWith(".xlsx")) {
                writeWorkbook(bytes);
                return bytes.toByteArray();
            }
            String table = allRows().stream()
                    .map(row -> row.stream().map(dress).collect(Collectors.joining(separator)) + lineEnd)
                    .collect(Collectors.joining());
            byte[] plain = text.apply(above + table).getBytes(charset);
            return name.endsWith(".gz") ? gzip(plain) : plain;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] gzip(byte[] plain) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(plain);
        }
        return bytes.toByteArray();
    }

    static String quoted(String cell) {
        return '"' + cell.replace("\"", "\"\"") + '"';
    }

    /** As Excel holds it: dates and numbers as such, under a title, behind a sheet of notes. */
    private void writeWorkbook(OutputStream out) throws IOException {
        try (Workbook workbook = new Workbook(out, "Test", null)) {
            workbook.newWorksheet("Notes").value(0, 0, "Checked by finance");
            Worksheet sheet = workbook.newWorksheet("Data");
            sheet.value(0, 0, "March export");
            for (int at = 0; at < header.size(); at++) {
                sheet.value(2, at, header.get(at));
                for (int row = 0; row < rows.size(); row++) {
                    put(sheet, row + 3, at, rows.get(row).get(at));
                }
            }
        }
    }

    private void put(Worksheet sheet, int row, int at, String cell) {
        if (cell.matches("\\d{4}-\\d\\d(-\\d\\d)?") && !columns.get(at).name().endsWith("_id")) {
            sheet.value(row, at, LocalDate.parse(cell.length() == 7 ? cell + "-01" : cell));
            sheet.style(row, at)
                    .format(cell.length() == 7 ? "mmm\\-yy" : "m/d/yyyy")
                    .set();
        } else if (cell.matches("0\\d{1,12}")) {
            sheet.value(row, at, Long.parseLong(cell));
            sheet.style(row, at).format("0".repeat(cell.length())).set();
        } else if (columns.get(at).name().endsWith("percent") && !cell.isEmpty()) {
            sheet.value(row, at, Double.parseDouble(cell) / 100);
            sheet.style(row, at).format("0.0%").set();
        } else if (cell.matches("-?[\\d.]+")) {
            sheet.value(row, at, new BigDecimal(cell));
        } else if (cell.equals("yes")) {
            sheet.value(row, at, true);
        } else if (!cell.isEmpty()) {
            sheet.value(row, at, cell);
        }
    }
}
