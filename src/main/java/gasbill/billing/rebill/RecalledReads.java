package gasbill.billing.rebill;

import static java.util.Objects.requireNonNull;

import gasbill.billing.Bill;
import gasbill.billing.account.MeterHistory;
import gasbill.billing.account.Usage;
import gasbill.billing.result.BillHistory;
import gasbill.billing.result.CarriedForward;
import gasbill.billing.result.Restatement;
import java.time.YearMonth;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Works out what an account remembers of its meters where release 1.0.0 billed it, which kept no such memory. */
final class RecalledReads {
    private RecalledReads() {}

    /** What a closed month carried forward, with its meters. */
    static CarriedForward after(Restatement month, Bill last, BillHistory history) {
        CarriedForward carried = month.rated().carriedForward();
        if (carried.meters().known()) {
            return carried;
        }
        if (carried.bills().isEmpty() || month.input().pool().isPresent()) {
            return carried.with(MeterHistory.NONE);
        }
        MeterHistory meters = MeterHistory.NONE;
        for (Restatement billed : backToActual(month.month(), last, history)) {
            meters = meters.after(billed.month(), billed.billedUsage());
        }
        return carried.with(meters);
    }

    /** The billed months from the last that was read to the given one, as the latest bill to mention each states it. */
    private static Deque<Restatement> backToActual(YearMonth through, Bill last, BillHistory history) {
        Map<YearMonth, Restatement> stated = new HashMap<>();
        Deque<Restatement> billed = new ArrayDeque<>();
        for (Iterator<Bill> bills = history.backFrom(last).iterator(); bills.hasNext(); ) {
            Bill bill = bills.next();
            bill.months().forEach(each -> stated.putIfAbsent(each.month(), each));
            Restatement month = requireNonNull(stated.get(bill.month()));
            List<Usage> rows = month.billedUsage();
            if (!bill.month().isAfter(through) && !rows.isEmpty()) {
                billed.addFirst(month);
                if (rows.stream().noneMatch(Usage::estimated)) {
                    break;
                }
            }
        }
        return billed;
    }
}
