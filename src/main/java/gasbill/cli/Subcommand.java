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

    /** False for a command that must not open the database unasked, or that does this itself under the run lock. */
    boolean reportsKilledRun() {
        return true;
    }

    Console console() {
        return new Console(spec);
    }
}
