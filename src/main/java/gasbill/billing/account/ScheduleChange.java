package gasbill.billing.account;

import gasbill.billing.value.Origin;
import java.time.LocalDate;

/** A row of {@code schedule-changes.csv}. */
public record ScheduleChange(String toSchedule, LocalDate notice, LocalDate effective, Origin origin)
        implements AccountRow {
    @Override
    public RowKind rowKind() {
        return RowKind.SCHEDULE_CHANGE;
    }
}
