package gasbill.output.summary;

import gasbill.billing.account.Adjustment;
import gasbill.billing.journal.NotableBalances;
import gasbill.billing.journal.Totals;
import gasbill.billing.journal.Totals.Measure;
import gasbill.billing.ledger.Aging;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.billing.value.Numbers;
import gasbill.output.format.DisplayFormat;
import gasbill.output.summary.SummaryTable.Heading;
import gasbill.output.summary.SummaryTable.Line;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The summary's tables of what customers owe. */
record ReceivableTables(MonthlyTrend trend) {

    List<SummaryTable> all() {
        List<SummaryTable> tables = new ArrayList<>(List.of(movement(), cash(), aging()));
        NotableBalances.in(trend.now()).forEach(listing -> tables.add(notable(listing)));
        return tables;
    }

    private SummaryTable movement() {
        Totals now = trend.now();
        List<Line> lines = new ArrayList<>(List.of(
                Line.of("Brought forward", trend.broughtForward(Measure.RECEIVABLES)),
                Line.of("Opening balances taken on", now.dollars(Measure.OPENING_BALANCES)),
                Line.of("Invoiced", now.dollars(Measure.BILLED)),
                Line.of("Payments", now.dollars(Measure.PAYMENTS).negate())));
        now.by(Measure.ADJUSTMENTS, Totals.Key::of)
                .forEach((kind, sum) -> lines.add(Line.of(titleOf(Adjustment.Kind.valueOf(kind)), Money.of(sum))));
        return new SummaryTable(
                "Receivables",
                "The sum of all accounts' balances",
                "Movement",
                Heading.inDollars("Amount"),
                lines,
                Line.of("Carried forward", now.dollars(Measure.RECEIVABLES)));
    }

    private SummaryTable cash() {
        Totals now = trend.now();
        Map<String, BigDecimal> counts = now.by(Measure.CASH_ENTRIES, Totals.Key::of);
        List<Line> lines = new ArrayList<>();
        now.by(Measure.CASH, Totals.Key::of)
                .forEach((day, sum) -> lines.add(Line.counted(
                        DisplayFormat.date(LocalDate.parse(day)),
                        counts.getOrDefault(day, BigDecimal.ZERO).longValueExact(),
                        Money.of(sum))));
        return new SummaryTable(
                "Cash by day",
                "Payments, less returns and refunds. cash.csv has each file and method.",
                "Day",
                Heading.counted("Entries", "Cash"),
                lines,
                Line.counted(
                        "Total",
                        now.sum(Measure.CASH_ENTRIES, key -> true).longValueExact(),
                        now.dollars(Measure.CASH)));
    }

    private static String titleOf(Adjustment.Kind kind) {
        return switch (kind) {
            case WRITE_OFF -> "Written off";
            case WAIVER -> "Late charges waived";
            case REFUND -> "Refunded";
            case TRANSFER -> "Transferred";
            case DEPOSIT -> "Deposits asked for";
            case DEPOSIT_RETURN -> "Deposits returned";
            case DEPOSIT_INTEREST -> "Interest on deposits";
        };
    }

    /** Aging needs no chart, since the template draws a bar beside each row of a table with four figures. */
    private SummaryTable aging() {
        return trend.table(
                        "Aging",
                        "By the age of each debt at the month's end. Deferred is what level plans and agreements do not ask for yet.",
                        "Age",
                        Measure.AGING,
                        key -> Aging.Band.valueOf(key.of()).title())
                .inOrderOf(Stream.of(Aging.Band.values()).map(Aging.Band::title).toList());
    }

    private static SummaryTable notable(NotableBalances.Listing listing) {
        List<Line> lines = new ArrayList<>(Lists.map(
                listing.first(),
                debtor -> Line.of(
                        debtor.accountId()
                                + (debtor.owed().isNegative()
                                        ? ""
                                        : ", owing since " + DisplayFormat.month(debtor.since())),
                        debtor.owed())));
        long others = listing.accounts() - lines.size();
        if (others > 0) {
            lines.add(Line.of(
                    Numbers.count(others, "other account"),
                    listing.owed().minus(Money.sum(listing.first(), NotableBalances.Debtor::owed))));
        }
        return new SummaryTable(
                listing.kind().title(),
                listing.kind().note() + ". receivables.csv has each one.",
                "Account",
                Heading.inDollars("Owed"),
                lines,
                Line.of("Total", listing.owed()));
    }
}
