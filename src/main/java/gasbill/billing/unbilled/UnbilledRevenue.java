package gasbill.billing.unbilled;

import gasbill.billing.account.Account;
import gasbill.billing.account.AccountInput;
import gasbill.billing.account.PastBill;
import gasbill.billing.account.PastBills;
import gasbill.billing.account.Program;
import gasbill.billing.account.ScheduleHistory;
import gasbill.billing.charge.BillingDeterminants;
import gasbill.billing.charge.Discount;
import gasbill.billing.charge.MonthlyCharges;
import gasbill.billing.invoice.Line;
import gasbill.billing.meter.ServiceSpan;
import gasbill.billing.meter.UseEstimate;
import gasbill.billing.reference.DailyInput;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.CarriedForward;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.tariff.StateRules;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.Hold;
import gasbill.billing.value.Money;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/**
 * One account's part of a month's accrual.
 *
 * @param reversed last month's, which this month's journal takes back
 */
public record UnbilledRevenue(List<UnbilledGas> accrued, List<UnbilledGas> reversed, List<Flag> flags) {

    private static final int DAYS_IN_A_MONTH = 30;

    /** Accrues from the account's last read, or with no bill on record its customer charge alone. What cannot be priced is flagged. */
    public static UnbilledRevenue of(
            AccountInput account,
            CarriedForward carried,
            List<UnbilledGas> reversed,
            ReferenceData reference,
            YearMonth firstMonth) {
        ReferenceData forAccrual = reference.consultedBy(input ->
                reference.consulted().accept(input == DailyInput.WEATHER ? DailyInput.ACCRUAL_WEATHER : input));
        try {
            return new UnbilledRevenue(estimate(account, carried, forAccrual, firstMonth), reversed, List.of());
        } catch (Hold | Money.TooLarge unpriced) {
            var flag = new Flag(
                    FlagKind.NOT_ACCRUED, "Its unbilled revenue is left out of the accrual: " + unpriced.getMessage());
            return new UnbilledRevenue(List.of(), reversed, List.of(flag));
        }
    }

    private static List<UnbilledGas> estimate(
            AccountInput input, CarriedForward carried, ReferenceData reference, YearMonth firstMonth) {
        YearMonth month = reference.month();
        Account account = input.account().orElseThrow();
        ScheduleHistory schedules = input.schedules().orElseThrow();
        PastBills past = PastBills.of(carried.ofCustomer(account).bills(), input.history(), schedules)
                .before(month.plusMonths(1));
        PastBill last = past.last().orElse(null);
        LocalDate start = last == null
                ? firstUnbilledDay(account, firstMonth)
                : Collections.max(List.of(last.period().end(), account.serviceStart()));
        LocalDate end = Collections.min(
                List.of(month.plusMonths(1).atDay(1), Objects.requireNonNullElse(account.serviceEnd(), LocalDate.MAX)));
        if (!start.isBefore(end)) {
            return List.of();
        }
        Schedule schedule = reference.book().require(schedules.on(start), account.origin());
        if (!new ServiceSpan(account, schedule.termsOn(start), past, firstMonth).covers(month)) {
            return List.of();
        }
        var period = new BillingPeriod(start, end);
        Therms used = last == null
                ? Therms.ZERO
                : new Therms(UseEstimate.of(period, past, schedule, account, reference)
                        .therms()
                        .round(3));
        int meters = Math.max(1, carried.meters().inPlace().size());
        Account.SalesGas contract = account.contract().salesGas();
        if (contract == null || !schedule.isTransport()) {
            return List.of(price(schedule, period, used, meters, input, reference));
        }
        Therms sold = used.min(new Therms(contract.dailyTherms().value().multiply(BigDecimal.valueOf(period.days()))));
        return List.of(
                price(schedule, period, used.minus(sold), meters, input, reference),
                price(
                        reference.book().require(contract.schedule(), account.origin()),
                        period,
                        sold,
                        meters,
                        input.replacing(Program.class, List.of()),
                        reference));
    }

    /** The older system has billed a customer who came well before our first month, though no history says so. */
    private static LocalDate firstUnbilledDay(Account account, YearMonth firstMonth) {
        return account.serviceStart().isBefore(firstMonth.minusMonths(1).atDay(1))
                ? firstMonth.atDay(1)
                : account.serviceStart();
    }

    private static UnbilledGas price(
            Schedule schedule,
            BillingPeriod period,
            Therms therms,
            int meters,
            AccountInput input,
            ReferenceData reference) {
        BillingDeterminants determinants = BillingDeterminants.of(
                        reference.book(),
                        schedule,
                        period,
                        therms,
                        input.account().orElseThrow().origin())
                .forMeters(meters)
                .forQuantitiesOf(input)
                .scaledBy(Fraction.ratio(period.days(), DAYS_IN_A_MONTH));
        List<Line> lines = MonthlyCharges.lines(reference.book(), determinants, determinants.baseRevenue(), null);
        Discount.line(input, reference.month(), lines).ifPresent(lines::add);
        StateRules.GasCostRiders riders = reference
                .book()
                .rulesOf(schedule.state(), reference.month().atEndOfMonth())
                .gasCost();
        return new UnbilledGas(
                schedule.number(),
                period,
                determinants.therms(),
                schedule.unit(),
                Money.sum(lines, Line::amount),
                Money.sum(lines, line -> line.kind().isDecoupled() ? line.amount() : Money.ZERO),
                Money.sum(lines, line -> riders != null && line.isRider(riders.rider()) ? line.amount() : Money.ZERO));
    }
}
