package gasbill.billing;

import gasbill.billing.account.Account;
import gasbill.billing.account.AccountInput;
import gasbill.billing.account.HistoryRow;
import gasbill.billing.account.PastBill;
import gasbill.billing.account.PastBills;
import gasbill.billing.account.Predecessor;
import gasbill.billing.account.ScheduleHistory;
import gasbill.billing.minimum.Reopening;
import gasbill.billing.minimum.Tenure;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.tariff.Terms;
import gasbill.billing.transport.GasPosition;
import gasbill.billing.value.Flag;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a reviewer should know when an account comes onto a schedule or stops being balanced. */
record TenureFlags(Rater rater, AccountInput input, Account account, Standing before, ScheduleHistory schedules) {

    /** @param now the gas position after this bill, or null if the account was not balanced on its own */
    List<Flag> of(Tenure tenure, @Nullable GasPosition now) {
        List<Flag> flags = new ArrayList<>();
        GasPosition left = now == null ? before.gasOr(account.opening()) : now;
        if ((now == null || account.endsBy(tenure.supply().period().end()))
                && !left.imbalance().isZero()) {
            flags.add(new Flag(
                    "imbalance_left_behind",
                    "An imbalance of %s therms is no longer carried. Settle it with the customer through charges.csv."
                            .formatted(left.imbalance().display())));
        }
        reopening(tenure)
                .flatMap(reopening -> reopening.flag(rater.reference().book(), tenure.month(), tenure.supply()))
                .ifPresent(flags::add);
        Schedule schedule = tenure.supply().schedule();
        Terms terms = tenure.supply().terms();
        if (before.bills().stream().anyMatch(bill -> bill.schedule().equals(schedule.number()))) {
            return flags;
        }
        if (terms.afterTransportationOnly()
                && !wasOnTransportation(tenure.supply().period().start())) {
            flags.add(new Flag(
                    "never_on_transportation",
                    "Schedule " + schedule.number()
                            + " is for former transportation customers, and no record shows this account as one."));
        }
        if (account.contract().minimum() != null && !terms.contractMinimum()) {
            flags.add(new Flag(
                    "contract_minimum_unused",
                    "The account has a contract_minimum, which schedule " + schedule.number()
                            + " does not provide for."));
        }
        return flags;
    }

    private boolean wasOnTransportation(LocalDate day) {
        TariffBook book = rater.reference().book();
        return schedules.changes().stream()
                .anyMatch(change -> !change.effective().isAfter(day) && book.isTransport(schedules.before(change)));
    }

    /** The first bill after a new service start, of this account or of one that followed another at its address. */
    private Optional<Reopening> reopening(Tenure tenure) {
        Optional<PastBill> last = tenure.past().last();
        if (last.isPresent()) {
            LocalDate closed = last.get().period().end();
            return closed.isBefore(account.serviceStart())
                    ? Optional.of(new Reopening(input.id(), closed, tenure.past()))
                    : Optional.empty();
        }
        return Optional.ofNullable(input.predecessor())
                .map(earlier -> new Reopening(earlier.accountId(), earlier.closed(), billsOf(earlier, tenure.month())));
    }

    private PastBills billsOf(Predecessor earlier, YearMonth month) {
        return rater.archive()
                .bill(month.minusMonths(1), earlier.accountId())
                .flatMap(bill -> bill.input()
                        .schedules()
                        .map(its -> PastBills.of(
                                bill.rated().standing().bills(), bill.input().all(HistoryRow.class), its, month)))
                .orElse(new PastBills(List.of()));
    }
}
