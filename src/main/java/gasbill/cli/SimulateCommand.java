package gasbill.cli;

import gasbill.billing.value.Numbers;
import gasbill.home.Refusal;
import gasbill.service.study.BillImpact;
import gasbill.service.study.ImpactSummary;
import gasbill.service.study.ProposedRates;
import gasbill.service.study.Simulation;
import gasbill.service.study.StudyFile;
import gasbill.service.study.TariffChanges;
import gasbill.store.Store;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "simulate",
        description = "Rates a billed month again on proposed rates, and changes nothing.",
        footer = "  gasbill simulate --month 2021-05 --tariffs proposed --as-if-in-force")
@SuppressWarnings("NullAway.Init")
final class SimulateCommand extends Subcommand {
    private static final int CHANGES_LISTED = 20;
    private static final int LONGEST_BAR = 30;

    @Mixin
    MonthOption billed;

    @Option(
            names = "--tariffs",
            paramLabel = "DIR",
            order = 2,
            description = "Proposed tariff files, a rider-rates.csv, or both.")
    @Nullable
    Path tariffs;

    @Option(
            names = "--rider-rates",
            paramLabel = "FILE",
            order = 3,
            description = "Proposed rider rates, in the columns of rider-rates.csv.")
    @Nullable
    Path riderRates;

    @Option(
            names = "--as-if-in-force",
            order = 4,
            description = "Applies the proposed rates to every day billed, whatever their dates.")
    boolean asIfInForce;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            order = 5,
            description = "The CSV of every account. Default: HOME/studies/simulation-YYYY-MM.csv")
    @Nullable
    Path out;

    @Override
    public Integer call() {
        if (tariffs == null && riderRates == null) {
            throw new Refusal("There is nothing to simulate. Give --tariffs, --rider-rates or both.");
        }
        ProposedRates proposal = new ProposedRates(tariffs, riderRates);
        Path file = StudyFile.choose(where.home(), out, "simulation-" + billed.month + ".csv", proposal.riderFiles());
        ImpactSummary impacts;
        try (Store store = where.home().requireStore()) {
            Simulation simulation = new Simulation(
                    store,
                    billed.month,
                    proposal,
                    asIfInForce ? Simulation.Timing.AS_IF_IN_FORCE : Simulation.Timing.AS_DATED);
            printChanges(simulation.changes());
            impacts = simulation.run(file);
        }
        printRevenue(impacts);
        printAccounts("The typical home, with the median use", impacts.typicalHomes());
        printSpread(impacts);
        printAccounts("Hardest hit", impacts.hardestHit());
        if (impacts.unrated() > 0) {
            console()
                    .section("The proposed rates would hold " + Numbers.count(impacts.unrated(), "account")
                            + ", left out of the figures above:");
            impacts.unratedExamples().forEach(example -> console().print("  " + example));
        }
        console().print("");
        console().print("Nothing was changed. Every account is in " + file);
        return impacts.unrated() > 0 ? Gasbill.HELD : Gasbill.DONE;
    }

    private void printChanges(List<TariffChanges.Change> changes) {
        Console console = console();
        console.heading(
                billed.month + " on proposed rates" + (asIfInForce ? ", as if they were already in force" : ""));
        if (changes.isEmpty()) {
            console.print("The proposed rates are the ones that the month was billed on.");
        }
        changes.stream()
                .limit(CHANGES_LISTED)
                .forEach(change -> console.print("  " + change.what() + ", effective " + change.effective()));
        if (changes.size() > CHANGES_LISTED) {
            console.print("  and " + Numbers.count(changes.size() - CHANGES_LISTED, "more change"));
        }
        long later = changes.stream()
                .filter(change -> change.effective().isAfter(billed.month.atEndOfMonth()))
                .count();
        // A period read early in the month began a month before it.
        boolean partway = changes.stream()
                .anyMatch(change ->
                        change.effective().isAfter(billed.month.minusMonths(1).atDay(1)));
        if (!asIfInForce && (later > 0 || partway)) {
            console.heading(
                    later == 0
                            ? "A rate counts only for the days billed from its effective date on."
                            : "%s of these changes take%s effect after %s, too late for its bills."
                                    .formatted(
                                            later == changes.size() ? "Each" : later,
                                            later == changes.size() || later == 1 ? "s" : "",
                                            billed.month));
            console.print("To see a whole month on the proposed rates, add --as-if-in-force.");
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
        console().section("Revenue, before tax");
        console().table(table);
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
            console()
                    .section("No change: all of " + Numbers.count(impacts.accounts(), "bill")
                            + " come to the same cent.");
            return;
        }
        TextTable table = new TextTable("Bill", ">Accounts", "");
        for (ImpactSummary.Band band : ImpactSummary.Band.values()) {
            long accounts = impacts.accounts(band);
            table.row(band.words(), Numbers.grouped(accounts), "#".repeat((int)
                            ((accounts * LONGEST_BAR + impacts.accounts() - 1) / impacts.accounts())));
        }
        console().section("The spread of impacts");
        console().table(table);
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
        console().section(heading + ", tax included");
        console().table(table);
    }
}
