package gasbill.billing.journal;

import gasbill.billing.deferral.Accrual;
import gasbill.billing.deferral.GasCostEntry;
import java.util.List;

/** All that a month's journal is made from. */
public record MonthBooks(Totals totals, List<Accrual> decoupling, List<GasCostEntry> gasCost) {
    /** Without the balancing accounts, which post to no customer's account and to no cash. */
    public static MonthBooks of(Totals totals) {
        return new MonthBooks(totals, List.of(), List.of());
    }
}
