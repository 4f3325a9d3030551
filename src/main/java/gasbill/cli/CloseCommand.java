package gasbill.cli;

import gasbill.home.Release;
import gasbill.service.MonthClosing;
import gasbill.service.verify.Verification;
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
    MonthOption billed;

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
        Verification verdict = MonthClosing.close(
                where.home(), billed.month, signer, allowHeld ? MonthClosing.Held.ALLOW : MonthClosing.Held.REFUSE);
        console().print(VerifyCommand.agreement(verdict));
        console().heading(billed.month + " is closed, and signed by " + signer + ".");
        return Gasbill.DONE;
    }
}
