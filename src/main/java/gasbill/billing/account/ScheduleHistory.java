package gasbill.billing.account;

import gasbill.billing.value.BillingPeriod;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The schedules that an account has been on: the opening one, and each change that really moved it. */
public record ScheduleHistory(Account account, List<ScheduleChange> changes) {

    public static ScheduleHistory of(Account account, List<ScheduleChange> rows) {
        List<ScheduleChange> byDate = new ArrayList<>(rows);
        byDate.sort(Comparator.comparing(ScheduleChange::effective));
        List<ScheduleChange> moves = new ArrayList<>();
        String current = account.schedule();
        for (ScheduleChange change : byDate) {
            if (!change.toSchedule().equals(current)) {
                moves.add(change);
                current = change.toSchedule();
            }
        }
        return new ScheduleHistory(account, List.copyOf(moves));
    }

    public String on(LocalDate day) {
        return lastChangeBy(day).map(ScheduleChange::toSchedule).orElse(account.schedule());
    }

    /** The latest change effective on or before the day. */
    public Optional<ScheduleChange> lastChangeBy(LocalDate day) {
        ScheduleChange last = null;
        for (ScheduleChange change : changes) {
            if (!change.effective().isAfter(day)) {
                last = change;
            }
        }
        return Optional.ofNullable(last);
    }

    /** The schedule that a change moved the account off. */
    public String before(ScheduleChange change) {
        return on(change.effective().minusDays(1));
    }

    /** The calendar month in which the account came onto the schedule that it is on that day. */
    public YearMonth cameOnto(LocalDate day) {
        return YearMonth.from(lastChangeBy(day)
                .map(ScheduleChange::effective)
                .filter(account.serviceStart()::isBefore)
                .orElse(account.serviceStart()));
    }

    /** Whether service ends with this period, or the next period starts on another schedule. */
    public boolean leavesAfter(BillingPeriod period) {
        return account.endsBy(period.end()) || !on(period.end()).equals(on(period.start()));
    }
}
