package gasbill.billing.crossaccount;

import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.Bill;
import gasbill.billing.result.CrossAccountData;
import gasbill.billing.switching.StateSales;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.billing.value.Therms;
import java.time.YearMonth;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Adds up a state's sales in a month for the switching charges that ask, with later corrections to that month. */
public final class SalesTotals {

    private final BillIndex bills;
    private final ReferenceData reference;
    private final Map<YearMonth, List<BillIndex.Sales>> billed = new HashMap<>();
    private final Map<YearMonth, Function<String, Money>> recoveredIn = new HashMap<>();

    public SalesTotals(BillIndex bills, ReferenceData reference) {
        this.bills = bills;
        this.reference = reference;
    }

    public CrossAccountData dataFor(Bill bill) {
        List<StateSales> asked = bill.crossAccount().sales();
        return asked.stream().anyMatch(this::isIncomplete)
                ? new CrossAccountData(Lists.map(asked, StateSales::unanswered), List.of(), true)
                : new CrossAccountData(Lists.map(asked, this::answer), List.of());
    }

    /** A transportation account counts too, since it may buy sales gas. */
    private boolean isIncomplete(StateSales asked) {
        return billed.computeIfAbsent(asked.month(), bills::sales).stream()
                .anyMatch(sales ->
                        sales.state().equals(asked.state()) && !sales.schedule().isEmpty() && sales.waiting() > 0);
    }

    private StateSales answer(StateSales asked) {
        String state = asked.state();
        YearMonth month = asked.month();
        Therms therms = Therms.ZERO;
        long held = 0;
        Set<GasUnit> units = EnumSet.noneOf(GasUnit.class);
        for (BillIndex.Sales sales : billed.computeIfAbsent(month, bills::sales)) {
            if (sales.state().equals(state)) {
                therms = therms.plus(sales.therms());
                boolean onSales =
                        !sales.schedule().isEmpty() && !reference.book().isTransport(sales.schedule());
                held += onSales ? sales.held() : 0;
                if (!sales.therms().isZero()) {
                    units.add(reference.book().unitOf(sales.schedule()));
                }
            }
        }
        for (YearMonth later = month.plusMonths(1); !later.isAfter(reference.month()); later = later.plusMonths(1)) {
            for (AccountLink change : bills.links(later, AccountLink.Kind.SALES_CHANGE)) {
                if (change.forMonth().equals(month) && change.target().equals(state)) {
                    therms = therms.plus(change.therms());
                }
            }
        }
        Money recovered = asked.recovered() == null
                ? null
                : recoveredIn
                        .computeIfAbsent(month, each -> bills.gasCostRecovered(each, reference))
                        .apply(state);
        return new StateSales(state, month, units.size() > 1 ? Therms.ZERO : therms, held, units.size() > 1, recovered);
    }
}
