package gasbill.store;

import gasbill.billing.invoice.Invoice;
import gasbill.billing.invoice.Line;
import gasbill.billing.value.BillingPeriod;
import java.sql.Array;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A bill's invoices and lines as the rows of text that the SQL views read, since a view cannot decode the bill itself.
 * The views pick each cell by its place, so a new one goes at the end of its row.
 */
public final class ReportRows {

    final @Nullable String[][] invoices;
    final @Nullable String[][] lines;

    private ReportRows(@Nullable String[][] invoices, @Nullable String[][] lines) {
        this.invoices = invoices;
        this.lines = lines;
    }

    public static ReportRows of(List<Invoice> invoices) {
        List<@Nullable String[]> invoiceRows = new ArrayList<>();
        List<@Nullable String[]> lineRows = new ArrayList<>();
        for (Invoice invoice : invoices) {
            BillingPeriod period = invoice.period();
            invoiceRows.add(new @Nullable String[] {
                invoice.id(),
                invoice.kind().code(),
                invoice.schedule(),
                period == null ? null : period.start().toString(),
                period == null ? null : period.end().toString(),
                invoice.therms().toString(),
                invoice.total().toString(),
                invoice.forMonth().toString()
            });
            String number = Integer.toString(invoiceRows.size());
            for (Line line : invoice.lines()) {
                lineRows.add(new @Nullable String[] {
                    number,
                    line.code(),
                    line.description(),
                    line.reportedQuantity().toPlainString(),
                    line.unit().code(),
                    line.rate().toPlainString(),
                    line.amount().toString(),
                    line.source(),
                    Objects.toString(line.effective(), null)
                });
            }
        }
        return new ReportRows(invoiceRows.toArray(String[][]::new), lineRows.toArray(String[][]::new));
    }

    static ReportRows read(ResultSet row) throws SQLException {
        return new ReportRows(table(row.getArray("invoices")), table(row.getArray("lines")));
    }

    /** Whether these have every cell of the stored rows, which may lack the cells that a later release added. */
    public boolean agreeWith(ReportRows stored) {
        return startWith(invoices, stored.invoices) && startWith(lines, stored.lines);
    }

    private static boolean startWith(@Nullable String[][] rows, @Nullable String[][] stored) {
        return rows.length == stored.length
                && IntStream.range(0, rows.length)
                        .allMatch(n -> Arrays.equals(Arrays.copyOf(rows[n], stored[n].length), stored[n]));
    }

    /** H2 gives each row as an SQL array, and PostgreSQL as a Java one. */
    private static @Nullable String[][] table(Array array) throws SQLException {
        List<String[]> rows = new ArrayList<>();
        for (Object row : (Object[]) array.getArray()) {
            Object[] cells = (Object[]) (row instanceof Array nested ? nested.getArray() : row);
            rows.add(Arrays.copyOf(cells, cells.length, String[].class));
        }
        return rows.toArray(String[][]::new);
    }
}
