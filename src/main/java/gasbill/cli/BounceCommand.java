package gasbill.cli;

import gasbill.billing.value.Numbers;
import gasbill.home.Release;
import gasbill.service.send.Bounces;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "bounce",
        description = "Puts a statement whose e-mail came back, or cannot be sent, on paper in the month's next batch.",
        footer = "  gasbill bounce --month 2021-03 --account 1000001 --reason \"Mailbox closed\"")
@SuppressWarnings("NullAway.Init")
final class BounceCommand extends Subcommand {
    @Mixin
    MonthOption billed;

    @Option(
            names = "--account",
            required = true,
            paramLabel = "ID",
            order = 2,
            description = "The statement's account. Repeat it for several.")
    List<String> accounts;

    @Option(
            names = "--reason",
            paramLabel = "TEXT",
            order = 3,
            description = "What went wrong. It is recorded with your name.")
    String reason = "";

    @Override
    public Integer call() {
        List<String> ids = accounts.stream().map(String::strip).distinct().toList();
        String why = "bounced, according to " + Release.user() + (reason.isBlank() ? "" : ": " + reason.strip());
        long marked = Bounces.record(where.home(), billed.month, ids, why);
        if (marked < ids.size()) {
            console().print(Numbers.count(ids.size() - marked, "statement") + " had already been put on paper.");
        }
        if (marked > 0) {
            console().print(Numbers.count(marked, "statement") + " will be on paper in the next batch.");
            console().print("Next: " + where.command("issue --month " + billed.month));
        }
        return Gasbill.DONE;
    }
}
