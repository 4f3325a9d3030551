package gasbill.job.step;

import gasbill.billing.Bill;
import gasbill.billing.result.CrossAccountData;
import gasbill.billing.switching.StateSales;
import gasbill.billing.value.Therms;
import gasbill.store.Bills;
import gasbill.store.LinkedAccountQueries;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Adds up a state's sales for the switching charges that ask, corrections to that month included. */
final class SalesTotals {
    private final MonthRun run;
    private final Map<YearMonth, List<Bills.Sales>> billed = new HashMap<>();

    SalesTotals(MonthRun run) {
        this.run = run;
    }

    CrossAccountData factsFor(Bill bill) {
        return new CrossAccountData(
                bill.crossAccount().sales().stream()
                        .map(asked -> of(asked.state(), asked.month()))
                        .toList(),
                List.of());
    }

    private StateSales of(String state, YearMonth month) {
        Therms therms = Therms.ZERO;
        long held = 0;
        for (Bills.Sales sales : billed.computeIfAbsent(
                month, key -> run.billedMonths().store(key).bills().sales(key))) {
            if (sales.state().equals(state)) {
                therms = therms.plus(sales.therms());
                boolean onSales =
                        !sales.schedule().isEmpty() && !run.reference().book().isTransport(sales.schedule());
                held += onSales ? sales.held() : 0;
            }
        }
        for (YearMonth later = month.plusMonths(1); !later.isAfter(run.month()); later = later.plusMonths(1)) {
            for (LinkedAccountQueries.Row change :
                    run.billedMonths().store(later).links().of(later, LinkedAccountQueries.Kind.SALES_CHANGE)) {
                therms = change.forMonth().equals(month) && change.target().equals(state)
                        ? therms.plus(change.therms())
                        : therms;
            }
        }
        return new StateSales(state, month, therms, held);
    }
}
