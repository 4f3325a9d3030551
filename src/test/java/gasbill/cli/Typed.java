package gasbill.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;

/** A command run in this process, with what it printed. */
record Typed(int exitCode, String out, String err) {

    /** Each {@code ?} stands for the next path. */
    static Typed gasbill(String words, Path... paths) {
        Iterator<Path> next = Arrays.asList(paths).iterator();
        String[] args = Arrays.stream(words.split(" "))
                .map(word -> word.equals("?") ? next.next().toString() : word)
                .toArray(String[]::new);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = Gasbill.commandLine()
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(args);
        return new Typed(exitCode, out.toString(), err.toString());
    }
}
