package gasbill.cli;

import gasbill.job.Worker;
import gasbill.job.home.Home;
import gasbill.job.home.Parallel;
import gasbill.job.home.Refusal;
import gasbill.job.step.Stop;
import gasbill.store.DatabaseUrl;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "worker",
        description =
                "Takes partitions of any run --distributed with the same home and PostgreSQL, until it is stopped.",
        footer = "  gasbill worker --home /srv/gasbill --db jdbc:postgresql://localhost/gasbill")
@SuppressWarnings("NullAway.Init")
final class WorkerCommand extends Subcommand {
    @Mixin
    Threads threads;

    @Override
    public Integer call() {
        Home home = where.home();
        DatabaseUrl postgres = home.postgres();
        if (postgres == null) {
            throw new Refusal("A worker needs the PostgreSQL that the runs use. Give --db.");
        }
        int count = threads.orElse(Parallel.usualThreads());
        Logs.writeTo(home);
        Stop stop = new Stop();
        Signalled.stopDuring(
                console(), stop, () -> new Worker(home, new ConsoleMonitor(console()), stop).serve(postgres, count));
        return Gasbill.DONE;
    }
}
