package gasbill.service.run;

import gasbill.home.Refusal;
import gasbill.store.Months;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;

/** Months run one after another, and a closed one never runs again. */
record MonthOrder(List<Months.Row> months) {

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
                            + " is closed, and a closed month never changes. Restate a bill in a later month's corrections.csv.");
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
    }

    /** The draft that running this month would close. */
    Optional<YearMonth> draftBefore(YearMonth month) {
        return months.stream()
                .filter(row -> row.month().isBefore(month) && row.state() == Months.State.DRAFT)
                .map(Months.Row::month)
                .findFirst();
    }
}
