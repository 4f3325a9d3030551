package gasbill.input.table;

import gasbill.billing.value.ProblemKind;
import gasbill.input.cell.CellText;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.io.function.IOSupplier;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** One visible sheet of a workbook. */
record SheetGrid(TableSource source, int index, String sheet) implements Grid {

    static List<Grid> allIn(TableSource source) {
        return guarded(() -> {
            WorkbookSize.check(source);
            try (ReadableWorkbook workbook = source.workbook()) {
                if (workbook.getSheets().count() > Limits.SHEETS) {
                    throw new BadFileException(
                            ProblemKind.FILE_TOO_LARGE,
                            "it passes the limit of " + Limits.SHEETS + " sheets. Save the table by itself.");
                }
                return workbook.getSheets()
                        .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                        .<Grid>map(sheet -> new SheetGrid(source, sheet.getIndex(), CellText.quoted(sheet.getName())))
                        .toList();
            }
        });
    }

    @Override
    public Cursor open() {
        return new Rows(guarded(source::workbook), index);
    }

    @Override
    public boolean isSplitAt(char separator) {
        return false;
    }

    // The library reports a damaged workbook by whatever exception it happens to run into.
    private static <T extends @Nullable Object> T guarded(IOSupplier<T> reading) {
        try {
            return reading.get();
        } catch (BadFileException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new BadFileException(
                    ProblemKind.UNREADABLE_FILE,
                    "it is damaged, cut off or not an .xlsx workbook. Save it again as .xlsx or CSV.");
        }
    }

    private static final class Rows implements Cursor {
        private final ReadableWorkbook workbook;
        private final int index;
        private final SheetCells shown;
        private @Nullable Iterator<Row> rows;

        Rows(ReadableWorkbook workbook, int index) {
            this.workbook = workbook;
            this.index = index;
            this.shown = new SheetCells(workbook);
        }

        @Override
        public @Nullable RawRow next() {
            return SheetGrid.<@Nullable RawRow>guarded(this::read);
        }

        private @Nullable RawRow read() throws IOException {
            if (rows == null) {
                rows = workbook.getSheet(index).orElseThrow().openStream().iterator();
            }
            if (!rows.hasNext()) {
                return null;
            }
            Row row = rows.next();
            String[] values = new String[row.getCellCount()];
            for (int at = 0; at < values.length; at++) {
                values[at] = row.getOptionalCell(at).map(shown::text).orElse("");
            }
            return new RawRow(row.getRowNum(), values);
        }

        @Override
        public boolean endedCleanly() {
            return true;
        }

        @Override
        public void close() throws IOException {
            workbook.close();
        }
    }
}
