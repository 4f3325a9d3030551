package gasbill.testing;

import gasbill.cli.Gasbill;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;

/** Runs a command in this process, which is many times quicker than starting the jar. */
public final class Cli {
    private Cli() {}

    /** @param words strings, paths, months or numbers */
    public static Result run(Object... words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] args = Arrays.stream(words).map(String::valueOf).toArray(String[]::new);
        int exitCode = Gasbill.commandLine(args)
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(args);
        return new Result(exitCode, out.toString(), err.toString());
    }

    /** A command as it is typed, with each {@code ?} standing for the next path. */
    public static Result gasbill(String words, Path... paths) {
        Iterator<Path> next = Arrays.asList(paths).iterator();
        return run(Arrays.stream(words.split(" "))
                .map(word -> word.equals("?") ? next.next().toString() : word)
                .toArray());
    }
}
