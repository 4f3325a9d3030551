package gasbill.store.format;

import static gasbill.store.format.ValueFormat.dateOrNull;
import static gasbill.store.format.ValueFormat.digits;
import static gasbill.store.format.ValueFormat.fraction;
import static gasbill.store.format.ValueFormat.text;

import com.google.protobuf.ByteString;
import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Line;
import gasbill.billing.reference.Tax;
import gasbill.billing.value.FeeTerms;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ConcurrentLruCache;

/** Converts an invoice's lines to and from their stored form, which leaves out what a line shares with the one before. */
final class LineFormat {

    private static final int TERMS_REMEMBERED = 1_024;
    private static final ConcurrentLruCache<List<Line>, ByteString> ENCODED_TERMS = new ConcurrentLruCache<>(
            TERMS_REMEMBERED,
            terms -> Stored.LineTerms.newBuilder()
                    .addAllLines(write(terms))
                    .build()
                    .toByteString());
    private static final ConcurrentLruCache<ByteString, List<Line>> DECODED_TERMS = new ConcurrentLruCache<>(
            TERMS_REMEMBERED,
            terms -> read(ValueFormat.parse(Stored.LineTerms.parser(), terms).getLinesList()));

    private LineFormat() {}

    static void writeTo(Stored.Invoice.Builder invoice, List<Line> lines) {
        invoice.setLineTerms(ENCODED_TERMS.get(Lists.map(lines, line -> line.with(Fraction.ONE, Money.ZERO))));
        Fraction before = null;
        for (Line line : lines) {
            invoice.addQuantities(
                            line.quantity().equals(before)
                                    ? ""
                                    : line.quantity().toString())
                    .addAmounts(line.amount().cents());
            before = line.quantity();
        }
    }

    static List<Line> readFrom(Stored.Invoice invoice) {
        if (invoice.getWholeLinesCount() > 0) {
            return read(invoice.getWholeLinesList());
        }
        List<Line> lines = new ArrayList<>(invoice.getAmountsCount());
        Fraction quantity = Fraction.ONE;
        for (Line terms : DECODED_TERMS.get(invoice.getLineTerms())) {
            String text = invoice.getQuantities(lines.size());
            quantity = text.isEmpty() ? quantity : fraction(text);
            lines.add(terms.with(quantity, new Money(invoice.getAmounts(lines.size()))));
        }
        return lines;
    }

    static List<Stored.Line> write(List<Line> lines) {
        List<Stored.Line> stored = new ArrayList<>(lines.size());
        Line before = null;
        for (Line line : lines) {
            stored.add(write(line, before));
            before = line;
        }
        return stored;
    }

    static List<Line> read(List<Stored.Line> stored) {
        List<Line> lines = new ArrayList<>(stored.size());
        for (Stored.Line line : stored) {
            lines.add(read(line, lines.isEmpty() ? null : lines.get(lines.size() - 1)));
        }
        return lines;
    }

    private static Stored.Line write(Line line, @Nullable Line before) {
        var out = Stored.Line.newBuilder()
                .setRider(line.detail().rider())
                .setBlock(line.detail().block())
                .setGasDay(digits(line.detail().gasDay()))
                .setDescription(line.description())
                .setRate(text(line.rate()))
                .setShare(text(line.share()))
                .setUntaxed(line.detail().fee().untaxed())
                .setLedgerAccount(line.detail().fee().ledgerAccount())
                .setAmount(line.amount().cents());
        if (before == null || line.kind() != before.kind()) {
            out.setKind(line.kind().code());
        }
        if (before == null || !line.quantity().equals(before.quantity())) {
            out.setQuantity(text(line.quantity()));
        }
        if (before == null || line.unit() != before.unit()) {
            out.setUnit(line.unit().code());
        }
        if (before == null || !line.source().equals(before.source())) {
            out.setSource(line.source());
        }
        if (before == null || !Objects.equals(line.effective(), before.effective())) {
            out.setEffective(digits(line.effective()));
        }
        Tax.Label tax = line.detail().tax();
        if (tax != null) {
            out.setTax(Stored.TaxLabel.newBuilder()
                    .setArea(tax.area())
                    .setCode(tax.code())
                    .setName(tax.name()));
        }
        return out.build();
    }

    private static Line read(Stored.Line in, @Nullable Line before) {
        Stored.TaxLabel tax = in.getTax();
        return new Line(
                before == null || in.hasKind() ? ChargeKind.ofCode(in.getKind()) : before.kind(),
                new Line.Detail(
                        in.getRider(),
                        in.getBlock(),
                        dateOrNull(in.getGasDay()),
                        in.hasTax() ? new Tax.Label(tax.getArea(), tax.getCode(), tax.getName()) : null,
                        new FeeTerms(in.getUntaxed(), in.getLedgerAccount())),
                in.getDescription(),
                before == null || in.hasQuantity() ? fraction(in.getQuantity()) : before.quantity(),
                before == null || in.hasUnit() ? Line.Unit.ofCode(in.getUnit()) : before.unit(),
                new BigDecimal(in.getRate()),
                fraction(in.getShare()),
                new Money(in.getAmount()),
                before == null || in.hasSource() ? in.getSource() : before.source(),
                before == null || in.hasEffective() ? dateOrNull(in.getEffective()) : before.effective());
    }
}
