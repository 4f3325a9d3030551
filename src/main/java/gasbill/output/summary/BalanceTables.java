package gasbill.output.summary;

import gasbill.billing.deferral.Accrual;
import gasbill.billing.deferral.GasCostEntry;
import gasbill.billing.journal.AccountBalance;
import gasbill.billing.journal.MonthBooks;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.output.summary.SummaryTable.Heading;
import gasbill.output.summary.SummaryTable.Line;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The summary's tables of the balancing accounts, and of the tie-out with the journal. */
record BalanceTables(MonthBooks books, List<AccountBalance> accounts) {
    /** The cost of gas is left out where it is not kept. */
    List<SummaryTable> gasCostAndTieOut() {
        return books.gasCost().isEmpty() ? List.of(tieOut()) : List.of(gasCost(), tieOut());
    }

    SummaryTable decoupling() {
        List<Accrual> accruals = books.decoupling();
        List<Heading> headings = new ArrayList<>(List.of(new Heading("Customers", FigureFormat.WHOLE)));
        headings.addAll(
                Heading.inDollars("Opening", "Allowed", "Actual", "Deferral", "Amortization", "Interest", "Closing"));
        return new SummaryTable(
                "Decoupling",
                "Opening + deferral - amortization + interest. A positive balance is owed by customers.",
                "Group",
                headings,
                accruals.stream()
                        .map(entry -> rollForward("Group " + entry.group(), List.of(entry)))
                        .toList(),
                rollForward("Total", accruals));
    }

    private static Line rollForward(String label, List<Accrual> entries) {
        Stream<BigDecimal> customers = Stream.of(BigDecimal.valueOf(
                entries.stream().mapToLong(entry -> entry.billed().customers()).sum()));
        Stream<BigDecimal> dollars = Stream.<Function<Accrual, Money>>of(
                        Accrual::opening,
                        Accrual::allowed,
                        entry -> entry.billed().actual(),
                        Accrual::deferral,
                        Accrual::amortization,
                        Accrual::interest,
                        Accrual::closing)
                .map(figure -> Money.sum(entries, figure).toDecimal());
        return new Line(
                label, Stream.concat(customers, dollars).map(Optional::of).toList());
    }

    private SummaryTable gasCost() {
        return new SummaryTable(
                "Gas cost",
                "Opening + deferral - amortization - switching + interest. The deferral is the cost less what was recovered.",
                "State",
                Heading.inDollars(
                        "Opening", "Cost", "Recovered", "Deferral", "Amortization", "Switching", "Interest", "Closing"),
                Lists.map(
                        books.gasCost(),
                        entry ->
                                gasCost(entry.state() + (entry.cost() == null ? ", no cost yet" : ""), List.of(entry))),
                gasCost("Total", books.gasCost()));
    }

    private static Line gasCost(String label, List<GasCostEntry> entries) {
        return Line.of(
                label,
                Stream.<Function<GasCostEntry, Money>>of(
                                GasCostEntry::opening,
                                GasCostEntry::actualCost,
                                entry -> entry.billed().recovered(),
                                GasCostEntry::deferral,
                                GasCostEntry::amortization,
                                GasCostEntry::switching,
                                GasCostEntry::interest,
                                GasCostEntry::closing)
                        .map(figure -> Money.sum(entries, figure))
                        .toArray(Money[]::new));
    }

    private SummaryTable tieOut() {
        return new SummaryTable(
                "Balances",
                "Opening + the journal's debits - its credits = closing. A credit balance is negative.",
                "Account",
                Heading.inDollars("Opening", "Debits", "Credits", "Closing"),
                Lists.map(
                        accounts, account -> tieOut(account.name() + " (" + account.numbers() + ")", List.of(account))),
                tieOut("Total", accounts));
    }

    private static Line tieOut(String label, List<AccountBalance> some) {
        return Line.of(
                label,
                Money.sum(some, AccountBalance::opening),
                Money.sum(some, AccountBalance::debits),
                Money.sum(some, AccountBalance::credits),
                Money.sum(some, AccountBalance::closing));
    }
}
