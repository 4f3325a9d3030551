package gasbill.billing.result;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Charge;
import gasbill.billing.account.MeterHistory;
import gasbill.billing.account.Opening;
import gasbill.billing.account.PastBill;
import gasbill.billing.account.PastBills;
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
 * @param waitingCharges other charges of a month in which the account was held, or that came after its statement
 * @param missed months in which the account was held and that nothing has billed since
 */
public record CarriedForward(
        List<PastBill> bills,
        MeterHistory meters,
        @Nullable GasPosition gas,
        List<Charge> waitingCharges,
        List<YearMonth> missed) {
    public static final CarriedForward NEW =
            new CarriedForward(List.of(), MeterHistory.NONE, null, List.of(), List.of());

    public CarriedForward {
        bills = List.copyOf(bills);
        waitingCharges = List.copyOf(waitingCharges);
        missed = List.copyOf(missed);
    }

    public GasPosition gasOr(Opening opening) {
        return gas != null ? gas : new GasPosition(opening.imbalance(), opening.imbalanceDeadline(), List.of());
    }

    /** The other charges to bill now: those that waited, then this month's. */
    public List<Charge> chargesWith(AccountInput input) {
        return Lists.concat(waitingCharges, input.all(Charge.class));
    }

    public CarriedForward with(MeterHistory other) {
        return new CarriedForward(bills, other, gas, waitingCharges, missed);
    }

    public CarriedForward charged() {
        return new CarriedForward(bills, meters, gas, List.of(), missed);
    }

    public CarriedForward waitingFor(List<Charge> charges) {
        return charges.isEmpty()
                ? this
                : new CarriedForward(bills, meters, gas, Lists.concat(waitingCharges, charges), missed);
    }

    public CarriedForward missing(YearMonth month) {
        return new CarriedForward(bills, meters, gas, waitingCharges, Lists.concat(missed, List.of(month)));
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
        return new CarriedForward(bills, meters, gas, waitingCharges, stillMissed);
    }

    public CarriedForward billed(PastBill bill, @Nullable GasPosition position) {
        YearMonth oldest = bill.month().minusMonths(PastBill.MONTHS_KEPT);
        List<PastBill> kept = new ArrayList<>(bills);
        kept.removeIf(earlier -> earlier.month().isBefore(oldest));
        kept.add(bill);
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
