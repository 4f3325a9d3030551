package gasbill.output.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import gasbill.billing.value.Money;
import gasbill.billing.value.Therms;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;

/** Writes rows of CSV. Cells are typed, so that text can be made inert while negative amounts stay numbers. */
public final class Csv {
    private static final CSVFormat QUOTED_IF_NEEDED =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
    private static final CSVFormat QUOTED =
            QUOTED_IF_NEEDED.builder().setQuoteMode(QuoteMode.ALL).get();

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
        return cell(startsFormula(value) ? "'" + value : value, value.indexOf(';') < 0 ? QUOTED_IF_NEEDED : QUOTED);
    }

    public Csv number(BigDecimal value) {
        return cell(value.toPlainString(), QUOTED_IF_NEEDED);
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
        return text(value == null ? "" : value.toString());
    }

    public void endRow() {
        rows.append(QUOTED_IF_NEEDED.getRecordSeparator());
        inRow = false;
    }

    public byte[] bytes() {
        return rows.toString().getBytes(UTF_8);
    }

    private Csv cell(String value, CSVFormat format) {
        try {
            format.print(value, rows, !inRow);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        inRow = true;
        return this;
    }

    private static boolean startsFormula(String value) {
        return !value.isEmpty() && "=+-@\t\r".indexOf(value.charAt(0)) >= 0;
    }
}
