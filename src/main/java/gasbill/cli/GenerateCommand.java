package gasbill.cli;

import gasbill.billing.value.Numbers;
import gasbill.home.Refusal;
import gasbill.sample.Generator;
import gasbill.service.status.ShellQuoting;
import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "generate",
        description = "Makes up realistic input of any size, for rehearsals and load tests.",
        footer = "  gasbill generate --accounts 5000 --month 2021-03 --through 2021-05 --seed 1 rehearsal")
@SuppressWarnings("NullAway.Init")
final class GenerateCommand extends Subcommand {
    @Option(
            names = "--accounts",
            required = true,
            paramLabel = "N",
            order = 1,
            description = "The number of accounts to make up.")
    long accounts;

    @Option(names = "--month", required = true, paramLabel = "YYYY-MM", order = 2, description = "The first month.")
    YearMonth month;

    @Option(names = "--through", paramLabel = "YYYY-MM", order = 3, description = "The last month. Default: the first")
    @Nullable
    YearMonth through;

    @Option(
            names = "--seed",
            paramLabel = "S",
            order = 4,
            description = "The same seed gives the same files. Default: 1")
    long seed = 1;

    @Option(
            names = "--daily-payments",
            order = 5,
            description = "Writes a payment file for each day, and no payments.csv.")
    boolean dailyPayments;

    @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
    Path dir;

    @Override
    public Integer call() throws IOException {
        YearMonth last = through == null ? month : through;
        Generator generator;
        try {
            generator = new Generator(accounts, month, last, seed, new TariffBookOptions().book());
        } catch (IllegalArgumentException e) {
            throw new Refusal(String.valueOf(e.getMessage()));
        }
        NewFolder.fill(dir, () -> generator.writeTo(dir, dailyPayments));
        String months = "--month " + month + (last.equals(month) ? "" : " --through " + last);
        console()
                .print("Wrote " + Numbers.count(accounts, "fictional account") + " to " + dir
                        + ". The rider rates, taxes and costs are illustrative.");
        console()
                .print("Bill them: "
                        + where.command("run " + months + " --input " + ShellQuoting.quoted(dir.toString())));
        return Gasbill.DONE;
    }
}
