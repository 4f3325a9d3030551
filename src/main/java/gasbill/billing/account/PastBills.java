package gasbill.billing.account;

import gasbill.billing.tariff.TariffBook;
import gasbill.billing.value.Lists;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** An account's bills on record, ours and the old system's, oldest first. */
public record PastBills(List<PastBill> all) {

    /** Where both systems have a bill for one month, ours stands. */
    public static PastBills of(List<PastBill> ours, List<HistoryRow> history, ScheduleHistory schedules) {
        SortedMap<YearMonth, PastBill> byMonth = new TreeMap<>();
        for (HistoryRow row : history) {
            String schedule = schedules.on(row.period().start());
            byMonth.put(
                    row.month(),
                    new PastBill(
                            row.month(),
                            row.period(),
                            schedule,
                            row.therms(),
                            row.therms(),
                            row.baseRevenue(),
                            null,
                            false));
        }
        ours.forEach(bill -> byMonth.put(bill.month(), bill));
        return new PastBills(List.copyOf(byMonth.values()));
    }

    public PastBills before(YearMonth month) {
        return new PastBills(Lists.filter(all, bill -> bill.month().isBefore(month)));
    }

    /** Those whose gas can be set beside that of the schedule. */
    public PastBills inUnitOf(String schedule, TariffBook book) {
        return new PastBills(Lists.filter(all, bill -> book.haveOneUnit(bill.schedule(), schedule)));
    }

    public Optional<PastBill> last() {
        return all.isEmpty() ? Optional.empty() : Optional.of(all.get(all.size() - 1));
    }

    /** How many of the latest bills were estimated. */
    public int estimatesInARow() {
        int run = 0;
        for (PastBill bill : all) {
            run = bill.estimated() ? run + 1 : 0;
        }
        return run;
    }

    public Optional<PastBill> in(YearMonth month) {
        for (PastBill bill : all) {
            if (bill.month().equals(month)) {
                return Optional.of(bill);
            }
        }
        return Optional.empty();
    }
}
