package gasbill.input.table;

import gasbill.billing.reference.Given;
import gasbill.billing.value.Money;
import gasbill.billing.value.Numbers;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import gasbill.billing.value.Therms;
import gasbill.input.cell.BadCellException;
import gasbill.input.cell.CellText;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One row, by the names of its columns. A getter that meets an empty or bad cell throws {@link BadRowException}, which
 * the table catches and reports.
 */
public final class Row {
    private static final Pattern WHOLE_WITH_DECIMALS = Pattern.compile("\\d+[.,]0+");

    /** A column and its index in the file, which is -1 if the file lacks it. */
    record Place(Column column, int index, Map<String, Given> codes) {
        static Place of(Column column, Columns columns, Header header) {
            return new Place(
                    column,
                    header.placeOf(column.name()),
                    columns.mapping().codes().getOrDefault(column.name(), Map.of()));
        }

        /** The cell as the file has it, or what it means if it is one of the user's codes. */
        String rawIn(RawRow row) {
            Given meant = codes.isEmpty() || index < 0 ? null : codes.get(CellText.code(row.raw(index)));
            return meant == null ? row.raw(index) : meant.text();
        }

        String in(RawRow row) {
            return CellText.clean(rawIn(row));
        }
    }

    /** What all of a file's rows share. */
    record Context(
            String file,
            Map<String, Place> places,
            DateReader dates,
            NumberReader decimals,
            Consumer<Problem> warnings) {}

    private final Context context;
    private final RawRow cells;

    Row(Context context, RawRow cells) {
        this.context = context;
        this.cells = cells;
    }

    public Origin origin() {
        return new Origin(context.file(), cells.line());
    }

    /** Whether the file has the column, and this row something in it. */
    public boolean has(String column) {
        return !cell(place(column)).isEmpty();
    }

    /** Reads a cell that may be empty, and gives null if it is: {@code row.optional("service_end", Row::date)}. */
    public <T> @Nullable T optional(String column, BiFunction<Row, String, T> getter) {
        return has(column) ? getter.apply(this, column) : null;
    }

    /** As {@link #optional}, with what an empty cell stands for. */
    public <T> T or(T ifEmpty, String column, BiFunction<Row, String, T> getter) {
        return has(column) ? getter.apply(this, column) : ifEmpty;
    }

    /** As {@link #optional}, for a column in which earlier files may have had notes. A bad cell is warned of, and counts as empty. */
    public <T> @Nullable T lenient(String column, BiFunction<Row, String, T> getter) {
        int index = place(column).index();
        try {
            return index < 0 || cells.raw(index).length() > Limits.CELL_CHARS ? null : optional(column, getter);
        } catch (BadRowException e) {
            context.warnings()
                    .accept(new Problem(
                            e.problem().kind(), origin(), e.problem().message() + " Until then it counts as empty."));
            return null;
        }
    }

    public String text(String column) {
        return filled(place(column));
    }

    /** An id, with its letter case and leading zeros kept. */
    public String id(String column) {
        String id = CellText.unwrapped(text(column));
        if (id.length() > Limits.ID_CHARS) {
            throw bad(
                    column,
                    ProblemKind.BAD_ID,
                    "which passes the limit of " + Limits.ID_CHARS + " characters. Shorten it.");
        }
        return id;
    }

    /** A schedule, rider, group or ZIP code, in upper case. One that a program took for a number loses its ".0". */
    public String code(String column) {
        String code = id(column);
        int mark = Math.max(code.indexOf('.'), code.indexOf(','));
        return mark > 0 && WHOLE_WITH_DECIMALS.matcher(code).matches()
                ? code.substring(0, mark)
                : code.toUpperCase(Locale.ROOT);
    }

    /** The name of a cycle or a station, or empty. It never fails, and a spreadsheet's changes to a number don't count. */
    public String label(String column) {
        String text = CellText.unwrapped(place(column).in(cells));
        return text.length() > Limits.ID_CHARS || text.equalsIgnoreCase("NULL") ? "" : CellText.label(text);
    }

