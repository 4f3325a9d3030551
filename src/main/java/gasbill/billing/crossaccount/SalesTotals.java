package gasbill.billing.crossaccount;

import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.Bill;
import gasbill.billing.result.CrossAccountData;
import gasbill.billing.switching.StateSales;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Therms;
import java.time.YearMonth;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Adds up a state's sales in a month for the switching charges that ask, with later corrections to that month. */
public final class SalesTotals {

    private final BillIndex bills;
    private final ReferenceData reference;
    private final Map<YearMonth, List<BillIndex.Sales>> billed = new HashMap<>();

    public SalesTotals(BillIndex bills, ReferenceData reference) {
        this.bills = bills;
        this.reference = reference;
    }

    public CrossAccountData dataFor(Bill bill) {
        List<StateSales> asked = bill.crossAccount().sales();
        return asked.stream().anyMatch(this::isIncomplete)
                ? new CrossAccountData(
                        Lists.map(asked, sales -> new StateSales(sales.state(), sales.month(), null, 0)),
                        List.of(),
                        true)
                : new CrossAccountData(Lists.map(asked, sales -> of(sales.state(), sales.month())), List.of());
    }

    /** A transportation account counts too, since it may buy sales gas. */
    private boolean isIncomplete(StateSales asked) {
        return billed.computeIfAbsent(asked.month(), bills::sales).stream()
                .anyMatch(sales ->
                        sales.state().equals(asked.state()) && !sales.schedule().isEmpty() && sales.waiting() > 0);
    }

    private StateSales of(String state, YearMonth month) {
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
        return units.size() > 1
                ? new StateSales(state, month, Therms.ZERO, held, true)
                : new StateSales(state, month, therms, held);
    }
}
