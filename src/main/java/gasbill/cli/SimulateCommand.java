package gasbill.cli;

import gasbill.home.Refusal;
import gasbill.service.study.ImpactSummary;
import gasbill.service.study.ProposedRates;
import gasbill.service.study.Simulation;
import gasbill.service.study.StudyFile;
import gasbill.store.Store;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "simulate",
        description = "Rates billed months again on proposed rates, and changes nothing.",
        footer = "  gasbill simulate --month 2021-05 --tariffs proposed --as-if-in-force")
@SuppressWarnings("NullAway.Init")
final class SimulateCommand extends Subcommand {
    @Mixin
    MonthSpanOptions span;

    @Option(
            names = "--tariffs",
            paramLabel = "DIR",
            order = 2,
            description = "A folder with proposed tariff files, a rider-rates.csv, or both.")
    @Nullable
    Path tariffs;

    @Option(
            names = "--rider-rates",
            paramLabel = "FILE",
            order = 3,
            description = "A file of proposed rider rates, in the columns of rider-rates.csv.")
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
            description =
                    "The CSV file to write, with a row for each account. Default: HOME/studies/simulation-YYYY-MM.csv")
    @Nullable
    Path out;

    @Override
    public Integer call() {
        if (tariffs == null && riderRates == null) {
            throw new Refusal("There is nothing to simulate. Give --tariffs, --rider-rates or both.");
        }
        ProposedRates proposal = new ProposedRates(tariffs, riderRates);
        Path file = StudyFile.choose(
                where.home(), out, "simulation-" + span.inWords().replace(' ', '-') + ".csv", proposal.riderFiles());
        Simulation.Timing timing = asIfInForce ? Simulation.Timing.AS_IF_IN_FORCE : Simulation.Timing.AS_DATED;
        SimulationSummary summary = new SimulationSummary(console(), span, timing);
        ImpactSummary impacts;
        try (Store store = where.home().requireStore()) {
            Simulation simulation = new Simulation(store, span.months(), proposal, timing);
            summary.printChanges(simulation.changes());
            impacts = simulation.run(file);
        }
        summary.printImpacts(impacts);
        console().print("");
        console().print("Nothing was changed. Every account is in " + file);
        return impacts.unrated().count() > 0 ? Gasbill.HELD : Gasbill.DONE;
    }
}