    /** Text that must never hold an account. What a spreadsheet or database leaves in place of a value is empty. */
    public String lenientText(String column) {
        String text = CellText.unwrapped(place(column).in(cells));
        if (text.length() > Limits.CELL_CHARS) {
            return text.substring(0, Limits.CELL_CHARS);
        }
        boolean noValue = CellText.isExportedNull(text)
                || text.equals(FormulaResults.UNCALCULATED)
                || CellText.isSpreadsheetError(text);
        return noValue ? "" : text;
    }

    public String state(String column) {
        String state = code(column);
        if (state.length() != 2 || !CellText.isCapital(state.charAt(0)) || !CellText.isCapital(state.charAt(1))) {
            throw bad(column, ProblemKind.BAD_STATE, "which is not a state. Give its two letters, such as OR.");
        }
        return state;
    }

    /** One of the constants, in any letter case and with any punctuation. */
    public <E extends Enum<E>> E oneOf(String column, Class<E> choices) {
        return oneOf(column, EnumSet.allOf(choices));
    }

    public <E extends Enum<E>> E oneOf(String column, Set<E> choices) {
        String word = CellText.letters(text(column));
        for (E choice : choices) {
            if (CellText.letters(choice.name()).equals(word)) {
                return choice;
            }
        }
        String known = choices.stream()
                .map(Enum::name)
                .collect(Collectors.joining(", "))
                .toLowerCase(Locale.ROOT);
        throw bad(column, ProblemKind.BAD_CHOICE, "which is not known. Write one of " + known + ".");
    }

    /** Whether the cell says yes. An empty cell means no. */
    public boolean yes(String column) {
        try {
            return has(column) && CellText.isYes(filled(place(column)));
        } catch (BadCellException e) {
            throw bad(column, e);
        }
    }

    public LocalDate date(String column) {
        return day(Column.Type.DATE, place(column));
    }

    public YearMonth month(String column) {
        LocalDate day = day(Column.Type.MONTH, place(column));
        return YearMonth.of(day.getYear(), day.getMonthValue());
    }

    /** The date read day first, if month first was only assumed. Otherwise it is the same as {@link #date}. */
    public LocalDate dateIfDayFirst(String column) {
        return context.dates().ifDayFirst(text(column), cells.line());
    }

    /** Dollars in whole cents. */
    public Money money(String column) {
        BigDecimal dollars = within(column, Limits.DOLLARS, decimal(column, "%"));
        if (dollars.scale() > 2) {
            throw bad(column, ProblemKind.BAD_AMOUNT, "which has a fraction of a cent. Round it to the cent.");
        }
        return Money.of(dollars);
    }

    /** Therms that are zero or more. */
    public Therms therms(String column) {
        return new Therms(quantity(column, Limits.THERMS));
    }

    /** A price in dollars, with any number of decimals. */
    public BigDecimal rate(String column) {
        return within(column, Limits.RATE, decimal(column, "%"));
    }

    /** A percent as it is written: 6 for both {@code 6} and {@code 6%}. */
    public BigDecimal percent(String column) {
        return within(column, Limits.PERCENT, decimal(column, "$"));
    }

    /** A number of either sign that is neither dollars nor a percent. */
    public BigDecimal number(String column, BigDecimal limit) {
        return within(column, limit, decimal(column, "$%"));
    }

    /** A number that is zero or more. */
    public BigDecimal quantity(String column, BigDecimal limit) {
        BigDecimal quantity = number(column, limit);
        if (quantity.signum() < 0) {
            throw negative(column);
        }
        return quantity;
    }

    /** A whole number from 1 to the limit. */
    public int count(String column, int limit) {
        BigDecimal count = decimal(column, "$%");
        if (count.scale() > 0 || count.signum() <= 0 || count.compareTo(BigDecimal.valueOf(limit)) > 0) {
            throw bad(
                    column, ProblemKind.BAD_NUMBER, "which is not a whole number from 1 to " + limit + ". Correct it.");
        }
        return count.intValueExact();
    }

