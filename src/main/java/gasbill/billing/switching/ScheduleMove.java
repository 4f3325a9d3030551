package gasbill.billing.switching;

import gasbill.billing.account.PastBill;
import gasbill.billing.account.PastBills;
import gasbill.billing.account.ScheduleChange;
import gasbill.billing.account.ScheduleHistory;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.tariff.StateRules;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.GasUnit;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** A change of schedule, seen from the first bill on the new one. */
public record ScheduleMove(Schedule from, Schedule to, ScheduleChange change) {

    /** With no earlier bill on record, the last period is taken to have started a month before this one. */
    public static Optional<ScheduleMove> into(
            BillingPeriod period, ScheduleHistory schedules, PastBills past, TariffBook book) {
        Optional<ScheduleChange> change = schedules.lastChangeBy(period.start());
        if (change.isEmpty()) {
            return Optional.empty();
        }
        LocalDate opened = schedules.account().serviceStart();
        LocalDate monthBefore = period.start().minusMonths(1);
        String from = past.last()
                .map(PastBill::schedule)
                .orElseGet(() -> schedules.on(monthBefore.isBefore(opened) ? opened : monthBefore));
        String to = change.get().toSchedule();
        return from.equals(to)
                ? Optional.empty()
                : Optional.of(new ScheduleMove(
                        book.require(from, change.get().origin()),
                        book.require(to, change.get().origin()),
                        change.get()));
    }

    /** A move between two sales schedules, or two transportation schedules, is no switch. */
    public boolean isSwitch() {
        return from.service() != to.service();
    }

    public List<Flag> flags(ScheduleHistory schedules, TariffBook book) {
        StateRules.Switching rules =
                book.rulesOf(to.state(), change.effective()).switching();
        List<Flag> flags = new ArrayList<>();
        int owed = Objects.requireNonNullElse(from.termsOn(change.effective()).noticeToLeaveDays(), 0);
        if (rules != null && isSwitch() && from.isTransport()) {
            owed = Math.max(owed, rules.noticeDays());
        }
        long given = change.notice().until(change.effective(), ChronoUnit.DAYS);
        if (owed != 0 && given < owed) {
            flags.add(new Flag(
                    FlagKind.SHORT_NOTICE,
                    "Gave %s days' notice of its move from schedule %s to %s. The tariff asks for %s."
                            .formatted(given, from.number(), to.number(), owed)));
        }
        if (isSwitch() && rules != null) {
            tooSoon(schedules, book, rules).ifPresent(flags::add);
        }
        return flags;
    }

    private Optional<Flag> tooSoon(ScheduleHistory schedules, TariffBook book, StateRules.Switching rules) {
        int stay = Objects.requireNonNullElse(rules.stayMonths(), 0);
        return schedules.changes().stream()
                .filter(earlier -> earlier.effective().isBefore(change.effective()))
                .filter(earlier -> earlier.effective().plusMonths(stay).isAfter(change.effective()))
                .filter(earlier ->
                        book.isTransport(earlier.toSchedule()) != book.isTransport(schedules.before(earlier)))
                .findFirst()
                .map(earlier -> new Flag(
                        FlagKind.SWITCHED_TOO_SOON,
                        "Switched on %s, after an earlier switch on %s. %s asks for a stay of %s months."
                                .formatted(change.effective(), earlier.effective(), rules.source(), stay)));
    }

    /** The unit of whichever of the two schedules sells gas. */
    public GasUnit salesUnit() {
        return from.isTransport() ? to.unit() : from.unit();
    }
}
