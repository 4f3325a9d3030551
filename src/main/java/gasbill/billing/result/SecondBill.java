package gasbill.billing.result;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.AccountRow;
import gasbill.billing.account.Charge;
import gasbill.billing.account.GasDay;
import gasbill.billing.account.Usage;
import gasbill.billing.value.Lists;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/**
 * What tells a month's second bill from its first, so that a correction restates each as it was made.
 *
 * @param from the first day of its gas, or the end of service if it had none
 */
public record SecondBill(LocalDate from, LocalDate billDate, List<Charge> charges) {
    public SecondBill {
        charges = List.copyOf(charges);
    }

    /** Its own among the month's rows. A meter that was last read before the first bill ended starts early, and runs on past that. */
    public List<Usage> readsIn(List<Usage> month) {
        return Lists.filter(
                month,
                row -> !row.start().isBefore(from)
                        || (row.end().isAfter(from)
                                && month.stream()
                                        .anyMatch(other -> other.end().equals(from) && !other.mayBeOf(row.meter()))));
    }

    /** Those of the month's reads, gas days and charges that are this bill's. */
    public List<AccountRow> rowsIn(AccountInput month) {
        List<AccountRow> rows = new ArrayList<>(readsIn(month.all(Usage.class)));
        if (!rows.isEmpty()) {
            rows.addAll(Lists.filter(month.all(GasDay.class), day -> !day.day().isBefore(from)));
        }
        List<Charge> all = month.all(Charge.class);
        rows.addAll(Lists.without(all, Lists.without(all, charges, Charge::isSameRowAs), Charge::equals));
        return rows;
    }
}
