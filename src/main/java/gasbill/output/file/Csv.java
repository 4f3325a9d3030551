package gasbill.output.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import gasbill.billing.value.Money;
import gasbill.billing.value.Numbers;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** Writes rows of CSV. Cells are typed, so that text can be made inert while negative amounts stay numbers. */
public final class Csv {
    // A format locks while it prints, so no two writers share one.
    private final CSVFormat quotedIfNeeded = CSVFormat.DEFAULT.builder().get();
    private final CSVFormat quoted =
            CSVFormat.DEFAULT.builder().setQuoteMode(QuoteMode.ALL).get();

    /** Most text repeats from row to row, so whether it needs quotes is worked out once. */
    private final Map<String, String> cells = new HashMap<>();

    private final StringBuilder rows = new StringBuilder();
    private boolean inRow;

    public static Csv withHeader(String columns) {
        Csv csv = new Csv();
        Stream.of(columns.split(",")).forEach(csv::text);
        csv.endRow();
        return csv;
    }

    /**
     * Text that a spreadsheet would run as a formula gets an apostrophe in front. Text with a semicolon is quoted, since
     * a European spreadsheet would start a cell there.
     */
    public Csv text(String value) {
        return cell(cells.computeIfAbsent(value, this::quote));
    }

    public Csv number(BigDecimal value) {
        return cell(Numbers.plain(value));
    }

    public Csv number(long value) {
        return number(BigDecimal.valueOf(value));
    }

    public Csv money(Money value) {
        return number(value.toDecimal());
    }

    /** Writes three decimals, or more if the quantity has them. */
    public Csv therms(Therms value) {
        return number(value.value().setScale(Math.max(3, value.value().scale())));
    }

    public Csv date(@Nullable LocalDate value) {
        return cell(value == null ? "" : value.toString());
    }

    public void endRow() {
        rows.append('\n');
        inRow = false;
    }

    public byte[] bytes() {
        return rows.toString().getBytes(UTF_8);
    }

    private String quote(String text) {
        StringBuilder cell = new StringBuilder();
        if (!text.isEmpty()) {
            CSVFormat format = text.indexOf(';') < 0 ? quotedIfNeeded : quoted;
            Uncheck.run(() -> format.print(startsFormula(text) ? "'" + text : text, cell, true));
        }
        return cell.toString();
    }

    private Csv cell(String cell) {
        if (inRow) {
            rows.append(',');
        }
        rows.append(cell);
        inRow = true;
        return this;
    }

    private static boolean startsFormula(String value) {
        return !value.isEmpty() && "=+-@\t\r".indexOf(value.charAt(0)) >= 0;
    }
}
