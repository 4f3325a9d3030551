package gasbill.store.format;

import static gasbill.store.format.ValueFormat.digits;
import static gasbill.store.format.ValueFormat.fraction;
import static gasbill.store.format.ValueFormat.month;
import static gasbill.store.format.ValueFormat.period;
import static gasbill.store.format.ValueFormat.text;
import static gasbill.store.format.ValueFormat.therms;

import gasbill.billing.invoice.Invoice;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Lists;

/** Converts invoices to and from their stored form. */
public final class InvoiceFormat {

    private InvoiceFormat() {}

    static Stored.Invoice write(Invoice invoice) {
        var out = Stored.Invoice.newBuilder()
                .setId(invoice.id())
                .setKind(invoice.kind().code())
                .setSubject(invoice.subject().code())
                .setForMonth(digits(invoice.forMonth()))
                .setSchedule(invoice.schedule())
                .setTherms(text(invoice.therms()))
                .setEstimated(invoice.estimated())
                .setUnit(invoice.unit().stored())
                .setFactor(text(invoice.factor()));
        invoice.skipped().forEach(month -> out.addSkippedMonths(digits(month)));
        LineFormat.writeTo(out, invoice.lines());
        out.addAllIncludedTaxes(LineFormat.write(invoice.includedTaxes()));
        BillingPeriod period = invoice.period();
        return (period == null ? out : out.setStart(digits(period.start())).setEnd(digits(period.end()))).build();
    }

    public static Invoice read(Stored.Invoice in) {
        return new Invoice(
                in.getId(),
                Invoice.Kind.ofCode(in.getKind()),
                Invoice.Kind.ofCode(in.getSubject()),
                month(in.getForMonth()),
                in.getSchedule(),
                in.getStart() == 0 ? null : period(in.getStart(), in.getEnd()),
                therms(in.getTherms()),
                in.getEstimated(),
                fraction(in.getFactor()),
                LineFormat.readFrom(in),
                Lists.map(in.getSkippedMonthsList(), ValueFormat::month),
                GasUnit.ofCode(in.getUnit()),
                LineFormat.read(in.getIncludedTaxesList()));
    }
}
