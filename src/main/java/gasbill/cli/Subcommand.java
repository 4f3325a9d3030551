package gasbill.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command has: a console, and the home that it works on. */
@SuppressWarnings("NullAway.Init")
abstract class Subcommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    HomeOptions where;

    Console console() {
        return new Console(spec);
    }
}
