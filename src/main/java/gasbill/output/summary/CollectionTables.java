package gasbill.output.summary;

import gasbill.billing.account.Adjustment;
import gasbill.billing.journal.NoticeFigures;
import gasbill.billing.journal.Totals;
import gasbill.billing.journal.Totals.Measure;
import gasbill.billing.ledger.Agreement;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.billing.value.Numbers;
import gasbill.output.summary.SummaryTable.Heading;
import gasbill.output.summary.SummaryTable.Line;
import java.util.List;
import java.util.stream.Stream;

/** The summary's tables of deposits, agreements and notices. */
record CollectionTables(MonthlyTrend trend, List<NoticeFigures> notices) {
    /** A utility that has none of these is not shown their empty tables. */
    List<SummaryTable> all() {
        return Lists.filter(
                List.of(deposits(), agreements(), byStep()),
                table -> !table.lines().isEmpty());
    }

    private SummaryTable deposits() {
        Totals now = trend.now();
        List<Line> lines = List.of(
                Line.of("Brought forward", trend.broughtForward(Measure.DEPOSITS)),
                Line.of("Taken on from the older system", now.dollars(Measure.OPENING_DEPOSITS)),
                Line.of("Asked for", Money.of(now.sum(Measure.ADJUSTMENTS, Adjustment.Kind.DEPOSIT))),
                Line.of("Returned", Money.of(now.sum(Measure.ADJUSTMENTS, Adjustment.Kind.DEPOSIT_RETURN))));
        boolean any = lines.stream()
                .anyMatch(line -> line.figures().get(0).orElseThrow().signum() != 0);
        return new SummaryTable(
                "Deposits",
                "Held for "
                        + Numbers.count(
                                now.sum(Measure.DEPOSIT_ACCOUNTS, key -> true).longValueExact(), "account")
                        + ". deposits.csv has each one.",
                "Movement",
                Heading.inDollars("Amount"),
                any ? lines : List.of(),
                Line.of("Held", now.dollars(Measure.DEPOSITS)));
    }

    private SummaryTable agreements() {
        Totals now = trend.now();
        List<Line> lines = Stream.of(Agreement.State.values())
                .filter(state -> now.sum(Measure.AGREEMENTS, state).signum() > 0)
                .map(state -> Line.counted(
                        titleOf(state),
                        now.sum(Measure.AGREEMENTS, state).longValueExact(),
                        Money.of(now.sum(Measure.AGREEMENT_DOLLARS, state))))
                .toList();
        return new SummaryTable(
                "Agreements",
                "Instalments on the month's statements, with what was left of each before its statement.",
                "Outcome",
                Heading.counted("Agreements", "Left"),
                lines,
                Line.counted(
                        "Total",
                        now.sum(Measure.AGREEMENTS, key -> true).longValueExact(),
                        now.dollars(Measure.AGREEMENT_DOLLARS)));
    }

    private SummaryTable byStep() {
        return new SummaryTable(
                "Notices",
                "Past-due notices that were given while this was the month in hand.",
                "Step",
                Heading.counted("Notices", "Asked for"),
                Lists.map(notices, step -> Line.counted(step.step() + ". " + step.name(), step.count(), step.amount())),
                Line.counted(
                        "Total",
                        notices.stream().mapToLong(NoticeFigures::count).sum(),
                        Money.sum(notices, NoticeFigures::amount)));
    }

    private static String titleOf(Agreement.State state) {
        return switch (state) {
            case STANDING -> "Kept so far";
            case COMPLETED -> "Kept to the last instalment";
            case BROKEN -> "Broken";
            case SERVICE_ENDED -> "Ended by a move";
            case ENDED -> "Ended in programs.csv";
            case NOTHING_OWED -> "Had nothing to defer";
        };
    }
}
