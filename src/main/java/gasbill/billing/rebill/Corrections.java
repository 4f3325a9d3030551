package gasbill.billing.rebill;

import static java.util.Objects.requireNonNull;

import gasbill.billing.Bill;
import gasbill.billing.account.Account;
import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Approvals;
import gasbill.billing.account.BilledRead;
import gasbill.billing.account.Charge;
import gasbill.billing.account.Correction;
import gasbill.billing.account.GasDay;
import gasbill.billing.account.HistoryRow;
import gasbill.billing.account.MeterHistory;
import gasbill.billing.account.Program;
import gasbill.billing.account.ScheduleChange;
import gasbill.billing.account.Usage;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.meter.MeteredUsage;
import gasbill.billing.rating.Rater;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.BillHistory;
import gasbill.billing.result.CarriedForward;
import gasbill.billing.result.CrossAccountData;
import gasbill.billing.result.RatingResult;
import gasbill.billing.result.Restatement;
import gasbill.billing.transport.PoolGas;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Flag;
import gasbill.billing.value.Hold;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Restates closed months by rating them again, from the earliest one corrected, at the rates of their time. Whatever
 * depended on a corrected month is thereby trued up, and each invoice that comes out otherwise is credited and rebilled.
 */
public record Corrections(Rater current, AccountInput input, CrossAccountData crossAccount, TrueUps trueUps) {

    /** @param carriedForward what the month in hand starts from */
    public record Outcome(
            CarriedForward carriedForward,
            List<Restatement> restatements,
            List<Invoice> creditsAndRebills,
            List<Flag> flags) {}

    /** What a month starts from when nothing is restated. */
    public static CarriedForward carriedFrom(@Nullable Bill last, BillHistory history) {
        return last == null ? CarriedForward.NEW : RecalledReads.after(last.ownMonth(), last, history);
    }

    /** @param unchanged what the month starts from if nothing is restated */
    public Outcome apply(@Nullable Bill last, CarriedForward unchanged) {
        YearMonth month = current.reference().month();
        List<Correction> rows = input.all(Correction.class);
        rows.forEach(this::requireClosedMonth);
        YearMonth first = Stream.concat(
                        Stream.concat(rows.stream().map(Correction::month), trueUps.months().stream()),
                        Stream.concat(crossAccount.poolGas().stream(), stillWaiting(last))
                                .map(PoolGas::month))
                .min(Comparator.naturalOrder())
                .orElse(month);
        if (first.equals(month)) {
            return new Outcome(unchanged, List.of(), List.of(), List.of());
        }
        ClosedMonths closed =
                ClosedMonths.read(current.history(), input.id(), first.minusMonths(1), month, crossAccount);
        CarriedForward carriedForward = closed.in(first.minusMonths(1))
                .map(was -> RecalledReads.after(was, requireNonNull(last), current.history()))
                .orElse(CarriedForward.NEW);
        List<Restatement> restatements = new ArrayList<>();
        List<Invoice> creditsAndRebills = new ArrayList<>();
        List<Flag> flags = new ArrayList<>();
        for (YearMonth past = first; past.isBefore(month); past = past.plusMonths(1)) {
            Restatement now = restate(past, closed, carriedForward);
            List<Invoice> changes = creditsAndRebills(
                    closed.in(past).map(was -> was.rated().invoices()).orElse(List.of()),
                    now.rated().invoices());
            flags.addAll(CorrectionFlags.of(now, Money.sum(changes, Invoice::total), current.reference()));
            restatements.add(now);
            creditsAndRebills.addAll(changes);
            carriedForward = now.rated().carriedForward();
        }
        return new Outcome(carriedForward, restatements, creditsAndRebills, flags);
    }

    /** A held pool could not take up its members' days, corrected ones included, so it tries them again. */
    private Stream<PoolGas> stillWaiting(@Nullable Bill last) {
        return current.history()
                .backFrom(last)
                .takeWhile(
                        bill -> bill.rated().isHeld() && bill.input().account().isEmpty())
                .flatMap(bill -> bill.crossAccount().poolGas().stream());
    }

    private void requireClosedMonth(Correction row) {
        YearMonth first = current.history().firstMonth();
        if (row.month().isBefore(first)
                || !row.month().isBefore(current.reference().month())) {
            throw new Hold(
                    ProblemKind.CORRECTION_MONTH,
                    row.origin(),
                    row.month().isBefore(first)
                            ? "%s is before our first month, %s, so there is no bill to restate. Enter the difference in charges.csv."
                                    .formatted(row.month(), first)
                            : "%s is not a closed month. Change a draft's usage in its usage file."
                                    .formatted(row.month()));
        }
    }

