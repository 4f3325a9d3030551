package gasbill.input;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import gasbill.billing.value.Numbers;
import gasbill.input.table.Column;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The ways in which people and programs save a table, none of which may change a bill. */
enum Form {
    UTF8_WITH_MARK(file -> file.text = text -> "\uFEFF" + text),
    UTF16_BIG_ENDIAN(file -> file.charset = UTF_16),
    UTF16_WITHOUT_MARK(file -> file.charset = UTF_16LE),
    EXCEL_UNICODE_TEXT(file -> {
        file.charset = UTF_16LE;
        file.separator = "\t";
        file.text = text -> "\uFEFF" + text;
    }),
    WINDOWS_1252(file -> file.charset = Charset.forName("windows-1252")),
    CRLF(file -> file.lineEnd = "\r\n"),
    CR(file -> file.lineEnd = "\r"),
    NO_LAST_LINE_END(file -> file.text = String::stripTrailing),
    TABS(file -> file.separator = "\t"),
    PIPES(file -> file.separator = "|"),
    SEMICOLONS(file -> file.separator = ";"),
    DECIMAL_COMMAS(file -> {
        file.separator = ";";
        file.cells(Form::isNumeric, cell -> cell.replace('.', ','));
    }),
    DECIMAL_COMMAS_AND_POINTS_BETWEEN_THOUSANDS(file -> {
        file.separator = ";";
        file.cells(
                Form::isNumeric,
                cell -> Numbers.grouped(new BigDecimal(cell).add(new BigDecimal("0.0")))
                        .replace('.', '/')
                        .replace(',', '.')
                        .replace('/', ','));
    }),
    SEP_LINE(file -> {
        file.separator = "^";
        file.above = "sep=^\r\n";
    }),
    ALL_QUOTED(file -> file.dress = Saved::quoted),
    LINE_BREAKS_IN_CELLS(
            file -> file.cells(column -> column.type() == Column.Type.TEXT, cell -> cell.replace(" ", "\r\n"))),
    HEADERS_AS_WORDS(
            file -> file.header.replaceAll(name -> " " + name.replace('_', ' ').toUpperCase(Locale.ROOT))),
    COLUMNS_REVERSED(file -> file.allRows().forEach(Collections::reverse)),
    UNKNOWN_COLUMN(file -> {
        file.header.add("Remarks");
        file.rows.forEach(row -> row.add("13/13/13, 4,5"));
    }),
    TRAILING_SEPARATOR(file -> file.allRows().forEach(row -> row.add(""))),
    TRAILING_SEPARATOR_BELOW_THE_HEADER(file -> file.rows.forEach(row -> row.add(""))),
    EMPTY_CELLS_LEFT_OFF(file -> file.text = text -> text.replaceAll("(?m),+$", "")),
    TITLE(file -> file.above = "Export of \"March\", page 1\n\n"),
    EMPTY_ROWS(file -> file.lineEnd = "\n\n,,\n  \n"),
    HEADER_REPEATED(file -> file.rows.add(1, file.header)),
    PADDED(file -> file.dress = cell -> "  " + Saved.quoted(" " + cell + "\u00A0") + " "),
    DATABASE_NULLS(file -> file.rows.forEach(row -> row.replaceAll(cell -> cell.isEmpty() ? "NULL" : cell))),
    IDS_AS_FORMULAS(file -> file.cells(column -> column.name().endsWith("_id"), cell -> "=\"" + cell + "\"")),
    SLASHED_DATES(dates("M/d/uuuu", "M/d/uuuu")),
    DAY_FIRST_DATES(dates("dd/MM/uuuu", "dd/MM/uuuu")),
    ORACLE_DATES(dates("dd-MMM-uu", "MMM-uu")),
    TIMESTAMPS(dates("uuuu-MM-dd '00:00:00'", "uuuu-MM-dd '00:00:00'")),
    DOLLARS(file -> file.cells(
            Form::isMoney,
            cell -> cell.startsWith("-")
                    ? "($" + Numbers.grouped(new BigDecimal(cell).abs()) + ")"
                    : "$" + Numbers.grouped(new BigDecimal(cell)))),
    THOUSANDS(file -> file.cells(Form::isNumeric, cell -> Numbers.grouped(new BigDecimal(cell)))),
    TRAILING_MINUS(file -> file.cells(Form::isNumeric, cell -> cell.replaceFirst("-(.*)", "$1-"))),
    TRAILING_ZEROS(file -> file.cells(Form::isNumeric, cell -> cell + (cell.contains(".") ? "00" : ".00"))),
    PERCENT_SIGNS(file -> file.cellsInRow(
            column -> column.type() == Column.Type.RATE,
            (cell, row) -> row.contains("percent")
                            || file.header.get(row.lastIndexOf(cell)).endsWith("percent")
                    ? cell + "%"
                    : cell)),
    YES_AS_Y(yes("Y")),
    YES_AS_TRUE(yes("TRUE")),
    YES_AS_ONE(yes("1")),
    CODES_IN_THE_OTHER_CASE(file -> {
        file.cells(
                named("state", "schedule", "to_schedule", "sales_schedule", "rider", "group"),
                cell -> cell.toLowerCase(Locale.ROOT));
        file.cells(
                named("unit", "kind", file.kind == FileKind.TAXES ? "city" : ""),
                cell -> cell.toUpperCase(Locale.ROOT));
    }),
    NAME_IN_CAPITALS(file -> file.name = file.name.toUpperCase(Locale.ROOT)),
    GZIP(file -> file.name += ".gz"),
    WORKBOOK(file -> file.name = file.name.replace(".csv", ".xlsx"));

    private final Consumer<Saved> change;

    Form(Consumer<Saved> change) {
        this.change = change;
    }

    void apply(Saved file) {
        change.accept(file);
    }

    private static Consumer<Saved> dates(String days, String months) {
        return file -> {
            file.cells(column -> column.type() == Column.Type.DATE, cell -> written(cell, days));
            file.cells(column -> column.type() == Column.Type.MONTH, cell -> written(cell + "-01", months));
        };
    }

    private static String written(String date, String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.US)
                .format(LocalDate.parse(date))
                .toUpperCase(Locale.ROOT);
    }

    private static Consumer<Saved> yes(String word) {
        return file -> file.cells(column -> true, cell -> cell.equals("yes") ? word : cell);
    }

    private static Predicate<Column> named(String... names) {
        return column -> Set.of(names).contains(column.name());
    }

    private static boolean isNumeric(Column column) {
        return column.type() == Column.Type.NUMBER || column.type() == Column.Type.RATE;
    }

    private static boolean isMoney(Column column) {
        return named(
                        "amount",
                        "opening_balance",
                        "contract_minimum",
                        "reservation_charge",
                        "base_revenue",
                        "deferred_cost",
                        "midpoint",
                        "allowed_per_customer")
                .test(column);
    }
}
