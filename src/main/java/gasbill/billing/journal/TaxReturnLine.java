package gasbill.billing.journal;

import gasbill.billing.journal.Totals.Measure;
import gasbill.billing.reference.TaxTable;
import gasbill.billing.value.Money;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * One tax of one area in a month's return. Credits and rebills count in the month that issued them.
 *
 * @param gross the charges, with any tax that this one is also due on
 * @param amount what was charged, which the journal has as payable
 * @param gas what a rate for each therm was charged on
 * @param inRates about how much the rates include, which is never charged or posted
 */
public record TaxReturnLine(
        String state, String area, String tax, Money gross, Money taxable, Money amount, Therms gas, Money inRates) {
    /** In the order of state, area and tax. */
    public static List<TaxReturnLine> of(Totals totals, TaxTable taxes) {
        Map<List<String>, Map<Measure, BigDecimal>> byTax =
                new TreeMap<>(Comparator.comparing(name -> String.join("\t", name)));
        Set<Measure> measures =
                EnumSet.of(Measure.TAX, Measure.TAX_GROSS, Measure.TAX_TAXABLE, Measure.TAX_GAS, Measure.TAX_IN_RATES);
        totals.sums().forEach((key, sum) -> {
            if (measures.contains(key.measure())) {
                byTax.computeIfAbsent(
                                List.of(key.of(), TaxKeys.area(key), TaxKeys.title(key)),
                                name -> new EnumMap<>(Measure.class))
                        .merge(key.measure(), sum, BigDecimal::add);
            }
        });
        List<TaxReturnLine> lines = new ArrayList<>();
        byTax.forEach((name, sums) -> {
            Function<Measure, Money> dollars = measure -> Money.of(sums.getOrDefault(measure, BigDecimal.ZERO));
            lines.add(new TaxReturnLine(
                    name.get(0),
                    taxes.asWritten(name.get(0), name.get(1)),
                    name.get(2),
                    dollars.apply(Measure.TAX_GROSS),
                    dollars.apply(Measure.TAX_TAXABLE),
                    dollars.apply(Measure.TAX),
                    new Therms(sums.getOrDefault(Measure.TAX_GAS, BigDecimal.ZERO)),
                    dollars.apply(Measure.TAX_IN_RATES)));
        });
        return lines;
    }

    /** What was exempt, untaxed, or above a cap. */
    public Money exempt() {
        return gross.minus(taxable);
    }
}
