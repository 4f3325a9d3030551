package gasbill.billing;

import gasbill.billing.account.Account;
import gasbill.billing.account.AccountInput;
import gasbill.billing.account.HistoryRow;
import gasbill.billing.account.Metered;
import gasbill.billing.account.PastBill;
import gasbill.billing.account.PastBills;
import gasbill.billing.account.ScheduleChange;
import gasbill.billing.account.ScheduleHistory;
import gasbill.billing.account.Usage;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.invoice.Line;
import gasbill.billing.minimum.AccumulatingMinimum;
import gasbill.billing.minimum.Outcome;
import gasbill.billing.minimum.Progress;
import gasbill.billing.minimum.Tenure;
import gasbill.billing.minimum.YearFlags;
import gasbill.billing.rating.CityTax;
import gasbill.billing.rating.MonthlyCharges;
import gasbill.billing.rating.MonthlyMinimum;
import gasbill.billing.rating.OtherCharges;
import gasbill.billing.rating.Supply;
import gasbill.billing.reference.Reference;
import gasbill.billing.review.HistoryFlags;
import gasbill.billing.review.PeriodChecks;
import gasbill.billing.switching.Move;
import gasbill.billing.switching.SwitchingCharge;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.tariff.Terms;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Exact;
import gasbill.billing.value.Flag;
import gasbill.billing.value.Hold;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Therms;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One account's month: its invoices for service, sales gas, a switch or other charges alone. */
final class AccountRating {
    private final Rater rater;
    private final Reference reference;
    private final TariffBook book;
    private final YearMonth month;
    private final AccountInput input;
    private final Account account;
    private final Standing before;
    private final ScheduleHistory schedules;
    private final PastBills past;
    private final List<Flag> flags = new ArrayList<>();

    AccountRating(Rater rater, AccountInput input, Account account, Standing before) {
        this.rater = rater;
        this.reference = rater.reference();
        this.book = reference.book();
        this.month = reference.month();
        this.input = input;
        this.account = account;
        this.before = before;
        this.schedules = ScheduleHistory.of(account, input.all(ScheduleChange.class));
        this.past = PastBills.of(before.bills(), input.all(HistoryRow.class), schedules, month);
    }

    Rated rate() {
        List<Usage> usage = input.all(Usage.class);
        return usage.isEmpty() ? withoutUsage() : withUsage(Metered.of(usage));
    }

    private Rated withoutUsage() {
        Schedule schedule = book.require(schedules.on(month.atDay(1)), account.origin());
        var service = new ServiceSpan(
                account, schedule.termsOn(month.atDay(1)), past, rater.archive().firstMonth());
        if (service.needsUsageIn(month)) {
            throw new Hold(
                    "missing_usage",
                    Origin.of(month, "usage.csv"),
                    "The account is in service and has no usage row. Add one, or if its last bill was final, give that read's date as service_end.");
        }
        List<Line> other = OtherCharges.lines(before.chargesWith(input));
        if (other.isEmpty()) {
            return Rated.idle(schedule.number(), before);
        }
        Invoice invoice = Invoice.ofOtherCharges(
                month, input.id(), schedule.number(), CityTax.addedTo(other, account, reference));
        return Rated.of(schedule.number(), invoice, before.charged());
    }

