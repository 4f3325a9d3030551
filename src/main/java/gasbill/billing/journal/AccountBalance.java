package gasbill.billing.journal;

import gasbill.billing.deferral.BalancingEntry;
import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.reference.LedgerAccount;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One line of the tie-out: an account whose detail Gasbill keeps, beside what the journal posts to it. A credit balance is negative.
 *
 * @param opening by the account's own detail, as is the closing balance
 */
public record AccountBalance(String name, String numbers, Money opening, Money debits, Money credits, Money closing) {
    /** The accounts that have a balance or a posting. */
    public static List<AccountBalance> of(ReferenceData reference, Totals before, MonthBooks books) {
        // A state with no gas cost balance posts its switching charges to an account that the general ledger alone
        // keeps.
        Map<Totals.Key, BigDecimal> kept = new HashMap<>(books.totals().sums());
        kept.keySet()
                .removeIf(key -> key.measure() == Totals.Measure.BILLED
                        && key.chargeKind() == ChargeKind.SWITCHING
                        && !isKept(key.of(), reference, books));
        var all = new Lines(reference, Journal.of(reference, books));
        var ofKeptStates = new Lines(
                reference, Journal.of(reference, new MonthBooks(new Totals(kept), List.of(), books.gasCost())));
        Totals now = books.totals();
        return Lists.filter(
                List.of(
                        all.line(
                                "Receivables",
                                before.dollars(Totals.Measure.RECEIVABLES),
                                now.dollars(Totals.Measure.RECEIVABLES),
                                LedgerAccount.RECEIVABLES),
                        all.line(
                                "Deposits",
                                before.dollars(Totals.Measure.DEPOSITS).negate(),
                                now.dollars(Totals.Measure.DEPOSITS).negate(),
                                LedgerAccount.DEPOSITS),
                        all.line(
                                "Unbilled revenue",
                                UnbilledFigures.total(before).revenue(),
                                UnbilledFigures.total(now).revenue(),
                                LedgerAccount.UNBILLED_REVENUE),
                        all.rolledForward(
                                "Decoupling",
                                books.decoupling(),
                                LedgerAccount.DECOUPLING_ASSET,
                                LedgerAccount.DECOUPLING_LIABILITY),
                        ofKeptStates.rolledForward("Gas cost", books.gasCost(), LedgerAccount.DEFERRED_GAS_COSTS)),
                line -> !Stream.of(line.opening, line.debits, line.credits, line.closing)
                        .allMatch(Money::isZero));
    }

    /** What the journal makes of the opening balance, which must be the closing one. */
    public Money byTheJournal() {
        return opening.plus(debits).minus(credits);
    }

    private static boolean isKept(String schedule, ReferenceData reference, MonthBooks books) {
        return reference
                .book()
                .schedule(schedule)
                .filter(known ->
                        books.gasCost().stream().anyMatch(entry -> entry.state().equals(known.state())))
                .isPresent();
    }

    private record Lines(ReferenceData reference, List<Posting> journal) {
        AccountBalance rolledForward(String name, List<? extends BalancingEntry> entries, LedgerAccount... accounts) {
            return line(
                    name,
                    Money.sum(entries, BalancingEntry::opening),
                    Money.sum(entries, BalancingEntry::closing),
                    accounts);
        }

        AccountBalance line(String name, Money opening, Money closing, LedgerAccount... accounts) {
            List<LedgerAccount> its = List.of(accounts);
            List<Posting> postings = Lists.filter(journal, posting -> its.contains(posting.account()));
            return new AccountBalance(
                    name,
                    String.join(", ", Lists.map(its, reference.utility().ledger()::numberOf)),
                    opening,
                    Money.sum(postings, Posting::debit),
                    Money.sum(postings, Posting::credit),
                    closing);
        }
    }
}
