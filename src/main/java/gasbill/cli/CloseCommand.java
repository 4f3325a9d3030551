package gasbill.cli;

import gasbill.home.Release;
import gasbill.service.MonthClosing;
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
            description = "The name of the person who signs the month off. Default: the operating-system user.")
    @Nullable
    String by;

    @Option(
            names = "--allow-held",
            order = 3,
            description = "Closes the month even if accounts are held. They can be billed later, in corrections.csv.")
    boolean allowHeld;

    @Override
    public Integer call() {
        String signer = by == null ? Release.user() : by.strip();
        MonthClosing.Closed closed = MonthClosing.close(
                where.home(), billed.month, signer, allowHeld ? MonthClosing.Held.ALLOW : MonthClosing.Held.REFUSE);
        console().print(VerifyCommand.agreement(closed.verdict()));
        console().heading(billed.month + " is closed, and signed by " + signer + ".");
        if (closed.backup() != null) {
            console().print("The database is backed up in " + closed.backup() + ".");
        }
        if (closed.backupFailure() != null) {
            console().warn(closed.backupFailure() + " Make one with: " + where.command("backup FILE"));
        }
        return Gasbill.DONE;
    }
}