    private Rated withUsage(Metered metered) {
        BillingPeriod period = metered.period();
        Schedule schedule = book.require(schedules.on(period.start()), account.origin());
        flags.addAll(PeriodChecks.of(metered, account, schedule.termsOn(period.start()), past, month));
        DailyGas daily = DailyGas.of(input, account, schedule, metered, before, reference);
        Supply supply = Supply.of(book, schedule, period, metered.therms().minus(daily.salesGas()), metered.origin());
        var tenure = new Tenure(month, supply, schedules.cameOnto(period.start()), past, schedules.leavesAfter(period));

        List<Line> baseLines = supply.baseRevenue();
        Money baseRevenue = Money.sum(baseLines, Line::amount);
        Outcome monthly = monthlyMinimum(tenure, baseRevenue);
        Outcome yearly = Outcome.of(book, tenure, baseRevenue);
        List<Line> lines = MonthlyCharges.lines(book, supply, baseLines, monthly.line());
        Optional.ofNullable(yearly.line()).ifPresent(lines::add);
        reservation(schedule).ifPresent(lines::add);
        lines.addAll(daily.penalties());
        lines.addAll(OtherCharges.lines(before.chargesWith(input)));

        List<Invoice> invoices = new ArrayList<>();
        invoices.add(invoice(Invoice.Kind.SERVICE, supply, lines));
        salesGas(supply, daily.salesGas()).ifPresent(invoices::add);
        Money forGas = Money.sum(invoices, Invoice::total);
        var bill = new PastBill(
                month,
                period,
                schedule.number(),
                supply.therms(),
                metered.therms(),
                baseRevenue,
                forGas,
                metered.estimated());
        Move.into(period, schedules, past, book)
                .flatMap(move -> switching(move, supply))
                .ifPresent(invoices::add);

        flags.addAll(daily.flags());
        flags.addAll(YearFlags.of(book, tenure, yearly));
        flags.addAll(new TenureFlags(rater, input, account, before, schedules).of(tenure, daily.position()));
        flags.addAll(new HistoryFlags(reference.utility().settings().flags(), bill, past)
                .of(supply.terms(), Money.sum(invoices, Invoice::total)));
        Progress progress = yearly.progress() != null ? yearly.progress() : monthly.progress();
        return new Rated(
                schedule.number(),
                invoices,
                daily.balancing(),
                progress,
                before.reachingBackTo(period.start(), account.serviceStart()).billed(bill, daily.position()),
                List.of(),
                flags);
    }

    private Outcome monthlyMinimum(Tenure tenure, Money baseRevenue) {
        Terms terms = tenure.supply().terms();
        if (terms.minimumAccumulates()) {
            return AccumulatingMinimum.of(book, tenure, baseRevenue);
        }
        Money contract = terms.contractMinimum() ? account.contract().minimum() : null;
        return new Outcome(
                MonthlyMinimum.line(tenure.supply(), contract, baseRevenue).orElse(null), null);
    }

    private Optional<Line> reservation(Schedule schedule) {
        return Optional.ofNullable(account.contract().reservation())
                .filter(charge -> schedule.isTransport())
                .map(charge -> Line.lumpSum(
                        Line.RESERVATION,
                        "Reservation charge",
                        charge.toDecimal(),
                        new Line.Source("accounts.csv", null)));
    }

    private Optional<Invoice> salesGas(Supply transported, Therms therms) {
        Account.SalesGas contract = account.contract().salesGas();
        if (contract == null || !transported.schedule().isTransport()) {
            return Optional.empty();
        }
        Schedule schedule = book.require(contract.schedule(), account.origin());
        RowChecks.requireInState(schedule, account, account.origin());
        if (schedule.isTransport()) {
            throw new Hold(
                    "not_a_sales_schedule",
                    account.origin(),
                    "sales_schedule " + schedule.number() + " is for transportation. Name a sales schedule.");
        }
        Supply supply = Supply.of(book, schedule, transported.period(), therms, transported.origin());
        return Optional.of(invoice(Invoice.Kind.SALES_GAS, supply, MonthlyCharges.lines(book, supply)));
    }

    private Optional<Invoice> switching(Move move, Supply supply) {
        flags.addAll(move.flags(schedules, book));
        return new SwitchingCharge(reference, rater.archive().firstMonth(), rater.sales()::ask)
                .line(move, supply.therms(), past, flags::add)
                .map(line -> CityTax.addedTo(List.of(line), account, reference))
                .map(lines -> Invoice.of(
                        month,
                        input.id(),
                        Invoice.Kind.SWITCHING,
                        move.to().number(),
                        supply.period(),
                        Therms.ZERO,
                        Exact.ONE,
                        lines));
    }

    private Invoice invoice(Invoice.Kind kind, Supply supply, List<Line> lines) {
        return Invoice.of(
                month,
                input.id(),
                kind,
                supply.schedule().number(),
                supply.period(),
                supply.therms(),
                supply.factor(),
                CityTax.addedTo(lines, account, reference));
    }
}
