package gasbill.cli;

import gasbill.billing.value.Numbers;
import gasbill.home.Release;
import gasbill.service.issue.Drawing;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "draw",
        description =
                "Lists the autopay draws that have fallen due, each at what is still owed. Needs the setting draw-on-due-date.",
        footer = "  gasbill draw --date today")
final class DrawCommand extends Subcommand {
    @Option(
            names = "--date",
            paramLabel = "YYYY-MM-DD",
            order = 1,
            description = "The day of the draws. Default: today.")
    @Nullable
    LocalDate date;

    @Override
    public Integer call() {
        LocalDate day = date == null ? Release.today() : date;
        Drawing.Result result = Drawing.draw(where.home(), day);
        if (result.listedBefore()) {
            console()
                    .print(
                            "The draws of " + day
                                    + " have been listed already. Any that have fallen due since will be in the next day's list.");
        } else if (result.draws() == 0) {
            console().print("There is nothing to draw on " + day + ", so no list was made.");
        } else {
            console()
                    .print("Autopay draws %s on %s, in %s."
                            .formatted(result.total().display(), day, Numbers.count(result.draws(), "draw")));
            console().print("Files: " + result.folder());
        }
        return Gasbill.DONE;
    }
}
