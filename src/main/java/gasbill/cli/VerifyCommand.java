package gasbill.cli;

import gasbill.billing.value.Numbers;
import gasbill.home.HomeFolder;
import gasbill.home.Refusal;
import gasbill.service.verify.Verification;
import gasbill.service.verify.Verifier;
import gasbill.store.Months;
import gasbill.store.Store;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "verify",
        description =
                "Derives the totals again, and checks invoices, balances, journal and files against each other. The exit code is 1 if it finds a fault.",
        footer = "  gasbill verify --month 2021-03")
final class VerifyCommand extends Subcommand {
    @Option(
            names = "--month",
            paramLabel = "YYYY-MM",
            order = 1,
            description = "Verifies only this month. Default: all months.")
    @Nullable
    YearMonth month;

    @Override
    public Integer call() {
        HomeFolder home = where.home();
        boolean sound = true;
        try (Store store = home.requireStore()) {
            List<YearMonth> months = month != null
                    ? List.of(month)
                    : store.months().all().stream().map(Months.Row::month).toList();
            if (months.isEmpty()) {
                throw new Refusal("Nothing has been billed in " + home + " yet, so there is nothing to verify.");
            }
            for (YearMonth each : months) {
                Verification verdict = Verifier.verify(home, store, each);
                print(verdict);
                long reprints = store.reprints().countFiles(each);
                if (reprints > 0) {
                    console().print("  A reprint changed the bytes of " + Numbers.count(reprints, "file") + ".");
                }
                sound &= verdict.isSound();
            }
        }
        if (!sound) {
            console().print("");
            console().print("To write a missing or damaged file again: " + where.command("reprint --month YYYY-MM"));
            console()
                    .print(
                            "If a draft's totals are wrong, rerun it. For any other fault in the database, restore a backup.");
        }
        return sound ? Gasbill.DONE : Gasbill.FAILED;
    }

    static String agreement(Verification verdict) {
        return "%s is verified: %s, %s, the totals, decoupling, the journal and the files all agree."
                .formatted(
                        verdict.month(),
                        Numbers.count(verdict.bills(), "bill"),
                        Numbers.count(verdict.statements(), "statement"));
    }

    private void print(Verification verdict) {
        if (verdict.isSound()) {
            console().print(agreement(verdict));
        } else {
            console().heading(verdict.month() + " has " + Numbers.count(verdict.faultCount(), "fault") + ":");
            verdict.faults().forEach(fault -> console().print("  " + fault));
        }
    }
}
