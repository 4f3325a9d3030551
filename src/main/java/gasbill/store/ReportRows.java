package gasbill.store;

import gasbill.billing.invoice.Invoice;
import gasbill.billing.invoice.Line;
import gasbill.billing.ledger.Statement;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Numbers;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A statement's invoices and lines as the text that the SQL views read, since a view cannot decode a bill. The
 * views pick each cell by its place, so a new one goes at the end of its row.
 */
public final class ReportRows {
    /** What a line has in common with the same line of other bills. */
    record LineTerms(
            int invoiceNumber,
            String code,
            String description,
            String unit,
            BigDecimal rate,
            String source,
            @Nullable LocalDate effective) {
        @Nullable
        String[] cells() {
            return new @Nullable String[] {
                Integer.toString(invoiceNumber),
                code,
                description,
                unit,
                rate.toPlainString(),
                source,
                Objects.toString(effective, null)
            };
        }
    }

    final @Nullable String[][] invoices;
    final List<LineTerms> terms = new ArrayList<>();
    final List<String> quantities = new ArrayList<>();
    final List<String> amounts = new ArrayList<>();

    public ReportRows(AccountMonth month) {
        this(month.invoices(), month.second() == null ? null : month.statement());
    }

    public ReportRows(List<Invoice> billed) {
        this(billed, null);
    }

    /** @param earlier the first of two statements. The views date every other invoice by the account's last statement. */
    private ReportRows(List<Invoice> billed, @Nullable Statement earlier) {
        invoices = new String[billed.size()][];
        for (int n = 0; n < invoices.length; n++) {
            invoices[n] = cellsOf(
                    billed.get(n),
                    earlier != null && n < earlier.invoices().size()
                            ? earlier.dates().billDate()
                            : null);
            for (Line line : billed.get(n).lines()) {
                terms.add(new LineTerms(
                        n + 1,
                        line.code(),
                        line.description(),
                        line.unit().codeIn(billed.get(n).unit()),
                        line.rate(),
                        line.source(),
                        line.effective()));
                quantities.add(Numbers.plain(line.reportedQuantity()));
                amounts.add(line.amount().toString());
            }
        }
    }

    /** Whether these have every stored cell. The stored rows may lack the cells that a later release added. */
    public boolean agreeWith(ViewArrays.Cells stored) {
        return startWith(invoices, stored.invoices())
                && startWith(cellsOf(terms), stored.terms())
                && quantities.equals(stored.quantities())
                && amounts.equals(stored.amounts());
    }

    static @Nullable String[][] cellsOf(List<LineTerms> terms) {
        return terms.stream().map(LineTerms::cells).toArray(String[][]::new);
    }

    private static @Nullable String[] cellsOf(Invoice invoice, @Nullable LocalDate billDate) {
        BillingPeriod period = invoice.period();
        return new @Nullable String[] {
            invoice.id(),
            invoice.kind().code(),
            invoice.schedule(),
            period == null ? null : period.start().toString(),
            period == null ? null : period.end().toString(),
            invoice.therms().toString(),
            invoice.total().toString(),
            invoice.forMonth().toString(),
            invoice.unit().code(),
            invoice.estimated() ? "yes" : null,
            Objects.toString(billDate, null)
        };
    }

    private static boolean startWith(@Nullable String[][] rows, List<List<?>> stored) {
        return rows.length == stored.size()
                && IntStream.range(0, rows.length)
                        .allMatch(n -> Collections.indexOfSubList(Arrays.asList(rows[n]), stored.get(n)) == 0);
    }
}
