package gasbill.billing.rebill;

import gasbill.billing.account.Account;
import gasbill.billing.account.AccountInput;
import gasbill.billing.account.AccountRow;
import gasbill.billing.account.Approvals;
import gasbill.billing.account.BilledRead;
import gasbill.billing.account.Correction;
import gasbill.billing.account.GasDay;
import gasbill.billing.account.Rebill;
import gasbill.billing.account.TaxPlace;
import gasbill.billing.account.Usage;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.meter.MeteredUsage;
import gasbill.billing.rating.Rater;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.CarriedForward;
import gasbill.billing.result.RatingResult;
import gasbill.billing.result.Restatement;
import gasbill.billing.result.SecondBill;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Hold;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Message;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One closed month of one account, with what today's input asks of it. */
final class RestatedMonth {

    private final Corrections asked;
    private final AccountInput today;
    private final ClosedMonths closed;
    private final YearMonth month;
    private final Optional<Restatement> was;
    private final AccountInput asBilled;
    private final List<Correction> corrections;
    private final List<Rebill> rebills;
    private final boolean repricedForMany;

    RestatedMonth(Corrections asked, ClosedMonths closed, YearMonth month, List<Rebill> rebills) {
        this.asked = asked;
        this.today = asked.input();
        this.closed = closed;
        this.month = month;
        this.was = closed.in(month);
        this.asBilled = was.map(Restatement::input).orElse(AccountInput.of(today.id(), List.of()));
        this.corrections =
                Lists.filter(today.all(Correction.class), row -> row.month().equals(month));
        List<Rebill> reaching = Lists.filter(rebills, this::isReachedBy);
        boolean sameCustomer = today.isOfSameCustomerAs(asBilled);
        this.rebills = Lists.filter(reaching, row -> row.named() || sameCustomer);
        this.repricedForMany = !reaching.isEmpty() && reaching.stream().noneMatch(Rebill::named);
    }

    YearMonth month() {
        return month;
    }

    /** As they stand before this restatement. */
    List<Invoice> invoices() {
        return was.map(stated -> stated.rated().invoices()).orElse(List.of());
    }

    /** The rows of {@code rebills.csv} that have something to do in this month. */
    List<Rebill> rebills() {
        return rebills;
    }

    /** What a row that names no account has left as it was in this month. */
    Optional<String> leftAsItWas() {
        return repricedForMany ? repricing().leftOutOf(asBilled) : Optional.empty();
    }

    boolean isRebilled() {
        return !rebills.isEmpty();
    }

    boolean isCorrected() {
        return !corrections.isEmpty();
    }

    /** @throws Hold if the month can no longer be billed */
    Restatement rate(CarriedForward before) {
        Restatement.Basis asAsked = basis();
        AccountInput input = asked.trueUps().appliedTo(input(asAsked), month, CarriedForward.NEW);
        // An estimate whose days all lie after a real read stands cancelled.
        Restatement.Basis basis =
                asAsked.trueUp() && input.all(Usage.class).isEmpty() ? asAsked.asCancelled() : asAsked;
        ReferenceData rates = asked.rates().of(month, basis.repricedIn());
        String cycle = input.account().map(account -> account.reading().cycle()).orElse("");
        Rater rater = raterOn(
                closed.billDates().getOrDefault(month, rates.datesOf(cycle).billDate()), rates);
        SecondBill second = basis.second();
        RatingResult rated;
        if (second != null) {
            rated = rateAsTwo(rater, raterOn(second.billDate(), rates), second.rowsIn(input), input, before);
        } else {
            // A bill of other charges alone stays one, though today's rules might estimate its month or have it wait.
            boolean hadNoGas = wasBilled()
                    && input.account().isPresent()
                    && input.all(Usage.class).isEmpty();
            rated = basis.cancelled() || hadNoGas ? rater.cancelled(input, before) : rate(rater, input, before);
        }

        // The next row may start at a wrong read even if that read held its month and was never billed.
        List<BilledRead> former = wasBilled()
                ? was.orElseThrow().billedReads()
                : Lists.map(asBilled.all(Usage.class), row -> BilledRead.of(month, row));
        CarriedForward after = rated.carriedForward()
                .with(rated.carriedForward().meters().replacing(former))
                .waitingFor(stillWaiting());
        return new Restatement(
                        month,
                        reason(),
                        basis,
                        input,
                        rated.with(after).withInvoices(Lists.map(rated.invoices(), this::unlessItStands)),
                        movedFrom(input))
                .forBill();
    }

