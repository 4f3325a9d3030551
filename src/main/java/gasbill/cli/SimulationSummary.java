package gasbill.cli;

import gasbill.billing.value.Numbers;
import gasbill.service.study.BillImpact;
import gasbill.service.study.ImpactSummary;
import gasbill.service.study.Simulation;
import gasbill.service.study.TariffChanges;
import java.time.LocalDate;
import java.util.List;

/** Prints which rates a proposal changes, and what that does to some months' revenue and bills. */
record SimulationSummary(Console console, MonthSpanOptions span, Simulation.Timing timing) {
    private static final int CHANGES_LISTED = 20;
    private static final int LONGEST_BAR = 30;

    void printChanges(List<TariffChanges.Change> changes) {
        boolean asDated = timing == Simulation.Timing.AS_DATED;
        console.heading(span.inWords() + " on proposed rates" + (asDated ? "" : ", as if they were already in force"));
        if (changes.isEmpty()) {
            console.print("The proposed rates are the ones that the month was billed on.");
        }
        changes.stream()
                .limit(CHANGES_LISTED)
                .forEach(change -> console.print("  " + change.what() + ", effective " + change.effective()));
        console.more("  ", changes.size() - CHANGES_LISTED);
        // A period that was read early in the month began a month before it.
        if (asDated && countAfter(span.first.minusMonths(1).atDay(1), changes) > 0) {
            console.heading(whyNotInFull(changes));
            console.print("To see a whole month on the proposed rates, add --as-if-in-force.");
        }
    }

    private String whyNotInFull(List<TariffChanges.Change> changes) {
        long later = countAfter(span.last().atEndOfMonth(), changes);
        if (later == 0) {
            return "A rate counts only for the days billed from its effective date on.";
        }
        boolean all = later == changes.size();
        return "%s of these changes %s effect after %s, too late for its bills."
                .formatted(all ? "Each" : later, all || later == 1 ? "takes" : "take", span.last());
    }

    private static long countAfter(LocalDate day, List<TariffChanges.Change> changes) {
        return changes.stream()
                .filter(change -> change.effective().isAfter(day))
                .count();
    }

    void printImpacts(ImpactSummary impacts) {
        printRevenue(impacts);
        printAccounts("The typical home, with the median use", impacts.typicalHomes());
        printSpread(impacts);
        printAccounts("Hardest hit", impacts.hardestHit());
        if (impacts.unrated().count() > 0) {
            console.section("The proposed rates would hold "
                    + Numbers.count(impacts.unrated().count(), "account") + ", left out of the figures above:");
            impacts.unrated().first().forEach(example -> console.print("  " + example));
        }
    }

    private void printRevenue(ImpactSummary impacts) {
        TextTable table = new TextTable("Schedule", ">Billed", ">Proposed", ">Change", ">");
        impacts.revenue()
                .forEach((schedule, revenue) -> addRevenue(table, schedule.isEmpty() ? "Pools" : schedule, revenue));
        addRevenue(
                table,
                "Total",
                impacts.revenue().values().stream().reduce(ImpactSummary.Revenue.NONE, ImpactSummary.Revenue::plus));
        console.section("Revenue, before tax");
        console.table(table);
    }

    private static void addRevenue(TextTable table, String name, ImpactSummary.Revenue revenue) {
        table.row(
                name,
                revenue.billed().display(),
                revenue.proposed().display(),
                revenue.proposed().minus(revenue.billed()).display(),
                BillImpact.percent(revenue.billed(), revenue.proposed())
                        .map(Numbers::signedPercent)
                        .orElse(""));
    }

    private void printSpread(ImpactSummary impacts) {
        if (impacts.accounts(ImpactSummary.Band.UNCHANGED) == impacts.accounts()) {
            console.section("No change: every bill is the same to the cent ("
                    + Numbers.count(impacts.accounts(), span.months().size() == 1 ? "bill" : "account") + ").");
            return;
        }
        TextTable table = new TextTable("Bill", ">Accounts", "");
        for (ImpactSummary.Band band : ImpactSummary.Band.values()) {
            long accounts = impacts.accounts(band);
            table.row(band.words(), Numbers.grouped(accounts), "#".repeat((int)
                            ((accounts * LONGEST_BAR + impacts.accounts() - 1) / impacts.accounts())));
        }
        console.section("The spread of impacts");
        console.table(table);
    }

    private void printAccounts(String heading, List<BillImpact> accounts) {
        if (accounts.isEmpty()) {
            return;
        }
        TextTable table = new TextTable("Account", "Schedule", ">Gas", ">Billed", ">Proposed", ">Change", ">");
        accounts.forEach(impact -> table.row(
                impact.accountId(),
                impact.schedule(),
                impact.unit().of(impact.therms()),
                impact.billed().display(),
                impact.proposed().display(),
                impact.change().display(),
                impact.percent().map(Numbers::signedPercent).orElse("")));
        console.section(heading + ", tax included");
        console.table(table);
    }
}
