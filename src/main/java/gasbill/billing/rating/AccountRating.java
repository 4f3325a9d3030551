package gasbill.billing.rating;

import gasbill.billing.account.Account;
import gasbill.billing.account.AccountInput;
import gasbill.billing.account.AccountRow;
import gasbill.billing.account.GasDay;
import gasbill.billing.account.PastBill;
import gasbill.billing.account.PastBills;
import gasbill.billing.account.ScheduleChange;
import gasbill.billing.account.ScheduleHistory;
import gasbill.billing.account.Usage;
import gasbill.billing.charge.BillingDeterminants;
import gasbill.billing.charge.Discount;
import gasbill.billing.charge.MonthlyCharges;
import gasbill.billing.charge.MonthlyMinimum;
import gasbill.billing.charge.OtherCharges;
import gasbill.billing.charge.Taxes;
import gasbill.billing.flag.HistoryFlags;
import gasbill.billing.flag.RowChecks;
import gasbill.billing.flag.ScheduleFlags;
import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.invoice.Line;
import gasbill.billing.meter.MeterReads;
import gasbill.billing.meter.MeteredUsage;
import gasbill.billing.meter.MissedRead;
import gasbill.billing.meter.PeriodChecks;
import gasbill.billing.meter.ReadChecks;
import gasbill.billing.meter.ServiceSpan;
import gasbill.billing.minimum.AccumulatingMinimum;
import gasbill.billing.minimum.MinimumCharge;
import gasbill.billing.minimum.MinimumProgress;
import gasbill.billing.minimum.TimeOnSchedule;
import gasbill.billing.minimum.YearFlags;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.CarriedForward;
import gasbill.billing.result.RatingResult;
import gasbill.billing.switching.ScheduleMove;
import gasbill.billing.switching.SwitchingCharge;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.tariff.Terms;
import gasbill.billing.transport.DailyGas;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Flag;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.Hold;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import gasbill.billing.value.Therms;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One account's month: its invoices for service, sales gas, a switch or other charges alone. */
final class AccountRating {
    private final Rater rater;
    private final ReferenceData reference;
    private final TariffBook book;
    private final YearMonth month;
    private final AccountInput input;
    private final Account account;
    private final CarriedForward before;
    private final ScheduleHistory schedules;
    private final PastBills past;
    private final List<Flag> flags = new ArrayList<>();

    AccountRating(Rater rater, AccountInput input, Account account, CarriedForward before) {
        this.rater = rater;
        this.reference = rater.reference();
        this.book = reference.book();
        this.month = reference.month();
        this.input = input;
        this.account = account;
        this.before = before.ofCustomer(account);
        this.schedules = ScheduleHistory.of(account, input.all(ScheduleChange.class));
        this.past = PastBills.of(this.before.bills(), input.history(), schedules)
                .before(before.hasBillOf(month) ? month.plusMonths(1) : month);
    }

    RatingResult rate() {
        List<Usage> usage = input.all(Usage.class);
        account.mailing().flag().ifPresent(flags::add);
        if (reference.billDate().isBefore(account.serviceStart())
                && usage.stream().allMatch(row -> row.end().isAfter(account.serviceStart()))) {
            return RatingResult.idle(
                    input.scheduleIn(month), before.waitingFor(Lists.filter(input.rows(), AccountRow::canWait)));
        }
        return usage.isEmpty() ? withoutUsage() : withUsage(before.readsWith(usage));
    }

    private RatingResult withoutUsage() {
        Schedule schedule = book.require(schedules.on(month.atDay(1)), account.origin());
        var service = new ServiceSpan(
                account, schedule.termsOn(month.atDay(1)), past, rater.history().firstMonth());
        List<Usage> waited = before.readsWith(List.of());
        if (!service.needsUsageIn(month) || waited.stream().anyMatch(row -> account.endsBy(row.end()))) {
            return waited.isEmpty() ? withoutService() : withUsage(waited);
        }
        boolean hasGasDays =
                !input.all(GasDay.class).isEmpty() || DailyGas.isNeeded(account, schedule, month.atDay(1), reference);
        List<Flag> tooShort = new ArrayList<>(0);
        List<Usage> usage = Lists.concat(
                waited,
                new MissedRead(reference, account, schedule, past, before.meters(), waited)
                        .estimate(hasGasDays, tooShort::add));
        return (usage.isEmpty() ? withoutService() : withUsage(usage)).flagged(tooShort);
    }

