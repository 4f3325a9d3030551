package gasbill.output.file;

import gasbill.billing.value.Money;
import gasbill.billing.value.TextBuffer;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Rows of CSV, built in memory. Cells are typed, so that text can be made inert while negative amounts stay numbers. */
public final class Csv {
    private final TextBuffer rows = new TextBuffer(4096);
    private boolean inRow;

    public static Csv withHeader(String columns) {
        Csv csv = new Csv();
        csv.rows.text(columns).ascii('\n');
        return csv;
    }

    /** Text that a spreadsheet would run as a formula gets an apostrophe in front. */
    public Csv text(String value) {
        String inert = startsFormula(value) ? "'" + value : value;
        if (!cell().plain(inert)) {
            boolean quoted = inert.chars().anyMatch(c -> ",;\"\r\n".indexOf(c) >= 0);
            rows.text(quoted ? '"' + inert.replace("\"", "\"\"") + '"' : inert);
        }
        return this;
    }

    public Csv number(BigDecimal value) {
        cell().decimal(value);
        return this;
    }

    public Csv number(long value) {
        cell().number(value);
        return this;
    }

    public Csv money(Money value) {
        cell().scaled(value.cents(), 2);
        return this;
    }

    /** With three decimals, or more if it has them. */
    public Csv therms(Therms value) {
        return number(value.value().setScale(Math.max(3, value.value().scale())));
    }

    public Csv date(@Nullable LocalDate value) {
        return text(value == null ? "" : value.toString());
    }

    public void endRow() {
        rows.ascii('\n');
        inRow = false;
    }

    public byte[] bytes() {
        return rows.toBytes();
    }

    private TextBuffer cell() {
        if (inRow) {
            rows.ascii(',');
        }
        inRow = true;
        return rows;
    }

    private static boolean startsFormula(String value) {
        return !value.isEmpty()
                && switch (value.charAt(0)) {
                    case '=', '+', '-', '@', '\t', '\r' -> true;
                    default -> false;
                };
    }
}