    /** The exception for a row whose cells contradict each other. */
    public BadRowException fault(ProblemKind kind, String message) {
        return new BadRowException(new Problem(kind, origin(), message));
    }

    /** The exception that ends the reading at a row that takes its file past a limit, such as {@code 5 rows}. */
    public RuntimeException pastLimit(String limit, String remedy) {
        return new BadFileException(
                ProblemKind.FILE_TOO_LARGE, cells.line(), "the file passes the limit of " + limit + ". " + remedy);
    }

    /** The exception for one bad cell. The message continues {@code therms is "x", }. */
    public BadRowException bad(String column, ProblemKind kind, String message) {
        return fault(kind, column + " is " + CellText.quoted(cell(place(column))) + ", " + message);
    }

    private BadRowException bad(String column, BadCellException cause) {
        return bad(column, cause.kind(), String.valueOf(cause.getMessage()));
    }

    public BadRowException negative(String column) {
        return bad(column, ProblemKind.NEGATIVE_NUMBER, "which is negative. Give zero or more.");
    }

    private LocalDate day(Column.Type type, Place place) {
        LocalDate known = context.dates().known(type, place.rawIn(cells));
        try {
            return known != null ? known : context.dates().read(type, filled(place), cells.line());
        } catch (BadCellException e) {
            throw bad(place.column().name(), e);
        }
    }

    private BigDecimal decimal(String column, String wrongSigns) {
        Place place = place(column);
        BigDecimal plain = context.decimals().plain(place.rawIn(cells));
        if (plain != null) {
            return plain;
        }
        String text = filled(place);
        try {
            BigDecimal number = context.decimals().number(place.column().type(), text, cells.line());
            for (int at = 0; at < wrongSigns.length(); at++) {
                if (text.indexOf(wrongSigns.charAt(at)) >= 0) {
                    throw bad(
                            column,
                            ProblemKind.BAD_NUMBER,
                            "but " + wrongSigns.charAt(at) + " has no place here. Correct it.");
                }
            }
            return number;
        } catch (BadCellException e) {
            throw bad(column, e);
        }
    }

    private BigDecimal within(String column, BigDecimal limit, BigDecimal number) {
        if (number.abs().compareTo(limit) > 0) {
            throw bad(
                    column,
                    ProblemKind.NUMBER_OUT_OF_RANGE,
                    "which passes the limit of " + Numbers.grouped(limit) + ". Correct it.");
        }
        return number;
    }

    private String filled(Place place) {
        String text = cell(place);
        String column = place.column().name();
        if (text.isEmpty()) {
            throw fault(ProblemKind.MISSING_VALUE, column + " is empty. Fill it in.");
        }
        if (text.equals(FormulaResults.UNCALCULATED)) {
            throw fault(
                    ProblemKind.SPREADSHEET_ERROR,
                    column + " is a formula that was never calculated. Put its value in, or open the workbook in"
                            + " Excel and save it.");
        }
        if (CellText.isSpreadsheetError(text)) {
            throw bad(
                    column,
                    ProblemKind.SPREADSHEET_ERROR,
                    "which a spreadsheet left in place of a value. Put the value in.");
        }
        return text;
    }

    private String cell(Place place) {
        String text = place.in(cells);
        if (text.length() > Limits.CELL_CHARS) {
            throw new BadFileException(
                    ProblemKind.CELL_TOO_LONG,
                    cells.line(),
                    place.column().name() + " passes the limit of " + Numbers.grouped(Limits.CELL_CHARS)
                            + " characters. Shorten it, or look for a stray quote.");
        }
        // Databases export an empty cell as NULL. In a required column, that word may be a name.
        return !place.column().required() && CellText.isExportedNull(text) ? "" : text;
    }

    private Place place(String column) {
        Place place = context.places().get(column);
        if (place == null) {
            throw new IllegalArgumentException(column + " is not among the columns declared for " + context.file());
        }
        return place;
    }
}
