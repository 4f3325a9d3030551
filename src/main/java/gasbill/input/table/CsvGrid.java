package gasbill.input.table;

import gasbill.billing.value.ProblemKind;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** A text file split at one separator. */
record CsvGrid(TextFile file, char separator) implements Grid {
    private static final String SEPARATORS = ",;\t|";
    private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=([^\"\r\n])");

    /** A grid for each separator to try. Excel's {@code sep=} line adds one, but only the header decides. */
    static List<Grid> allIn(TextFile file) throws IOException {
        char[] start = new char[8];
        try (Reader text = file.open()) {
            Matcher hint = EXCEL_HINT.matcher(new String(start, 0, IOUtils.read(text, start)));
            return ((hint.lookingAt() ? hint.group(1) : "") + SEPARATORS)
                    .chars()
                    .distinct()
                    .<Grid>mapToObj(separator -> new CsvGrid(file, (char) separator))
                    .toList();
        }
    }

    @Override
    public Cursor open() throws IOException {
        return new Records(new RowLengthLimiter(file.open()), separator);
    }

    @Override
    public boolean isSplitAt(char other) {
        return separator == other;
    }

    @Override
    public @Nullable String sheet() {
        return null;
    }

    private static final class Records implements Cursor {
        private final RowLengthLimiter text;
        private final CSVParser parser;
        private final Iterator<CSVRecord> records;

        Records(RowLengthLimiter text, char separator) throws IOException {
            this.text = text;
            this.parser = CSVFormat.RFC4180
                    .builder()
                    .setDelimiter(separator)
                    .setIgnoreSurroundingSpaces(true)
                    .get()
                    .parse(text);
            this.records = parser.iterator();
        }

        @Override
        public @Nullable RawRow next() throws IOException {
            int line = Math.toIntExact(parser.getCurrentLineNumber() + 1);
            text.startRow(line);
            try {
                return records.hasNext() ? new RawRow(line, records.next().values()) : null;
            } catch (UncheckedIOException e) {
                if (e.getCause() instanceof CSVException) {
                    throw new BadFileException(
                            ProblemKind.BAD_QUOTES,
                            line,
                            "a quoted cell here is never closed, or has text after its closing quote. If the file is cut"
                                    + " off, export it again. Otherwise double each quote inside a cell.");
                }
                throw e.getCause();
            }
        }

        @Override
        public boolean endedCleanly() {
            return text.last == '\n' || text.last == '\r';
        }

        @Override
        public void close() throws IOException {
            parser.close();
        }
    }

    /** Enforces the limit on a row's length as text is read, since the parser would hold any length in memory. */
    private static final class RowLengthLimiter extends FilterReader {
        private int line;
        private int charsInRow;
        private char last;

        RowLengthLimiter(Reader text) {
            super(text);
        }

        void startRow(int atLine) {
            line = atLine;
            charsInRow = 0;
        }

        @Override
        public int read(char[] chars, int offset, int length) throws IOException {
            if (charsInRow > Limits.ROW_CHARS) {
                throw Limits.rowTooLong(line);
            }
            int count = super.read(chars, offset, length);
            if (count > 0) {
                charsInRow += count;
                last = chars[offset + count - 1];
            }
            return count;
        }
    }
}
