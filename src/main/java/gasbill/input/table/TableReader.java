package gasbill.input.table;

import static java.util.Objects.requireNonNull;

import gasbill.billing.reference.Utility;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import gasbill.input.cell.CellText;
import java.io.IOException;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Streams the rows of one file: CSV in any accepted form, gzipped CSV, or a workbook. */
public final class TableReader {
    private static final Pattern TOTALS = Pattern.compile(
            "(?i)(\\S+ )?(grand ?|sub-?)?(totals?|sum)( ?:)?( .*)?|\\(?\\d+ (rows?|records?)( affected| selected)?[.)]?");

    /**
     * Receives the rows and the problems.
     *
     * @param rows each row with its key; it may throw {@link BadRowException}
     * @param badRows the key and problem of each row that is wrong in itself
     * @param faults what is wrong with the file, or with a row that has no usable key
     */
    public record Listener(
            BiConsumer<String, Row> rows,
            BiConsumer<String, Problem> badRows,
            Consumer<Problem> faults,
            Consumer<Problem> warnings) {}

    private final String file;
    private final Columns columns;
    private final TableLayout layout;
    private final Listener listener;
    private final RowShapeCheck shape;
    private final Row.Context context;
    private final String keyName;
    private final int keyPlace;
    private final Row.Place keyCell;
    private final @Nullable DateOrderCheck dateOrder;
    private final @Nullable ControlTotals totals;

    private TableReader(
            TableSource source,
            Columns columns,
            TableLayout layout,
            Utility.Settings settings,
            Listener listener,
            @Nullable ControlTotals totals) {
        this.totals = totals;
        this.file = source.name();
        this.columns = columns;
        this.layout = layout;
        this.listener = listener;
        this.shape = new RowShapeCheck(layout, columns);
        this.keyName = columns.key().name();
        this.keyCell = Row.Place.of(columns.key(), columns, layout.header());
        this.keyPlace = keyCell.index();
        Map<String, Row.Place> places = new HashMap<>();
        for (Column column : columns.all()) {
            places.put(column.name(), Row.Place.of(column, columns, layout.header()));
        }
        ConventionSearch search = new ConventionSearch(layout, columns);
        this.context = new Row.Context(
                file,
                places,
                new DateReader(layout.grid(), settings, search),
                new NumberReader(layout.grid(), search),
                listener.warnings());
        Columns.Dated dated = columns.dated();
        YearMonth month = columns.month();
        this.dateOrder = dated == null || month == null || source.isStored()
                ? null
                : new DateOrderCheck(month, dated, layout.header(), settings.dayFirstDates());
    }

    /** After a fault, the rows already passed on are not to be used. */
    public static void read(TableSource source, Columns columns, Utility.Settings settings, Listener listener) {
        read(source, columns, settings, listener, null);
    }

    /** Whether the file can be read, and has no header with the required columns. */
    public static boolean lacksColumns(TableSource source, Columns columns) {
        try {
            return !TableLayout.find(source, columns).header().hasAllRequired();
        } catch (BadFileException e) {
            return Set.of(ProblemKind.EMPTY_FILE, ProblemKind.MISSING_HEADER)
                    .contains(e.in(source.name()).kind());
        } catch (IOException reportedWhenRead) {
            return false;
        }
    }

    /** Whether the file would be refused for its header. */
    public static boolean hasHeaderFaults(TableSource source, Columns columns) {
        try {
            TableLayout layout = TableLayout.find(source, columns);
            return !layout.header().faults(source.name(), layout.sample()).isEmpty();
        } catch (BadFileException | IOException e) {
            return lacksColumns(source, columns);
        }
    }

    /** @param totals for a file of money, whose totals rows are checked and not refused */
    public static void read(
            TableSource source,
            Columns columns,
            Utility.Settings settings,
            Listener listener,
            @Nullable ControlTotals totals) {
        try {
            TableLayout layout = TableLayout.find(source, columns);
            List<Problem> faults = layout.header().faults(source.name(), layout.sample());
            faults.forEach(listener.faults());
            layout.header().warnings(source.name(), layout.sample()).forEach(listener.warnings());
            if (faults.isEmpty()) {
                new TableReader(source, columns, layout, settings, listener, totals).readRows();
            }
        } catch (BadFileException e) {
            listener.faults().accept(e.in(source.name()));
        } catch (IOException e) {
            listener.faults().accept(TableSource.unreadable(source.name(), e));
        }
    }

    private void readRows() throws IOException {
        for (RawRow title : layout.above()) {
            if (title.filled() > 1
                    && layout.header().isFilledBy(title)
                    && title.get(keyPlace).chars().noneMatch(c -> c == ' ')) {
                fault(
                        ProblemKind.ROW_ABOVE_HEADER,
                        title,
                        "this looks like a row of the table. Move the header above it.");
            }
        }
        try (Grid.Cursor cursor = layout.openRows()) {
            RawRow cells = cursor.nextFilled();
            while (cells != null) {
                RawRow next = cursor.nextFilled();
                if (next != null || isWhole(cells, cursor)) {
                    take(cells);
                }
                cells = next;
            }
        }
        if (dateOrder != null) {
            dateOrder.finish();
        }
        if (totals != null) {
            totals.faults().forEach(listener.faults());
        }
    }

