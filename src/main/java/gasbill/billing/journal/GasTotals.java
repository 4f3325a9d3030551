package gasbill.billing.journal;

import gasbill.billing.invoice.Invoice;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Numbers;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Gas added up within each unit, since unlike units have no sum. */
public record GasTotals(SortedMap<GasUnit, Therms> byUnit) {

    /** For a measure whose keys have the unit as their detail. */
    public static GasTotals of(Totals totals, Totals.Measure measure, Predicate<Totals.Key> wanted) {
        SortedMap<GasUnit, Therms> byUnit = new TreeMap<>();
        totals.sums().forEach((key, sum) -> {
            if (key.measure() == measure && wanted.test(key)) {
                byUnit.merge(GasUnit.ofCode(key.detail()), new Therms(sum), Therms::plus);
            }
        });
        return new GasTotals(byUnit);
    }

    public static GasTotals billedIn(Totals totals) {
        return of(totals, Totals.Measure.THERMS, key -> true);
    }

    public static GasTotals of(List<Invoice> invoices) {
        SortedMap<GasUnit, Therms> byUnit = new TreeMap<>();
        invoices.forEach(invoice -> byUnit.merge(invoice.unit(), invoice.gasBilled(), Therms::plus));
        return new GasTotals(byUnit);
    }

    /** At least one, so that a table of no gas still has its column. */
    public List<GasUnit> units() {
        return byUnit.isEmpty() ? List.of(GasUnit.THERM) : List.copyOf(byUnit.keySet());
    }

    public Therms in(GasUnit unit) {
        return byUnit.getOrDefault(unit, Therms.ZERO);
    }

    public boolean isZero() {
        return byUnit.values().stream().allMatch(Therms::isZero);
    }

    /** The heading of a column whose cells are parts of this gas. */
    public String heading() {
        return byUnit.size() > 1 ? "Gas" : units().get(0).heading();
    }

    /** A cell of that column, in whole units. It names them wherever the heading does not. */
    public String cell(GasTotals part) {
        if (part.byUnit.isEmpty()) {
            return "0";
        }
        boolean asHeaded = byUnit.size() <= 1 && part.units().equals(units());
        return part.units().stream()
                .map(unit -> {
                    BigDecimal whole = part.in(unit).exact().round(0);
                    return asHeaded ? Numbers.grouped(whole) : unit.of(whole);
                })
                .collect(Collectors.joining(", "));
    }

    /** Without signs: {@code 50 therms and 30 ccf}. */
    public String inWords() {
        return units().stream().map(unit -> unit.of(in(unit).abs())).collect(Collectors.joining(" and "));
    }
}
