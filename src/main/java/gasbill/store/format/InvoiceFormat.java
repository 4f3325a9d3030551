package gasbill.store.format;

import static gasbill.store.format.ValueFormat.dateOrNull;
import static gasbill.store.format.ValueFormat.digits;
import static gasbill.store.format.ValueFormat.fraction;
import static gasbill.store.format.ValueFormat.month;
import static gasbill.store.format.ValueFormat.period;
import static gasbill.store.format.ValueFormat.text;
import static gasbill.store.format.ValueFormat.therms;

import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.invoice.Line;
import gasbill.billing.reference.Tax;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import java.math.BigDecimal;

/** Invoices and their lines. */
final class InvoiceFormat {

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
        invoice.lines().forEach(line -> out.addLines(write(line)));
        invoice.includedTaxes().forEach(line -> out.addIncludedTaxes(write(line)));
        BillingPeriod period = invoice.period();
        return (period == null ? out : out.setStart(digits(period.start())).setEnd(digits(period.end()))).build();
    }

    static Invoice read(Stored.Invoice in) {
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
                Lists.map(in.getLinesList(), InvoiceFormat::read),
                Lists.map(in.getSkippedMonthsList(), ValueFormat::month),
                GasUnit.ofCode(in.getUnit()),
                Lists.map(in.getIncludedTaxesList(), InvoiceFormat::read));
    }

    private static Stored.Line.Builder write(Line line) {
        var out = Stored.Line.newBuilder()
                .setKind(line.kind().code())
                .setRider(line.detail().rider())
                .setBlock(line.detail().block())
                .setGasDay(digits(line.detail().gasDay()))
                .setDescription(line.description())
                .setQuantity(text(line.quantity()))
                .setUnit(line.unit().code())
                .setRate(text(line.rate()))
                .setShare(text(line.share()))
                .setAmount(line.amount().cents())
                .setSource(line.source())
                .setEffective(digits(line.effective()));
        Tax.Label tax = line.detail().tax();
        return tax == null
                ? out
                : out.setTax(Stored.TaxLabel.newBuilder()
                        .setArea(tax.area())
                        .setCode(tax.code())
                        .setName(tax.name()));
    }

    private static Line read(Stored.Line in) {
        Stored.TaxLabel tax = in.getTax();
        return new Line(
                ChargeKind.ofCode(in.getKind()),
                new Line.Detail(
                        in.getRider(),
                        in.getBlock(),
                        dateOrNull(in.getGasDay()),
                        in.hasTax() ? new Tax.Label(tax.getArea(), tax.getCode(), tax.getName()) : null),
                in.getDescription(),
                fraction(in.getQuantity()),
                Line.Unit.ofCode(in.getUnit()),
                new BigDecimal(in.getRate()),
                fraction(in.getShare()),
                new Money(in.getAmount()),
                in.getSource(),
                dateOrNull(in.getEffective()));
    }
}
