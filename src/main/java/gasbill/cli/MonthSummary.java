package gasbill.cli;

import gasbill.billing.journal.GasTotals;
import gasbill.billing.journal.RebillFigures;
import gasbill.billing.journal.Totals;
import gasbill.billing.journal.Totals.Measure;
import gasbill.billing.result.Bill;
import gasbill.billing.value.Money;
import gasbill.billing.value.Numbers;
import gasbill.service.status.MonthStatus;
import java.util.function.Predicate;

/** Prints a month's figures and exceptions. */
record MonthSummary(Console console, MonthStatus status) {

    String counts() {
        Totals totals = status.totals();
        return "%s billed, %s held, %s flagged%s"
                .formatted(
                        Numbers.grouped(totals.accounts(Bill.Status.BILLED)),
                        Numbers.grouped(status.held()),
                        Numbers.grouped(totals.sum(Measure.FLAGGED_ACCOUNTS, key -> true)),
                        status.waiting() == 0 ? "" : ", " + Numbers.grouped(status.waiting()) + " waiting");
    }

    void printCycles() {
        if (status.isDaily()) {
            TextTable table = new TextTable("Cycle", "Bill date", "State", ">Waiting", ">Billed", ">Held", ">Issued");
            status.cycles()
                    .forEach(cycle -> table.row(
                            cycle.name(),
                            cycle.billDate().toString(),
                            cycle.state(),
                            Numbers.grouped(cycle.waiting()),
                            Numbers.grouped(cycle.billed()),
                            Numbers.grouped(cycle.held()),
                            Numbers.grouped(cycle.issued())));
            console.print("");
            console.table(table);
        }
    }

    void printRevenue() {
        Totals totals = status.totals();
        TextTable table = new TextTable(
                "Schedule", ">Invoices", ">" + GasTotals.billedIn(totals).heading(), ">Revenue");
        for (String schedule : totals.by(Measure.BILLED, Totals.Key::of).keySet()) {
            if (!schedule.isEmpty()) {
                row(table, schedule, key -> key.of().equals(schedule), totals.revenueOf(schedule));
            }
        }
        if (!totals.revenueOf("").isZero()) {
            table.row("Pools", "", "", totals.revenueOf("").display());
        }
        table.row("Tax", "", "", totals.dollars(Measure.TAX).display());
        row(table, "Total", key -> true, totals.dollars(Measure.BILLED));
        console.print("");
        console.table(table);
    }

    private void row(TextTable table, String name, Predicate<Totals.Key> keys, Money revenue) {
        Totals totals = status.totals();
        table.row(
                name,
                Numbers.grouped(totals.sum(Measure.INVOICES, keys)),
                GasTotals.billedIn(totals).cell(GasTotals.of(totals, Measure.THERMS, keys)),
                revenue.display());
    }

    void printRebills() {
        RebillFigures rebills = RebillFigures.of(status.totals());
        if (rebills.accounts() > 0) {
            console.section("Closed months are restated for %s: %s credited and %s rebilled, a net of %s."
                    .formatted(
                            Numbers.count(rebills.accounts(), "account"),
                            rebills.credited().negate().display(),
                            rebills.rebilled().display(),
                            rebills.net().display()));
            TextTable table = new TextTable("Largest changes", ">Net");
            rebills.largest()
                    .forEach(
                            change -> table.row(change.accountId(), change.net().display()));
            console.table(table);
        }
    }

    void printDecoupling() {
        if (status.decoupling().isEmpty()) {
            return;
        }
        TextTable table =
                new TextTable("Decoupling", ">Customers", ">Deferral", ">Amortization", ">Interest", ">Balance");
        status.decoupling()
                .forEach(entry -> table.row(
                        "Group " + entry.group(),
                        Numbers.grouped(entry.billed().customers()),
                        entry.deferral().display(),
                        entry.billed().amortization().display(),
                        entry.interest().display(),
                        entry.closing().display()));
        console.print("");
        console.table(table);
    }

    void printGasCost() {
        if (!status.gasCost().isEmpty()) {
            TextTable table =
                    new TextTable("Gas cost", ">Deferral", ">Amortization", ">Switching", ">Interest", ">Balance");
            status.gasCost()
                    .forEach(entry -> table.row(
                            entry.state(),
                            entry.cost() == null
                                    ? "no cost yet"
                                    : entry.deferral().display(),
                            entry.amortization().display(),
                            entry.switching().display(),
                            entry.interest().display(),
                            entry.closing().display()));
            console.print("");
            console.table(table);
        }
    }

    void printExceptions() {
        for (MonthStatus.Exceptions group : status.exceptions()) {
            console.print("");
            console.print("  " + Numbers.count(group.count(), "exception") + " with code " + group.code() + ":");
            group.first()
                    .forEach(row -> console.print(
                            "    account " + row.accountId() + ", " + row.origin() + ": " + row.message()));
            console.more("    ", group.count() - group.first().size());
        }
    }
}
