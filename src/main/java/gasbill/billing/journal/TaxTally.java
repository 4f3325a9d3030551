package gasbill.billing.journal;

import gasbill.billing.account.TaxPlace;
import gasbill.billing.charge.Taxes;
import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.invoice.Line;
import gasbill.billing.journal.Totals.Measure;
import gasbill.billing.reference.Tax;
import gasbill.billing.reference.TaxTable;
import gasbill.billing.result.Bill;
import gasbill.billing.value.Hold;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;

/** Adds up each invoice's taxes, and the charges on which they were or could have been due. One thread uses it at a time. */
final class TaxTally {
    private final TaxTable table;
    private final BiConsumer<Totals.Key, BigDecimal> sums;
    private final Map<Occasion, List<Tax>> due = new HashMap<>();

    private record Occasion(TaxPlace place, LocalDate day) {}

    TaxTally(TaxTable table, BiConsumer<Totals.Key, BigDecimal> sums) {
        this.table = table;
        this.sums = sums;
    }

    void add(Invoice invoice, Bill bill) {
        TaxPlace place = bill.statedBy(invoice).placeOf(invoice).orElse(null);
        if (place == null) {
            return;
        }
        // A restated month was taxed on its own bill date, which is near enough for finding the taxes that it was
        // spared.
        LocalDate day = invoice.forMonth().equals(bill.month())
                ? bill.dates().billDate()
                : invoice.forMonth().plusMonths(1).atDay(1);
        List<Tax> taxes = due.computeIfAbsent(new Occasion(place, day), this::dueOn);
        List<Line> included = invoice.restates() ? Taxes.includedInRestated(invoice, taxes) : invoice.includedTaxes();
        Map<Tax.Label, Money> gross = new HashMap<>(2);
        taxes.forEach(tax -> gross.put(
                tax.label(),
                invoice.totalOf(line -> line.kind() != ChargeKind.TAX
                        || tax.of().contains(line.code())
                        || (tax.grossUp() && labelOf(line, place).equals(tax.label())))));
        for (Line line : Lists.concat(invoice.lines(), included)) {
            if (line.kind() == ChargeKind.TAX) {
                Tax.Label tax = labelOf(line, place);
                boolean charged = included.isEmpty() || !included.contains(line);
                add(
                        charged ? Measure.TAX : Measure.TAX_IN_RATES,
                        charged ? invoice.forMonth() : bill.month(),
                        place,
                        tax,
                        line.amount().toDecimal());
                boolean onGas = line.unit() == Line.Unit.THERM;
                Money taxable = onGas
                        ? invoice.totalOf(each ->
                                each.kind().isTaxed() && !each.detail().fee().untaxed())
                        : line.quantity().roundToCent();
                add(Measure.TAX_TAXABLE, bill.month(), place, tax, taxable.toDecimal());
                if (onGas) {
                    add(
                            Measure.TAX_GAS,
                            bill.month(),
                            place,
                            tax,
                            invoice.gasBilled().value());
                }
                gross.computeIfAbsent(tax, ended -> invoice.totalOf(each -> each.kind() != ChargeKind.TAX));
            }
        }
        gross.forEach((tax, amount) -> add(Measure.TAX_GROSS, bill.month(), place, tax, amount.toDecimal()));
    }

    private List<Tax> dueOn(Occasion occasion) {
        TaxPlace place = occasion.place;
        try {
            return table.due(place.state(), place.city(), place.areas(), occasion.day);
        } catch (Hold circular) {
            // Rating holds any account that such taxes are really due from.
            return List.of();
        }
    }

    private Tax.Label labelOf(Line line, TaxPlace place) {
        return Objects.requireNonNullElseGet(
                line.detail().tax(),
                () -> new Tax.Label(table.spelling(place.state(), place.city()).name(), "", ""));
    }

    private void add(Measure measure, YearMonth month, TaxPlace place, Tax.Label tax, BigDecimal amount) {
        sums.accept(TaxKeys.of(measure, month, place.state(), tax), amount);
    }
}