    /** Only the other charges, if there are any. */
    RatingResult withoutService() {
        String schedule = schedules.on(month.atDay(1));
        List<Line> other = OtherCharges.lines(before.chargesWith(input));
        if (other.isEmpty()) {
            return RatingResult.idle(schedule, before.withNothingWaiting());
        }
        Invoice invoice =
                taxed(Invoice.ofOtherCharges(month, input.id(), schedule, other).in(book.unitOf(schedule)));
        return new RatingResult(schedule, List.of(invoice), null, null, before.withNothingWaiting(), List.of(), flags);
    }

    private RatingResult withUsage(List<Usage> given) {
        var reads = new MeterReads(
                month,
                given,
                before.meters(),
                new ReadChecks(
                        reference.utility().settings().reads().usualThermFactor(),
                        book.unitOf(input.scheduleIn(month))),
                days -> !rater.approvals().standAsBilled()
                        && book.ratesChangeIn(
                                days,
                                schedules.on(days.start()),
                                schedules.on(days.end().minusDays(1))));
        List<Problem> doubts = rater.approvals().unapproved(reads.checks().holds());
        if (!doubts.isEmpty()) {
            return rater.held(input, before, doubts);
        }
        reads.requireEstimatesStand();
        flags.addAll(reads.checks().flags());
        return (reads.onlyOpens() ? withoutService() : rate(reads.metered(past)))
                .with(before.meters().after(month, reads.rows()));
    }

    private RatingResult rate(MeteredUsage metered) {
        BillingPeriod period = metered.period();
        Schedule schedule = book.require(schedules.on(period.start()), account.origin());
        flags.addAll(PeriodChecks.of(metered, account, schedule.termsOn(period.start()), past, month));
        DailyGas daily = DailyGas.of(
                before.withWaitingDays(input), account, schedule, metered, before.gasOr(account.opening()), reference);
        BillingDeterminants determinants = BillingDeterminants.of(
                        book, schedule, period, metered.billableOn(schedule).above(daily.salesGas()), metered.origin())
                .forMeters(metered.meters())
                .forQuantitiesOf(input);
        List<YearMonth> skipped = new ServiceSpan(
                        account, determinants.terms(), past, rater.history().firstMonth())
                .skippedBy(period, month);
        skipped.forEach(each -> requireBaseline(determinants.terms(), each));
        var onSchedule = new TimeOnSchedule(
                month, skipped, determinants, schedules.cameOnto(period.start()), past, schedules.leavesAfter(period));

        List<Line> baseLines = determinants.baseRevenue();
        Money baseRevenue = Money.sum(baseLines, Line::amount);
        MinimumCharge monthly = monthlyMinimum(onSchedule, baseRevenue);
        MinimumCharge yearly = MinimumCharge.of(book, onSchedule, baseRevenue);
        List<Line> lines = MonthlyCharges.lines(book, determinants, baseLines, monthly.line());
        Discount.line(input, month, lines).ifPresent(lines::add);
        Optional.ofNullable(yearly.line()).ifPresent(lines::add);
        reservation(schedule).ifPresent(lines::add);
        lines.addAll(daily.penalties());
        lines.addAll(OtherCharges.lines(before.chargesWith(input)));

        List<Invoice> invoices = new ArrayList<>();
        invoices.add(invoice(Invoice.Kind.SERVICE, determinants, lines));
        salesGas(determinants, daily.salesGas()).ifPresent(invoices::add);

        Money forGas = Money.sum(invoices, Invoice::total);
        var bill = new PastBill(
                month,
                period,
                schedule.number(),
                determinants.therms(),
                metered.therms(),
                baseRevenue,
                forGas,
                metered.estimated(),
                skipped);
        invoices.replaceAll(invoice -> invoice.on(bill));
        ScheduleMove.into(period, schedules, past, book)
                .flatMap(move -> switching(move, determinants))
                .ifPresent(invoices::add);

        flags.addAll(daily.flags());
        flags.addAll(YearFlags.of(book, onSchedule, yearly));
        flags.addAll(new ScheduleFlags(reference, rater.history(), input, account, before, schedules)
                .of(onSchedule, daily.position()));
        flags.addAll(historyFlags(bill, determinants, metered, invoices));
        MinimumProgress progress = yearly.progress() != null ? yearly.progress() : monthly.progress();
        return new RatingResult(
                schedule.number(),
                invoices,
                daily.balancing(),
                progress,
                before.reachingBackTo(period.start(), account.serviceStart()).billed(bill, daily.position()),
                List.of(),
                flags);
    }

