package gasbill.cli;

import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;

/** Results to standard output and the rest to standard error, with any control character in users' text made harmless. */
final class Console {
    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean colour;

    Console(CommandLine command) {
        this.out = command.getOut();
        this.err = command.getErr();
        this.colour = command.getColorScheme().ansi().enabled();
    }

    Console(CommandSpec spec) {
        this(spec.commandLine());
    }

    void print(String line) {
        out.println(harmless(line));
    }

    void heading(String line) {
        out.println(styled(Ansi.Style.bold, line));
    }

    /** A heading after a blank line. */
    void section(String line) {
        out.println();
        heading(line);
    }

    /** Text that is already fit to print, such as JSON. */
    void raw(String text) {
        out.print(text);
        out.flush();
    }

    void table(TextTable table) {
        table.lines().forEach(this::print);
    }

    void note(String line) {
        err.println(harmless(line));
    }

    void warn(String line) {
        err.println(styled(Ansi.Style.fg_yellow, "Warning: ") + harmless(line));
    }

    void error(String line) {
        err.println(styled(Ansi.Style.fg_red, line));
    }

    private String styled(Ansi.Style style, String text) {
        return colour ? style.on() + harmless(text) + Ansi.Style.reset.on() : harmless(text);
    }

    private static String harmless(String text) {
        return text.replaceAll("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]", "\uFFFD");
    }
}
