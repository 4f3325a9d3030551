package gasbill.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The base of every command, which gives it a console and the options that name the home. */
@SuppressWarnings("NullAway.Init")
abstract class Subcommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    HomeOptions where;

    /**
     * Whether to report a killed run before the command starts. A command declines if it must not open the database, or
     * if it reports the run itself under the run lock.
     */
    boolean reportsKilledRun() {
        return true;
    }

    Console console() {
        return new Console(spec);
    }
}
