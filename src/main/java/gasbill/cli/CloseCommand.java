package gasbill.cli;

import gasbill.job.audit.Closing;
import gasbill.job.audit.Verdict;
import gasbill.job.home.Release;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "close",
        description = "Verifies a month and records finance's sign-off. A closed month never changes.",
        footer = "  gasbill close --month 2021-03 --by \"A. Controller\"")
@SuppressWarnings("NullAway.Init")
final class CloseCommand extends Subcommand {
    @Mixin
    BilledMonth billed;

    @Option(
            names = "--by",
            paramLabel = "NAME",
            order = 2,
            description = "Who signs. Default: the operating-system user.")
    @Nullable
    String by;

    @Option(
            names = "--allow-held",
            order = 3,
            description = "Closes though accounts are held. They can be billed later, in corrections.csv.")
    boolean allowHeld;

    @Override
    public Integer call() {
        String signer = by == null ? Release.user() : by.strip();
        Verdict verdict =
                Closing.close(where.home(), billed.month, signer, allowHeld ? Closing.Held.ALLOW : Closing.Held.REFUSE);
        console().print(VerifyCommand.agreement(verdict));
        console().heading(billed.month + " is closed, and signed by " + signer + ".");
        return Gasbill.DONE;
    }
}