    private Restatement restate(YearMonth past, ClosedMonths closed, CarriedForward carriedForward) {
        List<Correction> rows = input.all(Correction.class).stream()
                .filter(row -> row.month().equals(past))
                .toList();
        Optional<Restatement> was = closed.in(past);
        AccountInput asBilled = was.map(Restatement::input).orElse(AccountInput.of(input.id(), List.of()));
        boolean billed =
                was.filter(month -> !month.rated().invoices().isEmpty()).isPresent();
        AccountInput restated = asBilled.withHistoryFrom(input, past);
        Approvals approvals = Approvals.in(asBilled);
        if (!rows.isEmpty()) {
            restated = withUsage(billed ? restated : withPresentAccount(restated, past), rows);
            approvals = current.approvals().andThoseOf(asBilled);
        } else if (billed) {
            // Our own estimates are among these rows, so they are not made again on other weather.
            restated = restated.replacing(Usage.class, was.orElseThrow().billedUsage());
            approvals = Approvals.ofEverything();
        }
        restated = trueUps.appliedTo(restated, past);
        ReferenceData then = referenceOf(past, closed, restated);
        Rater rater = new Rater(then, current.history(), current.sales(), approvals);
        // A month that was held for want of a read is not estimated afterwards, since a later row may cover its days.
        List<Problem> unread = was.filter(month -> rows.isEmpty()).stream()
                .flatMap(month -> month.rated().problems().stream())
                .filter(problem -> problem.kind() == ProblemKind.MISSING_USAGE)
                .toList();
        RatingResult rated = unread.isEmpty()
                ? rater.rate(restated, carriedForward, closed.poolGas(past))
                : rater.held(restated, carriedForward, unread);
        if (rated.isHeld() && (billed || !rows.isEmpty())) {
            Problem cause = rated.problems().get(0);
            throw new Hold(
                    cause.kind(),
                    rows.isEmpty() ? cause.origin() : rows.get(0).origin(),
                    "Restating %s: %s Give corrected rows and gas days in the folder of %s."
                            .formatted(
                                    past, cause.message(), current.reference().month()));
        }
        String reason = rows.stream().map(Correction::reason).distinct().collect(Collectors.joining("; "));
        boolean trueUp = trueUps.months().contains(past);
        // The next row may start at a wrong read even if that read held its month and was never billed.
        List<BilledRead> former = billed
                ? was.orElseThrow().billedReads()
                : Lists.map(asBilled.all(Usage.class), row -> BilledRead.of(past, row));
        MeterHistory meters = rated.carriedForward().meters().replacing(former);
        // Charges that arrived after the month's statement was issued are still to be billed.
        List<Charge> arrived =
                billed ? was.orElseThrow().rated().carriedForward().waitingCharges() : List.of();
        return new Restatement(
                past,
                reason.isEmpty() && trueUp ? TrueUps.REASON : reason,
                trueUp,
                restated,
                rated.with(rated.carriedForward().with(meters).waitingFor(arrived)));
    }

    /** A closed month's rates, with the date that the account's bill had then or would have had. */
    private ReferenceData referenceOf(YearMonth past, ClosedMonths closed, AccountInput restated) {
        ReferenceData then = current.history().reference(past).completedBy(current.reference());
        String cycle =
                restated.account().map(account -> account.reading().cycle()).orElse("");
        return then.billedOn(
                closed.billDates().getOrDefault(past, then.datesOf(cycle).billDate()));
    }

    /** A month that was never billed takes the account as it stands now, since its own rows may be what held it. */
    private AccountInput withPresentAccount(AccountInput missed, YearMonth past) {
        return AccountInput.of(input.id(), missed.rows())
                .replacing(Account.class, input.all(Account.class))
                .replacing(ScheduleChange.class, input.all(ScheduleChange.class))
                .replacing(Program.class, input.all(Program.class))
                .replacing(HistoryRow.class, input.withHistoryFrom(missed, past).all(HistoryRow.class));
    }

    /** This month's gas days replace the old ones wherever they fall in the corrected period. */
    private AccountInput withUsage(AccountInput old, List<Correction> rows) {
        List<Usage> usage = rows.stream().map(Correction::usage).toList();
        BillingPeriod period = MeteredUsage.of(usage).period();
        List<GasDay> given = input.all(GasDay.class).stream()
                .filter(day -> period.contains(day.day()))
                .toList();
        List<GasDay> kept = new ArrayList<>(old.all(GasDay.class));
        kept.removeIf(day -> given.stream().anyMatch(other -> other.day().equals(day.day())));
        return old.replacing(Usage.class, usage).replacing(GasDay.class, Lists.concat(kept, given));
    }

    private List<Invoice> creditsAndRebills(List<Invoice> was, List<Invoice> now) {
        YearMonth month = current.reference().month();
        return Stream.concat(
                        changed(was, now).map(invoice -> invoice.creditedIn(month, input.id())),
                        changed(now, was).map(invoice -> invoice.rebilledIn(month, input.id())))
                .toList();
    }

    private static Stream<Invoice> changed(List<Invoice> these, List<Invoice> others) {
        return these.stream().filter(invoice -> others.stream().noneMatch(invoice::chargesTheSameAs));
    }
}
