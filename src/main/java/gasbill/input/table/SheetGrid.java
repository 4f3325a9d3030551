package gasbill.input.table;

import gasbill.billing.value.ProblemKind;
import gasbill.input.cell.CellText;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.jspecify.annotations.Nullable;

/** One visible sheet of a workbook. */
record SheetGrid(TableSource source, WorkbookContents contents, String linkId, String sheet) implements Grid {

    private interface Reading<T> {
        T get() throws IOException, XMLStreamException, InvalidFormatException;
    }

    static List<Grid> allIn(TableSource source) {
        WorkbookContents contents = guarded(() -> {
            WorkbookZipCheck.check(source);
            try (WorkbookPackage parts = new WorkbookPackage(source)) {
                return new WorkbookContents(parts);
            }
        });
        return contents.visibleSheets().stream()
                .<Grid>map(sheet -> new SheetGrid(source, contents, sheet.linkId(), CellText.quoted(sheet.name())))
                .toList();
    }

    @Override
    public Cursor open() {
        return new Rows(guarded(() -> new WorkbookPackage(source)));
    }

    @Override
    public boolean isSplitAt(char separator) {
        return false;
    }

    /** The libraries report a broken zip, broken XML and a link to nothing by many kinds of exception. */
    private static <T> T guarded(Reading<T> reading) {
        try {
            return reading.get();
        } catch (BadFileException e) {
            throw e;
        } catch (FileSystemException e) {
            throw BadFileException.unreadable(e);
        } catch (IOException | XMLStreamException | InvalidFormatException | RuntimeException e) {
            throw new BadFileException(
                    ProblemKind.UNREADABLE_FILE, "the workbook is damaged or cut off. Copy or export it again.");
        }
    }

    private final class Rows implements Cursor {
        private final WorkbookPackage parts;
        private @Nullable SheetReader reader;

        Rows(WorkbookPackage parts) {
            this.parts = parts;
        }

        @Override
        public @Nullable RawRow next() {
            return guarded(() -> Optional.ofNullable(reader().nextRow())).orElse(null);
        }

        private SheetReader reader() throws IOException, XMLStreamException, InvalidFormatException {
            if (reader == null) {
                FormulaResults results = source.isStored()
                        ? FormulaResults.asStored()
                        : new FormulaResults(contents.calculation(), () -> guarded(this::asksForCalculation));
                reader = new SheetReader(parts.sheet(linkId), contents, results);
            }
            return reader;
        }

        /** A sheet says this only after its rows, so it takes a pass of its own. */
        private boolean asksForCalculation() throws IOException, XMLStreamException, InvalidFormatException {
            try (XmlPart xml = parts.sheet(linkId)) {
                return xml.nextChildOf(xml.depth(), "sheetCalcPr") && xml.flag("fullCalcOnLoad", false);
            }
        }

        @Override
        public boolean endedCleanly() {
            return true;
        }

        @Override
        public void close() throws IOException {
            try (parts) {
                if (reader != null) {
                    reader.close();
                }
            }
        }
    }
}
