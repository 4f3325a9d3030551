package gasbill.billing.flag;

import gasbill.billing.account.Account;
import gasbill.billing.account.AccountInput;
import gasbill.billing.account.PastBill;
import gasbill.billing.account.PastBills;
import gasbill.billing.account.Predecessor;
import gasbill.billing.account.ScheduleHistory;
import gasbill.billing.minimum.Reopening;
import gasbill.billing.minimum.TimeOnSchedule;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.month.BillHistory;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.CarriedForward;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.tariff.Terms;
import gasbill.billing.transport.GasPosition;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.GasUnit;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a reviewer should know when an account comes onto a schedule or stops being balanced. */
public record ScheduleFlags(
        ReferenceData reference,
        BillHistory history,
        AccountInput input,
        Account account,
        CarriedForward before,
        ScheduleHistory schedules) {

    /** @param now the gas position after this bill, or null if the account was not balanced on its own */
    public List<Flag> of(TimeOnSchedule onSchedule, @Nullable GasPosition now) {
        List<Flag> flags = new ArrayList<>();
        GasPosition left = now == null ? before.gasOr(account.opening()) : now;
        if ((now == null || account.endsBy(onSchedule.determinants().period().end()))
                && !left.imbalance().isZero()) {
            flags.add(new Flag(
                    FlagKind.IMBALANCE_LEFT_BEHIND,
                    "An imbalance of %s is no longer carried. Settle it with the customer through charges.csv."
                            .formatted(unitLeft(onSchedule).of(left.imbalance()))));
        }
        reopening(onSchedule)
                .flatMap(reopening -> reopening.flag(reference.book(), onSchedule.month(), onSchedule.determinants()))
                .ifPresent(flags::add);
        Schedule schedule = onSchedule.determinants().schedule();
        Terms terms = onSchedule.determinants().terms();
        if (before.bills().stream().anyMatch(bill -> bill.schedule().equals(schedule.number()))) {
            return flags;
        }
        if (terms.afterTransportationOnly()
                && !wasOnTransportation(onSchedule.determinants().period().start())) {
            flags.add(new Flag(
                    FlagKind.NEVER_ON_TRANSPORTATION,
                    "Schedule " + schedule.number()
                            + " is for former transportation customers, and no record shows this account as one."));
        }
        if (account.contract().minimum() != null && !terms.contractMinimum()) {
            flags.add(new Flag(
                    FlagKind.CONTRACT_MINIMUM_UNUSED,
                    "The account has a contract_minimum, which schedule " + schedule.number()
                            + " does not provide for."));
        }
        return flags;
    }

    /** An imbalance arose on the schedule of the last bill. */
    private GasUnit unitLeft(TimeOnSchedule onSchedule) {
        return onSchedule
                .past()
                .last()
                .map(last -> reference.book().unitOf(last.schedule()))
                .orElse(onSchedule.unit());
    }

    private boolean wasOnTransportation(LocalDate day) {
        TariffBook book = reference.book();
        return schedules.changes().stream()
                .anyMatch(change -> !change.effective().isAfter(day) && book.isTransport(schedules.before(change)));
    }

    /** The first bill after a new service start, of this account or of one that followed another at its address. */
    private Optional<Reopening> reopening(TimeOnSchedule onSchedule) {
        Optional<PastBill> last = onSchedule.past().last();
        if (last.isPresent()) {
            LocalDate closed = last.get().period().end();
            return closed.isBefore(account.serviceStart())
                    ? Optional.of(new Reopening(input.id(), closed, onSchedule.past()))
                    : Optional.empty();
        }
        return Optional.ofNullable(input.predecessor())
                .map(earlier ->
                        new Reopening(earlier.accountId(), earlier.closed(), billsOf(earlier, onSchedule.month())));
    }

    private PastBills billsOf(Predecessor earlier, YearMonth month) {
        return history.find(month.minusMonths(1), earlier.accountId())
                .map(AccountMonth::bill)
                .flatMap(bill -> bill.input()
                        .schedules()
                        .map(its -> PastBills.of(
                                        bill.rated().carriedForward().bills(),
                                        bill.input().history(),
                                        its)
                                .before(month)))
                .orElse(new PastBills(List.of()));
    }
}
