package gasbill.simulation;

import gasbill.simulation.Operator.Batch;
import gasbill.testing.TestHome;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.Map;
import org.springframework.util.FileSystemUtils;

/** Decides when the small cycles are issued: at once, days late, after their month has closed, or never. */
final class Reviews {
    private final Office office;
    private final TestHome home;
    private final Operator operator;
    private final Invariants invariants;
    private final FixedFiles fixed;
    private final DrawChecks draws;
    private final MailChecks mail;

    /** The day on which each cycle's review of the open month ends. */
    private final Map<Cycle, LocalDate> ends = new EnumMap<>(Cycle.class);

    private boolean monthHasBeenRun;

    Reviews(
            Office office,
            TestHome home,
            Operator operator,
            Invariants invariants,
            FixedFiles fixed,
            DrawChecks draws) {
        this.office = office;
        this.home = home;
        this.operator = operator;
        this.invariants = invariants;
        this.fixed = fixed;
        this.draws = draws;
        this.mail = new MailChecks(office, home);
    }

    /** In some months nothing is issued, so that all of their statements count as mailed. */
    void planMonth() {
        monthHasBeenRun = false;
        boolean quiet = office.chance(12);
        for (Cycle cycle : Cycle.values()) {
            LocalDate slow = cycle.billDate(office.month()).plusDays(office.between(9, 30));
            if (cycle.isSmall()) {
                ends.put(cycle, quiet ? LocalDate.MAX : office.chance(35) ? slow : LocalDate.MIN);
            }
        }
    }

    /** Follows the day's run. */
    void issue() {
        monthHasBeenRun = true;
        ends.forEach((cycle, end) -> {
            if (end.isAfter(office.today()) || office.chance(35)) {
                return;
            }
            operator.issue(office.month(), cycle).ifPresentOrElse(this::deliver, () -> operator.issueNothing(cycle));
        });
    }

    /**
     * Precedes the day's run, which must then follow the new due dates. A month that counted as mailed whole is left so
     * once a statement that rests on that is out.
     */
    void issueLastMonth() {
        YearMonth last = office.month().minusMonths(1);
        if (!monthHasBeenRun
                || (!office.monthsWithBatches.contains(last) && office.monthsWithBatches.contains(office.month()))) {
            return;
        }
        for (Cycle cycle : ends.keySet()) {
            if (office.chance(20)) {
                operator.issue(last, cycle).ifPresent(this::deliver);
            }
        }
    }

    private void deliver(Batch batch) {
        mail.checkBatch(batch);
        fixed.add(batch);
        draws.followBatch(batch);
        batch.mail().forEach((account, sent) -> {
            if (sent.isRedated()) {
                office.note("due date moved", account.customer.id);
            }
        });
        if (batch.pickedUp()) {
            try {
                FileSystemUtils.deleteRecursively(batch.folder().dir());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        mail.check();
        invariants.checkStatements(home.out(office.month().toString()));
    }
}
