package gasbill.store.pack;

import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.invoice.Line;
import java.util.ArrayList;
import java.util.List;

/** Invoices and their lines as two small tables, one row to a line of text, which the SQL views take apart. */
final class InvoiceFormat {
    private InvoiceFormat() {}

    static void write(List<Invoice> invoices, Pack heads, Pack lines) {
        int number = 0;
        for (Invoice invoice : invoices) {
            number++;
            heads.text(invoice.id())
                    .text(invoice.kind().name())
                    .text(invoice.subject().name())
                    .month(invoice.forMonth());
            heads.text(invoice.schedule())
                    .period(invoice.period())
                    .therms(invoice.therms())
                    .exact(invoice.factor());
            heads.cents(invoice.total()).number(invoice.lines().size()).endRow();
            for (Line line : invoice.lines()) {
                lines.number(number)
                        .text(line.code())
                        .text(line.description())
                        .exact(line.quantity())
                        .text(line.unit().name());
                lines.decimal(line.rate())
                        .exact(line.share())
                        .cents(line.amount())
                        .text(line.source())
                        .date(line.effective());
                lines.endRow();
            }
        }
    }

    static List<Invoice> read(int count, Unpack heads, Unpack lines) {
        List<Invoice> invoices = new ArrayList<>(count);
        for (int n = 0; n < count; n++) {
            invoices.add(new Invoice(
                    heads.text(),
                    Invoice.Kind.valueOf(heads.text()),
                    Invoice.Kind.valueOf(heads.text()),
                    heads.month(),
                    heads.text(),
                    heads.periodOrNull(),
                    heads.therms(),
                    heads.exact(),
                    lines(heads, lines)));
        }
        return invoices;
    }

    /** The total and each line's invoice number are stored for the views alone. */
    private static List<Line> lines(Unpack heads, Unpack in) {
        heads.cents();
        int count = heads.count();
        // Before the lines, since in a restatement they follow in the same text.
        heads.endRow();
        List<Line> lines = new ArrayList<>();
        for (int left = count; left > 0; left--) {
            in.count();
            String code = in.text();
            ChargeKind kind = ChargeKind.ofCode(code);
            String description = in.text();
            lines.add(new Line(
                    kind,
                    kind == ChargeKind.RIDER ? new Line.Detail(ChargeKind.riderOf(code), 0, null) : Line.Detail.NONE,
                    description,
                    in.exact(),
                    Line.Unit.valueOf(in.text()),
                    in.decimal(),
                    in.exact(),
                    in.cents(),
                    in.text(),
                    in.dateOrNull()));
            in.endRow();
        }
        return lines;
    }
}