    /** Reports a last row that is, or may be, cut short. */
    private boolean isWhole(RawRow last, Grid.Cursor cursor) {
        if (last.stream().anyMatch(TableReader::isTotalsLabel)) {
            return true;
        }
        if (shape.lacksRequiredCells(last) || (!cursor.endedCleanly() && shape.stopsEarly(last))) {
            fault(
                    ProblemKind.CUT_OFF,
                    last,
                    "the file seems cut off in the middle of this row. Copy or export it again. If the row is"
                            + " meant so, give it all of its cells and a line break.");
            return false;
        }
        if (!cursor.endedCleanly() && shape.endsInANumber(last)) {
            listener.warnings()
                    .accept(new Problem(
                            ProblemKind.NO_LAST_LINE_BREAK,
                            new Origin(file, last.line()),
                            "the file ends at " + CellText.quoted(last.get(last.size() - 1))
                                    + " with no line break. Check that this number is not cut short."));
        }
        return true;
    }

    private void take(RawRow cells) {
        String key = CellText.unwrapped(keyCell.in(cells));
        if (totals != null && !isEntry(cells, key, totals)) {
            return;
        }
        if (!looksLikeAnId(key) && !isDataRow(cells, key)) {
            return;
        }
        try {
            Row row = new Row(context, cells);
            if (shape.isShifted(cells)) {
                reportShifted(row, cells);
            } else {
                listener.rows().accept(key, row);
            }
        } catch (BadRowException e) {
            listener.badRows().accept(key, e.problem());
        }
        if (dateOrder != null && context.dates().isOrderAssumed()) {
            dateOrder.add(cells);
        }
    }

    /** Whether a row of a file of money is to be passed on. A totals row is not, nor one that posts nothing. */
    private boolean isEntry(RawRow cells, String key, ControlTotals sums) {
        int idPlace = layout.header().placeOf(columns.all().get(0).name());
        int datePlace = layout.header().placeOf(requireNonNull(columns.dated()).dateColumn());
        String id = cells.get(idPlace);
        boolean lacksDate = cells.get(datePlace).chars().noneMatch(Character::isDigit);
        boolean isTotals = (!looksLikeAnId(id) && isTotalsLabel(id))
                || (!looksLikeAnId(key) && isTotalsLabel(key))
                || ((key.isEmpty() || (lacksDate && !looksLikeAnId(id)))
                        && cells.stream().anyMatch(TableReader::isTotalsLabel));
        if (!isTotals) {
            return (!looksLikeAnId(key) && isAnotherHeader(cells)) || sums.add(new Row(context, cells));
        }
        try {
            sums.state(new Row(context, cells), cells, layout.header(), Set.of(idPlace, keyPlace, datePlace));
        } catch (BadRowException e) {
            listener.faults().accept(e.problem());
        }
        return false;
    }

    /** Nearly every key passes this cheap test, which spares it the checks of {@link #isDataRow}. */
    private static boolean looksLikeAnId(String key) {
        boolean digit = false;
        for (int at = key.length() - 1; at >= 0 && !digit; at--) {
            digit = Character.isDigit(key.charAt(at));
        }
        return digit && key.length() <= Limits.ID_CHARS && key.indexOf(' ') < 0;
    }

    private boolean isDataRow(RawRow cells, String key) {
        if (isTotalsLabel(key) || (key.isEmpty() && cells.stream().anyMatch(TableReader::isTotalsLabel))) {
            fault(ProblemKind.TOTALS_ROW, cells, "this is a totals row. Delete it.");
        } else if (key.isEmpty() || key.equals("NULL") || key.equals("#N/A")) {
            fault(
                    ProblemKind.MISSING_ID,
                    cells,
                    "the row has no " + keyName + ". Fill it in, or delete the row if it is a total or a note.");
        } else if (key.length() > Limits.ID_CHARS) {
            fault(
                    ProblemKind.BAD_ID,
                    cells,
                    keyName + " passes the limit of " + Limits.ID_CHARS
                            + " characters. Shorten it, or delete the row if it is a note.");
        } else {
            return !isAnotherHeader(cells);
        }
        return false;
    }

    /** Files joined end to end repeat their header, which does no harm if the columns stay where they were. */
    private boolean isAnotherHeader(RawRow cells) {
        if (cells.stream().anyMatch(TableReader::startsWithDigit)) {
            return false;
        }
        Header again = new Header(columns, cells);
        if (again.hasAllRequired() && !again.isSameAs(layout.header())) {
            throw new BadFileException(
                    ProblemKind.TWO_TABLES,
                    cells.line(),
                    "a second header, with other columns, starts here. Make it one table.");
        }
        return again.hasAllRequired();
    }

    private void reportShifted(Row row, RawRow cells) {
        String message = "the row has more cells than the header. Put quotes around any cell that holds the"
                + " separator, such as \"1,234.50\".";
        // Only ids come before the key, so the key is still in its own column.
        if (layout.header().cells().stream()
                .limit(keyPlace)
                .allMatch(name -> CellText.letters(name).endsWith("id"))) {
            throw row.fault(ProblemKind.TOO_MANY_CELLS, message);
        }
        fault(ProblemKind.TOO_MANY_CELLS, cells, message);
    }

    private static boolean startsWithDigit(String text) {
        return !text.isEmpty() && Character.isDigit(text.charAt(0));
    }

    private static boolean isTotalsLabel(String text) {
        return text.length() <= Limits.ID_CHARS && TOTALS.matcher(text).matches();
    }

    private void fault(ProblemKind kind, RawRow cells, String message) {
        listener.faults().accept(new Problem(kind, new Origin(file, cells.line()), message));
    }
}
