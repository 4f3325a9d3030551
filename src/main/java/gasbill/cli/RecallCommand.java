package gasbill.cli;

import gasbill.home.Refusal;
import gasbill.home.Release;
import gasbill.service.issue.Recalling;
import gasbill.store.Recalls;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "recall",
        description =
                "Takes back a batch or one account's statement from a draft month, so that it can be billed and issued again.",
        footer = "  gasbill recall --month 2021-03 --batch 2 --reason \"Wrong rider rate\"")
@SuppressWarnings("NullAway.Init")
final class RecallCommand extends Subcommand {
    @Mixin
    MonthOption billed;

    @Option(names = "--batch", paramLabel = "N", order = 2, description = "The number of the batch to take back.")
    @Nullable
    String batch;

    @Option(
            names = "--account",
            paramLabel = "ID",
            order = 3,
            description = "Takes back only this account's statement, in place of a batch.")
    @Nullable
    String account;

    @Option(
            names = "--reason",
            required = true,
            paramLabel = "TEXT",
            order = 4,
            description = "The reason for the recall. It is recorded with your name.")
    String reason;

    @Override
    public Integer call() {
        Recalling recalling = new Recalling(
                where.home(), billed.month, new Recalls.Note(Release.user(), Release.now(), reason.strip()));
        Recalls.Taken taken;
        if (batch != null && account == null) {
            taken = recalling.batch(numberOf(batch));
        } else if (account != null && batch == null) {
            taken = recalling.account(account.strip());
        } else {
            throw new Refusal("Say what to take back, with either --batch or --account.");
        }
        recalling.inWords(taken).forEach(console()::print);
        console().print("Next: " + where.command("rerun --month " + billed.month));
        return Gasbill.DONE;
    }

    /** Accepts the name of the batch's folder too. The option is text because picocli would read 010 as octal. */
    private int numberOf(String given) {
        String digits = given.strip().replaceFirst("^" + billed.month + "-", "");
        if (!digits.matches("\\d{1,9}")) {
            throw new Refusal("'" + given + "' is not a batch of " + billed.month + ". Give its number, such as 2.");
        }
        return Integer.parseInt(digits);
    }
}
