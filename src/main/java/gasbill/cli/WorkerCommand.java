package gasbill.cli;

import gasbill.home.HomeFolder;
import gasbill.home.ParallelTasks;
import gasbill.home.Refusal;
import gasbill.job.Worker;
import gasbill.job.step.StopRequest;
import gasbill.store.connection.DatabaseUrl;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "worker",
        description =
                "Bills part of the accounts for any run --distributed that has the same home folder and PostgreSQL, until it is stopped.",
        footer = "  gasbill worker --home /srv/gasbill --db jdbc:postgresql://localhost/gasbill")
@SuppressWarnings("NullAway.Init")
final class WorkerCommand extends Subcommand {
    @Mixin
    ThreadsOption threads;

    @Override
    public Integer call() {
        HomeFolder home = where.home();
        DatabaseUrl postgres = home.postgres();
        if (postgres == null) {
            throw new Refusal("A worker needs the PostgreSQL that the runs use. Give --db.");
        }
        int count = threads.orElse(ParallelTasks.usualThreads());
        LogConfigurator.writeTo(home);
        StopRequest stop = new StopRequest();
        ShutdownHandler.stopDuring(
                console(), stop, () -> new Worker(home, new ConsoleMonitor(console()), stop).serve(postgres, count));
        return Gasbill.DONE;
    }
}
