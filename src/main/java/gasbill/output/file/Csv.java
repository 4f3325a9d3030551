package gasbill.output.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import gasbill.billing.value.Money;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Rows of CSV, built in memory. Cells are typed, so that text can be made inert while negative amounts stay numbers. */
public final class Csv {
    private final StringBuilder rows = new StringBuilder();

    public static Csv withHeader(String columns) {
        Csv csv = new Csv();
        csv.rows.append(columns).append('\n');
        return csv;
    }

    /** Text that a spreadsheet would run as a formula gets an apostrophe in front. */
    public Csv text(String value) {
        String inert = !value.isEmpty() && "=+-@\t\r".indexOf(value.charAt(0)) >= 0 ? "'" + value : value;
        if (inert.indexOf(',') >= 0
                || inert.indexOf('"') >= 0
                || inert.indexOf('\n') >= 0
                || inert.indexOf('\r') >= 0
                || inert.indexOf(';') >= 0) {
            rows.append('"').append(inert.replace("\"", "\"\"")).append("\",");
        } else {
            rows.append(inert).append(',');
        }
        return this;
    }

    public Csv number(BigDecimal value) {
        rows.append(value.toPlainString()).append(',');
        return this;
    }

    public Csv number(long value) {
        rows.append(value).append(',');
        return this;
    }

    public Csv money(Money value) {
        long cents = Math.abs(value.cents());
        rows.append(value.isNegative() ? "-" : "")
                .append(cents / 100)
                .append(cents % 100 < 10 ? ".0" : ".")
                .append(cents % 100)
                .append(',');
        return this;
    }

    /** With three decimals, or more if it has them. */
    public Csv therms(Therms value) {
        return number(value.value().setScale(Math.max(3, value.value().scale())));
    }

    public Csv date(@Nullable LocalDate value) {
        rows.append(value == null ? "" : value.toString()).append(',');
        return this;
    }

    public void endRow() {
        rows.setCharAt(rows.length() - 1, '\n');
    }

    public byte[] bytes() {
        return rows.toString().getBytes(UTF_8);
    }
}
