package gasbill.billing.rebill;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Correction;
import gasbill.billing.account.Rebill;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.month.AccountState;
import gasbill.billing.rating.Rater;
import gasbill.billing.result.Bill;
import gasbill.billing.result.CarriedForward;
import gasbill.billing.result.CrossAccountData;
import gasbill.billing.result.Restatement;
import gasbill.billing.transport.PoolGas;
import gasbill.billing.value.Flag;
import gasbill.billing.value.Hold;
import gasbill.billing.value.Lists;
import gasbill.billing.value.ProblemKind;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/**
 * Restates billed months by rating them again, from the earliest that a correction, a true-up or a rebill asks for.
 * Whatever depended on such a month is thereby trued up, and each invoice that comes out otherwise is credited and rebilled.
 */
public record Corrections(
        Rater current, PastRates rates, AccountInput input, CrossAccountData crossAccount, TrueUps trueUps) {

    /** @param carriedForward what the month in hand starts from */
    public record Outcome(
            CarriedForward carriedForward,
            List<Restatement> restatements,
            List<Invoice> creditsAndRebills,
            List<Flag> flags) {
        static Outcome unchanged(CarriedForward carriedForward, List<Flag> flags) {
            return new Outcome(carriedForward, List.of(), List.of(), flags);
        }
    }

    public Outcome apply(AccountState last) {
        YearMonth month = current.reference().month();
        if (input.all(Correction.class).isEmpty()
                && input.all(Rebill.class).isEmpty()
                && trueUps.months().isEmpty()
                && input.pool().isEmpty()
                && !last.held()) {
            return Outcome.unchanged(last.carriedForward(), List.of());
        }
        input.all(Correction.class).forEach(this::requireClosedMonth);
        // An id that is no longer an account can be sent no statement.
        List<Rebill> rebills = input.address().isPresent() ? input.all(Rebill.class) : List.of();
        YearMonth corrected = firstCorrected(last);
        YearMonth earliest =
                rebills.stream().map(Rebill::month).reduce(corrected, BinaryOperator.minBy(YearMonth::compareTo));
        if (earliest.equals(month)) {
            return Outcome.unchanged(last.carriedForward(), List.of());
        }
        ClosedMonths closed =
                ClosedMonths.read(current.history(), input.id(), earliest.minusMonths(1), month, crossAccount);
        List<RestatedMonth> asked = Stream.iterate(earliest, month::isAfter, past -> past.plusMonths(1))
                .map(past -> new RestatedMonth(this, closed, past, rebills))
                .toList();
        List<RestatedMonth> months = asked.stream()
                .dropWhile(past -> past.month().isBefore(corrected) && !past.isRebilled())
                .toList();
        List<Flag> unused = Lists.concat(
                CorrectionFlags.ofUnused(rebills, months), CorrectionFlags.ofLeftAsTheyWere(input.id(), asked));
        return months.isEmpty() ? Outcome.unchanged(last.carriedForward(), unused) : restate(months, closed, unused);
    }

    /** For a second bill. Only a true-up restates anything, and it goes on through the month's issued bill. */
    public Outcome applyAfter(Bill issued) {
        if (trueUps.months().isEmpty()) {
            return Outcome.unchanged(issued.rated().carriedForward(), List.of());
        }
        YearMonth earliest = Collections.min(trueUps.months());
        ClosedMonths closed = ClosedMonths.read(
                        current.history(), input.id(), earliest.minusMonths(1), issued.month(), crossAccount)
                .followedBy(issued);
        List<RestatedMonth> months = Stream.iterate(
                        earliest, past -> !past.isAfter(issued.month()), past -> past.plusMonths(1))
                .map(past -> new RestatedMonth(this, closed, past, List.of()))
                .toList();
        return restate(months, closed, List.of());
    }

    private Outcome restate(List<RestatedMonth> months, ClosedMonths closed, List<Flag> raised) {
        List<Flag> flags = new ArrayList<>(raised);
        CarriedForward carriedForward = closed.in(months.get(0).month().minusMonths(1))
                .map(was -> was.rated().carriedForward())
                .orElse(CarriedForward.NEW);
        List<Restatement> restatements = new ArrayList<>();
        List<Invoice> creditsAndRebills = new ArrayList<>();
        for (RestatedMonth past : months) {
            Restatement now = past.rate(carriedForward);
            List<Invoice> changes =
                    creditsAndRebills(past.invoices(), now.rated().invoices());
            CorrectionFlags.of(past, now, changes).ifPresent(flags::add);
            restatements.add(now);
            creditsAndRebills.addAll(changes);
            carriedForward = now.rated().carriedForward();
        }
        return new Outcome(carriedForward, restatements, creditsAndRebills, flags);
    }

    /** The earliest month whose gas has changed, or else the month in hand. */
    private YearMonth firstCorrected(AccountState last) {
        return Stream.concat(
                        Stream.concat(
                                input.all(Correction.class).stream().map(Correction::month), trueUps.months().stream()),
                        Stream.concat(crossAccount.poolGas().stream(), stillWaiting(last))
                                .map(PoolGas::month))
                .min(Comparator.naturalOrder())
                .orElse(current.reference().month());
    }

    /** A held pool could not take up its members' days, corrected ones included, so it tries them again. */
    private Stream<PoolGas> stillWaiting(AccountState last) {
        return current.history().heldThrough(last).stream()
                .takeWhile(bill -> bill.input().account().isEmpty())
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
                            ? "%s is before the first month that Gasbill billed, %s, so there is no bill to restate. Enter the difference in charges.csv."
                                    .formatted(row.month(), first)
                            : "%s is not a closed month. Change a draft's usage in its usage file."
                                    .formatted(row.month()));
        }
    }

    private List<Invoice> creditsAndRebills(List<Invoice> was, List<Invoice> now) {
        YearMonth month = current.reference().month();
        return Lists.concat(
                Lists.map(
                        Lists.without(was, now, Invoice::chargesTheSameAs),
                        invoice -> invoice.creditedIn(month, input.id())),
                Lists.map(
                        Lists.without(now, was, Invoice::chargesTheSameAs),
                        invoice -> invoice.rebilledIn(month, input.id())));
    }
}
