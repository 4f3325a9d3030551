package gasbill.service.run;

import gasbill.billing.result.Bill;
import gasbill.billing.value.Numbers;
import gasbill.home.Refusal;
import gasbill.store.Months;
import gasbill.store.Store;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;

/**
 * Months run one after another, and a closed one never runs again.
 *
 * @param waiting how many accounts of the latest month are waiting for their bill date
 * @param early whether the latest month was last run as of a day before its own bill date
 */
record MonthOrder(List<Months.Row> months, long waiting, boolean early) {

    static final MonthOrder NONE = new MonthOrder(List.of(), 0, false);

    static MonthOrder of(Store store) {
        List<Months.Row> months = store.months().all();
        if (months.isEmpty()) {
            return NONE;
        }
        Months.Row latest = months.get(months.size() - 1);
        boolean early = latest.state() == Months.State.DRAFT
                && store.runs()
                        .last(latest.month())
                        .filter(run -> run.options().lastBillDate().isBefore(latest.billDate()))
                        .isPresent();
        return new MonthOrder(months, store.totals().of(latest.month()).accounts(Bill.Status.WAITING), early);
    }

    /** Whether this is the latest month, and some of its accounts or its last days' payments may be still to come. */
    boolean isStillToBill(YearMonth month) {
        return months.stream()
                .reduce((earlier, later) -> later)
                .filter(latest -> latest.month().equals(month)
                        && (waiting > 0 || early || latest.state() == Months.State.UNFINISHED))
                .isPresent();
    }

    boolean isClosed(YearMonth month) {
        return months.stream().anyMatch(row -> row.month().equals(month) && row.state() == Months.State.CLOSED);
    }

    void requireRunnable(YearMonth month) {
        if (months.isEmpty()) {
            return;
        }
        if (isClosed(month)) {
            throw new Refusal(
                    month
                            + " is closed, and a closed month never changes. Restate a bill in a later month's corrections.csv or rebills.csv.");
        }
        Months.Row latest = months.get(months.size() - 1);
        YearMonth next = latest.month().plusMonths(1);
        if (!month.equals(latest.month()) && !month.equals(next)) {
            throw new Refusal("%s is out of order. The latest month is %s, so the next is %s."
                    .formatted(month, latest.month(), next));
        }
        if (month.equals(next) && latest.state() == Months.State.UNFINISHED) {
            throw new Refusal("%s is unfinished, so %s is out of order. Finish it first: rerun --month %s"
                    .formatted(latest.month(), month, latest.month()));
        }
        if (month.equals(next) && waiting > 0) {
            throw new Refusal(
                    "%s has %s waiting for a bill date, and running %s would close it. Run %1$s again on its last bill date, or without --as-of."
                            .formatted(latest.month(), Numbers.count(waiting, "account"), month));
        }
    }

    /** The draft that running this month would close. */
    Optional<YearMonth> draftBefore(YearMonth month) {
        return months.stream()
                .filter(row -> row.month().isBefore(month) && row.state() == Months.State.DRAFT)
                .map(Months.Row::month)
                .findFirst();
    }
}