    private @Nullable TaxPlace movedFrom(AccountInput now) {
        return wasBilled() && !TaxPlace.of(asBilled).equals(TaxPlace.of(now))
                ? TaxPlace.of(asBilled).orElse(null)
                : null;
    }

    /** What arrived after the month's statement was issued is still to be billed, unless a correction has taken in its days. */
    private List<AccountRow> stillWaiting() {
        return wasBilled()
                ? Lists.filter(
                        was.orElseThrow().rated().carriedForward().waiting(),
                        row -> corrections.stream().noneMatch(correction -> takesIn(correction.usage(), row)))
                : List.of();
    }

    private static boolean takesIn(Usage corrected, AccountRow waiting) {
        if (waiting instanceof Usage read) {
            return corrected.mayBeOf(read.meter())
                    && read.start().isBefore(corrected.end())
                    && !read.end().isAfter(corrected.end());
        }
        return waiting instanceof GasDay day && corrected.period().contains(day.day());
    }

    private Rater raterOn(LocalDate billDate, ReferenceData rates) {
        Rater current = asked.current();
        return new Rater(
                rates.billedOn(billDate).consultedBy(current.reference().consulted()),
                current.history(),
                current.sales(),
                approvals());
    }

    private RatingResult rateAsTwo(
            Rater first, Rater second, List<AccountRow> ofSecond, AccountInput input, CarriedForward before) {
        AccountInput firstInput = input.without(ofSecond);
        RatingResult one = rateWithoutEstimating(first, firstInput, before);
        // The second bill's rows still start at the first one's reads as they were billed, or as they were estimated.
        List<BilledRead> former = was.orElseThrow().readsOfFirstBill();
        CarriedForward between =
                one.carriedForward().with(one.carriedForward().meters().replacing(former));
        RatingResult two = rateWithoutEstimating(
                        second, input.without(Lists.filter(firstInput.rows(), AccountRow::canWait)), between)
                .asSecondBill();
        return one.withInvoices(Lists.concat(one.invoices(), two.invoices())).with(two.carriedForward());
    }

    private RatingResult rateWithoutEstimating(Rater rater, AccountInput input, CarriedForward before) {
        return input.all(Usage.class).isEmpty() ? rater.cancelled(input, before) : rate(rater, input, before);
    }

    private RatingResult rate(Rater rater, AccountInput input, CarriedForward before) {
        // A month that was held for want of a read is not estimated afterwards, since a later row may cover its days.
        List<Problem> unread = was.filter(stated -> !isCorrected()).stream()
                .flatMap(stated -> stated.rated().problems().stream())
                .filter(problem -> problem.kind() == ProblemKind.MISSING_USAGE)
                .toList();
        RatingResult rated =
                unread.isEmpty() ? rater.rate(input, before, closed.poolGas(month)) : rater.held(input, before, unread);
        if (rated.isHeld() && (wasBilled() || isCorrected())) {
            Problem cause = rated.problems().get(0);
            throw new Hold(
                    cause.kind(),
                    isCorrected() ? corrections.get(0).origin() : cause.origin(),
                    Message.format(
                            "Restating %s: %s%s",
                            month,
                            cause.text(),
                            isRebilled()
                                    ? ""
                                    : " Give corrected rows and gas days in the folder of "
                                            + asked.current().reference().month() + "."));
        }
        return rated;
    }

    /** A schedule's row reaches the invoices that were on it, and those that should have been. */
    private boolean isReachedBy(Rebill row) {
        return row.covers(month)
                && invoices().stream()
                        .anyMatch(invoice -> row.action() == Rebill.Action.CANCEL
                                ? invoice.billsGas()
                                : row.schedule().isEmpty()
                                        || row.schedule().equals(invoice.schedule())
                                        || row.schedule().equals(scheduleToday(invoice)));
    }

    private String scheduleToday(Invoice invoice) {
        BillingPeriod period = invoice.period();
        return period == null
                ? ""
                : today.schedules()
                        .map(schedules -> schedules.on(period.start()))
                        .orElse("");
    }

