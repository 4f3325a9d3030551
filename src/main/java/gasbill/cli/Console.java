package gasbill.cli;

import gasbill.billing.value.Numbers;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;

/** Prints results to standard output and messages to standard error. Control characters in the text are replaced. */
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
        out.println(withoutControlCharacters(line));
    }

    void heading(String line) {
        out.println(styled(Ansi.Style.bold, line));
    }

    /** Prints a blank line and a heading. */
    void section(String line) {
        out.println();
        heading(line);
    }

    /** Prints text that is already escaped, such as JSON, as it is. */
    void raw(String text) {
        out.print(text);
        out.flush();
    }

    void table(TextTable table) {
        table.lines().forEach(this::print);
    }

    /** Ends a list that was cut short. It prints nothing unless some items were left out. */
    void more(String indent, long leftOut) {
        if (leftOut > 0) {
            print(indent + "and " + Numbers.grouped(leftOut) + " more");
        }
    }

    void note(String line) {
        err.println(withoutControlCharacters(line));
    }

    void warn(String line) {
        err.println(styled(Ansi.Style.fg_yellow, "Warning: ") + withoutControlCharacters(line));
    }

    void error(String line) {
        err.println(styled(Ansi.Style.fg_red, line));
    }

    private String styled(Ansi.Style style, String text) {
        return colour
                ? style.on() + withoutControlCharacters(text) + Ansi.Style.reset.on()
                : withoutControlCharacters(text);
    }

    private static String withoutControlCharacters(String text) {
        return text.replaceAll("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]", "\uFFFD");
    }
}