    private List<Flag> historyFlags(
            PastBill bill, BillingDeterminants determinants, MeteredUsage metered, List<Invoice> invoices) {
        Schedule schedule = determinants.schedule();
        return new HistoryFlags(
                        reference.utility().settings().flags(),
                        bill,
                        past.inUnitOf(schedule.number(), book),
                        schedule.unit())
                .of(
                        determinants.terms(),
                        Money.sum(invoices, Invoice::total),
                        metered.rows().stream().anyMatch(before.meters()::isNewMeter));
    }

    private void requireBaseline(Terms terms, YearMonth skipped) {
        Terms.Decoupling decoupling = terms.decoupling();
        var key = decoupling == null ? null : new ReferenceData.GroupMonth(decoupling.group(), skipped);
        if (key != null
                && reference.baselines().containsKey(new ReferenceData.GroupMonth(key.group(), month))
                && !reference.baselines().containsKey(key)
                && !rater.history().reference(skipped).baselines().containsKey(key)) {
            throw new Hold(
                    ProblemKind.MISSING_BASELINE,
                    Origin.of("decoupling-baseline.csv"),
                    "The bill also covers %s, and decoupling group %s has no row for that month. Add one."
                            .formatted(skipped, key.group()));
        }
    }

    private MinimumCharge monthlyMinimum(TimeOnSchedule onSchedule, Money baseRevenue) {
        Terms terms = onSchedule.determinants().terms();
        if (terms.minimumAccumulates()) {
            return AccumulatingMinimum.of(book, onSchedule, baseRevenue);
        }
        Money contract = terms.contractMinimum() ? account.contract().minimum() : null;
        return new MinimumCharge(
                MonthlyMinimum.line(onSchedule.determinants(), contract, baseRevenue)
                        .orElse(null),
                null);
    }

    private Optional<Line> reservation(Schedule schedule) {
        return Optional.ofNullable(account.contract().reservation())
                .filter(charge -> schedule.isTransport())
                .map(charge -> Line.lumpSum(
                        ChargeKind.RESERVATION,
                        "Reservation charge",
                        charge.toDecimal(),
                        new Line.Source("accounts.csv", null)));
    }

    private Optional<Invoice> salesGas(BillingDeterminants transported, Therms therms) {
        Account.SalesGas contract = account.contract().salesGas();
        if (contract == null || !transported.schedule().isTransport()) {
            return Optional.empty();
        }
        Schedule schedule = book.require(contract.schedule(), account.origin());
        RowChecks.requireInState(schedule, account, account.origin());
        if (schedule.isTransport()) {
            throw new Hold(
                    ProblemKind.NOT_A_SALES_SCHEDULE,
                    account.origin(),
                    "sales_schedule " + schedule.number() + " is for transportation. Name a sales schedule.");
        }
        if (schedule.unit() != transported.schedule().unit()) {
            throw new Hold(
                    ProblemKind.MIXED_UNITS,
                    account.origin(),
                    "sales_schedule %s bills in %s, but the account's gas is in %s. Name a schedule in that unit."
                            .formatted(
                                    schedule.number(),
                                    schedule.unit().plural(),
                                    transported.schedule().unit().plural()));
        }
        BillingDeterminants determinants = BillingDeterminants.of(
                        book, schedule, transported.period(), therms, transported.origin())
                .forMeters(transported.meters())
                .forQuantitiesOf(input);
        return Optional.of(invoice(Invoice.Kind.SALES_GAS, determinants, MonthlyCharges.lines(book, determinants)));
    }

    private Optional<Invoice> switching(ScheduleMove move, BillingDeterminants determinants) {
        flags.addAll(move.flags(schedules, book));
        return new SwitchingCharge(reference, rater.history().firstMonth(), rater.sales()::ask)
                .line(move, determinants.therms(), past, flags::add)
                .map(line -> taxed(Invoice.of(
                                month,
                                input.id(),
                                Invoice.Kind.SWITCHING,
                                move.to().number(),
                                determinants.period(),
                                Therms.ZERO,
                                Fraction.ONE,
                                List.of(line))
                        .in(move.salesUnit())));
    }

    private Invoice invoice(Invoice.Kind kind, BillingDeterminants determinants, List<Line> lines) {
        return taxed(determinants.invoice(month, input.id(), kind, lines));
    }

    private Invoice taxed(Invoice invoice) {
        return Taxes.addedTo(invoice, account, reference);
    }
}
