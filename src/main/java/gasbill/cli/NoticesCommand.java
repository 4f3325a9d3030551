package gasbill.cli;

import gasbill.billing.ledger.SentNotice;
import gasbill.billing.notice.PastDueAccount;
import gasbill.billing.value.Money;
import gasbill.billing.value.Numbers;
import gasbill.home.Release;
import gasbill.service.notice.Noticing;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "notices",
        description =
                "Lists the accounts that are past due on a day, and prints the notices that notice-steps.csv calls for.",
        footer = "  gasbill notices --date today --dry-run")
final class NoticesCommand extends Subcommand {
    private static final int MOST_SHOWN = 200;

    @Option(
            names = "--date",
            paramLabel = "YYYY-MM-DD",
            order = 1,
            description = "The day of the notices. Default: today.")
    @Nullable
    LocalDate date;

    @Option(names = "--dry-run", order = 2, description = "Shows who would get a notice, and changes nothing.")
    boolean dryRun;

    @Option(names = "--only-with-steps", order = 3, description = "Makes no list unless there are notice steps.")
    boolean onlyWithSteps;

    @Option(
            names = "--reports",
            paramLabel = "DIR",
            order = 4,
            description = "A folder with an edited notice.jrxml. Default: that of the last run.")
    @Nullable
    Path reports;

    @Override
    public Integer call() {
        var request = new Noticing.Request(date == null ? Release.today() : date, reports, onlyWithSteps);
        Noticing.Result result = dryRun ? Noticing.dryRun(where.home(), request) : Noticing.give(where.home(), request);
        switch (result.outcome()) {
            case LISTED -> print(result, request.day());
            case LISTED_BEFORE ->
                console()
                        .print(
                                "The notices of " + request.day()
                                        + " have been given already. Any that have become due since will be among the next day's.");
            case NO_STEPS -> console().print("There are no notice steps, so no list was made.");
        }
        return Gasbill.DONE;
    }

    private void print(Noticing.Result result, LocalDate day) {
        List<PastDueAccount> given = result.givenNotice();
        console()
                .heading("%s: %s past due on %s. %s %s a notice."
                        .formatted(
                                day,
                                Money.sum(result.accounts(), PastDueAccount::pastDue)
                                        .display(),
                                Numbers.count(result.accounts().size(), "account"),
                                Numbers.grouped(given.size()),
                                dryRun ? "would get" : "got"));
        if (!given.isEmpty()) {
            console().table(dryRun ? byAccount(given) : byStep(given));
        }
        if (dryRun) {
            console().more("  ", given.size() - MOST_SHOWN);
        }
        console().print(dryRun ? "This was a dry run, and nothing was changed." : "Files: " + result.folder());
    }

    private static TextTable byAccount(List<PastDueAccount> given) {
        TextTable table = new TextTable("Account", "Notice", ">Amount", "Disconnection from");
        for (PastDueAccount each : given.subList(0, Math.min(given.size(), MOST_SHOWN))) {
            SentNotice notice = each.notice().orElseThrow();
            table.row(
                    each.account().id(),
                    titleOf(notice),
                    notice.amount().display(),
                    Objects.toString(notice.disconnectOn(), ""));
        }
        return table;
    }

    private static TextTable byStep(List<PastDueAccount> given) {
        TextTable table = new TextTable("Notice", ">Accounts", ">Amount");
        given.stream()
                .map(each -> each.notice().orElseThrow())
                .collect(Collectors.groupingBy(NoticesCommand::titleOf, TreeMap::new, Collectors.toList()))
                .forEach((title, notices) -> table.row(
                        title,
                        Numbers.grouped(notices.size()),
                        Money.sum(notices, SentNotice::amount).display()));
        return table;
    }

    private static String titleOf(SentNotice notice) {
        return notice.step() + ". " + notice.name();
    }
}
