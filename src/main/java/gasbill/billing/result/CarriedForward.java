package gasbill.billing.result;

import gasbill.billing.account.Account;
import gasbill.billing.account.AccountInput;
import gasbill.billing.account.AccountRow;
import gasbill.billing.account.Charge;
import gasbill.billing.account.GasDay;
import gasbill.billing.account.MeterHistory;
import gasbill.billing.account.Opening;
import gasbill.billing.account.PastBill;
import gasbill.billing.account.PastBills;
import gasbill.billing.account.Usage;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.transport.GasPosition;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Therms;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What rating carries from one month to the next.
 *
 * @param bills our own of the last year, oldest first, and always the latest
 * @param meters what each meter last showed
 * @param gas null until the account's first bill
 * @param waiting the rows that wait for the next bill. Charges wait after a hold, and reads too if they came after issue or before service
 * @param missed months in which the account was held and that nothing has billed since
 */
public record CarriedForward(
        List<PastBill> bills,
        MeterHistory meters,
        @Nullable GasPosition gas,
        List<AccountRow> waiting,
        List<YearMonth> missed) {
    public static final CarriedForward NEW =
            new CarriedForward(List.of(), MeterHistory.NONE, null, List.of(), List.of());

    public CarriedForward {
        bills = List.copyOf(bills);
        waiting = List.copyOf(waiting);
        missed = List.copyOf(missed);
    }

    public GasPosition gasOr(Opening opening) {
        return gas != null ? gas : new GasPosition(opening.imbalance(), opening.imbalanceDeadline(), List.of());
    }

    /** The other charges to bill now: those that waited, then this month's. */
    public List<Charge> chargesWith(AccountInput input) {
        return Lists.concat(Lists.only(Charge.class, waiting), input.all(Charge.class));
    }

    /** The reads to bill now: those that waited, then this month's. A row that is given again takes the place of the one that waited. */
    public List<Usage> readsWith(List<Usage> given) {
        if (waiting.isEmpty()) {
            return given;
        }
        List<Usage> waited = Lists.filter(
                Lists.only(Usage.class, waiting),
                row -> given.stream()
                        .noneMatch(
                                own -> own.mayBeOf(row.meter()) && own.period().overlaps(row.period())));
        // After a held month they belong to that month's correction, unless the new rows follow on from them.
        boolean follows = missed.isEmpty()
                || given.isEmpty()
                || waited.stream()
                        .anyMatch(row -> !row.end().isBefore(given.get(0).start()));
        return follows ? Lists.concat(waited, given) : given;
    }

    /** The input, with each gas day that waited and is not given again. */
    public AccountInput withWaitingDays(AccountInput input) {
        List<GasDay> given = waiting.isEmpty() ? List.of() : input.all(GasDay.class);
        List<GasDay> waited = Lists.without(
                Lists.only(GasDay.class, waiting),
                given,
                (one, other) -> one.day().equals(other.day()));
        return waited.isEmpty() ? input : input.replacing(GasDay.class, Lists.concat(waited, given));
    }

    public CarriedForward with(MeterHistory other) {
        return new CarriedForward(bills, other, gas, waiting, missed);
    }

    /** Without the bills and reads of the id's earlier customer. A bill for days of the present one's service stays, so that they are not billed twice. */
    public CarriedForward ofCustomer(Account account) {
        if (!account.isReused()) {
            return this;
        }
        LocalDate start = account.serviceStart();
        return new CarriedForward(
                Lists.filter(bills, bill -> bill.period().end().isAfter(start)),
                meters.handedOverOn(start),
                gas,
                waiting,
                Lists.filter(missed, month -> month.isAfter(YearMonth.from(start))));
    }

    public CarriedForward withNothingWaiting() {
        return new CarriedForward(bills, meters, gas, List.of(), missed);
    }

    public CarriedForward waitingFor(List<? extends AccountRow> rows) {
        return rows.isEmpty()
                ? this
                : new CarriedForward(bills, meters, gas, Lists.concat(waiting, List.copyOf(rows)), missed);
    }

    public CarriedForward missing(YearMonth month) {
        return new CarriedForward(bills, meters, gas, waiting, Lists.concat(missed, List.of(month)));
    }

    /** A period that reaches back over missed months has billed them. */
    public CarriedForward reachingBackTo(LocalDate start, LocalDate serviceStart) {
        List<YearMonth> stillMissed = new ArrayList<>(missed);

        if (bills.isEmpty()) {
            stillMissed.removeIf(month -> !start.isAfter(month.atDay(1)) || !start.isAfter(serviceStart));
        } else {
            PastBill last = bills.get(bills.size() - 1);
            stillMissed.removeIf(month ->
                    month.isAfter(last.month()) && !start.isAfter(last.period().end()));
        }
        return new CarriedForward(bills, meters, gas, waiting, stillMissed);
    }

    public boolean hasBillOf(YearMonth month) {
        return !bills.isEmpty() && bills.get(bills.size() - 1).month().equals(month);
    }

    /** A month's two bills are remembered as one. */
    public CarriedForward billed(PastBill bill, @Nullable GasPosition position) {
        YearMonth oldest = bill.month().minusMonths(PastBill.MONTHS_KEPT);
        List<PastBill> kept = new ArrayList<>(bills);
        kept.removeIf(earlier -> earlier.month().isBefore(oldest));
        boolean second = hasBillOf(bill.month());
        kept.add(second ? kept.remove(kept.size() - 1).followedBy(bill) : bill);
        return new CarriedForward(
                kept, meters, Objects.requireNonNullElse(position, GasPosition.CLEAR), List.of(), missed);
    }

    /** As {@link #usageByMonth}, with a bill that stands for several months shared equally among them. */
    public SortedMap<YearMonth, Therms> sharedUsageByMonth(AccountInput input, String schedule, TariffBook book) {
        SortedMap<YearMonth, Therms> usage = usageByMonth(input, schedule, book);
        new PastBills(bills).inUnitOf(schedule, book).all().forEach(bill -> usage.putAll(bill.shared(bill.metered())));
        return usage;
    }

    /** Metered gas by month, from those of these bills and the old system's that are in the schedule's unit. */
    public SortedMap<YearMonth, Therms> usageByMonth(AccountInput input, String schedule, TariffBook book) {
        SortedMap<YearMonth, Therms> usage = new TreeMap<>();
        input.schedules()
                .map(schedules -> PastBills.of(bills, input.history(), schedules))
                .orElse(new PastBills(bills))
                .inUnitOf(schedule, book)
                .all()
                .forEach(bill -> usage.put(bill.month(), bill.metered()));
        return usage;
    }
}
