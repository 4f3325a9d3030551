package gasbill.billing.rebill;

import gasbill.billing.month.BillHistory;
import gasbill.billing.result.Bill;
import gasbill.billing.result.CrossAccountData;
import gasbill.billing.result.Restatement;
import gasbill.billing.transport.PoolGas;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One account's closed months as they now stand: each as it was billed, or as it was last restated. */
public record ClosedMonths(
        Map<YearMonth, Restatement> months, Map<YearMonth, PoolGas> poolGas, Map<YearMonth, LocalDate> billDates) {

    /** @param until the first month not read */
    public static ClosedMonths read(
            BillHistory history, String id, YearMonth from, YearMonth until, CrossAccountData latest) {
        Map<YearMonth, Restatement> months = new HashMap<>();
        Map<YearMonth, PoolGas> poolGas = new HashMap<>();
        Map<YearMonth, LocalDate> billDates = new HashMap<>();
        for (YearMonth month = from; month.isBefore(until); month = month.plusMonths(1)) {
            history.find(month, id).ifPresent(closed -> {
                Bill bill = closed.bill();
                billDates.put(bill.month(), bill.dates().billDate());
                closed.months().forEach(stated -> months.put(stated.month(), stated));
                bill.crossAccount().poolGas().forEach(gas -> poolGas.put(gas.month(), gas));
            });
        }
        latest.poolGas().forEach(gas -> poolGas.put(gas.month(), gas));
        return new ClosedMonths(months, poolGas, billDates);
    }

    /** These, and then the issued bill of the month in hand. */
    ClosedMonths followedBy(Bill issued) {
        Map<YearMonth, Restatement> stated = new HashMap<>(months);
        issued.months().forEach(each -> stated.put(each.month(), each));
        Map<YearMonth, LocalDate> dates = new HashMap<>(billDates);
        dates.put(issued.month(), issued.dates().billDate());
        return new ClosedMonths(stated, poolGas, dates);
    }

    public Optional<Restatement> in(YearMonth month) {
        return Optional.ofNullable(months.get(month));
    }

    @Nullable
    PoolGas poolGas(YearMonth month) {
        return poolGas.get(month);
    }
}
