package gasbill.cli;

import gasbill.billing.reference.ReferenceData;
import gasbill.home.BillLookup;
import gasbill.home.BilledMonths;
import gasbill.output.explain.ExplainedInvoice;
import gasbill.output.explain.ExplainedLine;
import gasbill.output.explain.Explanation;
import gasbill.output.explain.ExplanationStep;
import gasbill.store.Store;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "explain",
        description = "Shows each line's arithmetic, and the tariff sheet or input row that it comes from.",
        footer = "  gasbill explain --month 2021-04 --account 1000001")
@SuppressWarnings("NullAway.Init")
final class ExplainCommand extends Subcommand {
    @Mixin
    MonthOption billed;

    @Option(
            names = "--account",
            required = true,
            paramLabel = "ID",
            order = 2,
            description = "The id of the account or pool.")
    String account;

    @Override
    public Integer call() {
        Explanation explanation;
        try (Store store = where.home().requireStore()) {
            ReferenceData reference = BilledMonths.of(store, billed.month).reference(billed.month);
            explanation = Explanation.of(
                    store.issued().asMailed(BillLookup.require(store, billed.month, account.strip())),
                    reference,
                    store.notices().of(account.strip()));
        }
        Console console = console();
        console.heading("Account " + explanation.accountId() + ", " + explanation.month());
        if (!explanation.customer().isEmpty()) {
            console.print(explanation.customer());
        }
        console.print(explanation.status());
        explanation.invoices().forEach(this::print);
        printSteps("Balance", explanation.balance());
        explanation.figures().forEach(figure -> printSteps(figure.title(), figure.steps()));
        printList(
                "Exceptions",
                explanation.exceptions().stream()
                        .map(problem -> problem.code() + ": " + problem)
                        .toList());
        printList(
                "Flags",
                explanation.flags().stream()
                        .map(flag -> flag.code() + ": " + flag.message())
                        .toList());
        printList(
                "Assumptions made where the tariff sheets are silent",
                explanation.invoices().stream()
                        .flatMap(invoice -> invoice.assumptions().stream())
                        .distinct()
                        .toList());
        return Gasbill.DONE;
    }

    private void print(ExplainedInvoice invoice) {
        Console console = console();
        console.section("Invoice " + invoice.invoice().id() + ": " + invoice.title());
        invoice.steps().forEach(step -> console.print("  " + step.label() + ": " + step.text()));
        for (ExplainedLine line : invoice.lines()) {
            console.section(withAmount(line.description() + " (" + line.line().code() + ")", line.amount()));
            console.print("      " + line.arithmetic());
            console.print("      " + line.source());
        }
        console.section(withAmount("Total, the sum of the rounded lines", invoice.total()));
    }

    private void printSteps(String title, List<ExplanationStep> steps) {
        TextTable table = new TextTable(title, ">");
        steps.forEach(step -> table.row(step.label(), step.text()));
        console().print("");
        console().table(table);
    }

    private static String withAmount(String words, String amount) {
        return "  %-62s %14s".formatted(words, amount);
    }

    private void printList(String heading, List<String> items) {
        if (!items.isEmpty()) {
            console().section(heading);
            items.forEach(item -> console().print("  " + item));
        }
    }
}