    /** A cancellation and a repricing stand in every later restatement, until a correction bills the month anew. */
    private Restatement.Basis basis() {
        Restatement.Basis last = was.map(Restatement::basis).orElse(Restatement.Basis.AS_BILLED);
        return new Restatement.Basis(
                asked.trueUps().months().contains(month),
                !isCorrected() && (last.cancelled() || has(Rebill.Action.CANCEL)),
                has(Rebill.Action.REPRICE) ? asked.current().reference().month() : last.repricedIn(),
                last.second());
    }

    private AccountInput input(Restatement.Basis basis) {
        AccountInput input = asBilled.withHistoryFrom(today, month);
        if (has(Rebill.Action.REPRICE)) {
            input = repricing().appliedTo(input);
        }
        if (isCorrected()) {
            // A month that was never billed takes the account as it stands now, since its own rows may be what held it.
            return withCorrectedUsage(
                    wasBilled()
                            ? input
                            : repricing()
                                    .withTodaysTerms(AccountInput.of(today.id(), input.rows()))
                                    .replacing(Account.class, today.all(Account.class))
                                    .withHistory(
                                            today.withHistoryFrom(input, month).history()));
        }
        // Our own estimates are among the billed rows, so they are not made again on other weather.
        return wasBilled()
                        || was.filter(stated -> !stated.billedReads().isEmpty()).isPresent()
                ? input.replacing(
                        Usage.class,
                        basis.cancelled() ? List.of() : was.orElseThrow().billedUsage())
                : input;
    }

    private Repricing repricing() {
        return new Repricing(
                today, month, rebills.stream().anyMatch(row -> row.action() == Rebill.Action.REPRICE && row.named()));
    }

    /** This month's gas days replace the old ones wherever they fall in the corrected period. */
    private AccountInput withCorrectedUsage(AccountInput old) {
        List<Usage> usage = Lists.map(corrections, Correction::usage);
        BillingPeriod period = MeteredUsage.of(usage).period();
        List<GasDay> given = Lists.filter(today.all(GasDay.class), day -> period.contains(day.day()));
        List<GasDay> kept = Lists.filter(
                old.all(GasDay.class),
                day -> given.stream().noneMatch(other -> other.day().equals(day.day())));
        return old.replacing(Usage.class, Lists.concat(ofTheOtherBill(usage), usage))
                .replacing(GasDay.class, Lists.concat(kept, given));
    }

    /** Where the month had two bills, a correction of one leaves the other's rows as they were billed. */
    private List<Usage> ofTheOtherBill(List<Usage> corrected) {
        return was.filter(stated -> stated.basis().second() != null).stream()
                .flatMap(stated -> Stream.of(stated.billedUsage(false), stated.billedUsage(true)))
                .filter(rows -> corrected.stream().noneMatch(row -> restates(row, rows)))
                .flatMap(List::stream)
                .toList();
    }

    /** Meters that are read on different days overlap each other, so a row that adjoins its own meter's belongs to another bill. */
    private static boolean restates(Usage corrected, List<Usage> bill) {
        List<Usage> overlapped = Lists.filter(bill, row -> row.period().overlaps(corrected.period()));
        List<Usage> own = Lists.filter(bill, row -> row.mayBeOf(corrected.meter()));
        return !overlapped.isEmpty() && (own.isEmpty() || own.stream().anyMatch(overlapped::contains));
    }

    private Approvals approvals() {
        if (isCorrected()) {
            return asked.current().approvals().andThoseOf(asBilled);
        }
        return wasBilled() ? Approvals.ofEverything() : Approvals.in(asBilled);
    }

    private String reason() {
        String given = Stream.concat(
                        corrections.stream().map(Correction::reason),
                        rebills.stream().map(Rebill::reason))
                .distinct()
                .collect(Collectors.joining("; "));
        return given.isEmpty() ? asked.trueUps().reasonFor(month) : given;
    }

    /** An invoice that is not credited stays as it was, so that a later credit takes back just what was counted. */
    private Invoice unlessItStands(Invoice now) {
        return invoices().stream().filter(now::chargesTheSameAs).findFirst().orElse(now);
    }

    private boolean has(Rebill.Action action) {
        return rebills.stream().anyMatch(row -> row.action() == action);
    }

    private boolean wasBilled() {
        return !invoices().isEmpty();
    }
}
