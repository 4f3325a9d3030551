package gasbill.output.statement;

import gasbill.billing.account.Protection;
import gasbill.billing.ledger.Agreement;
import gasbill.billing.ledger.Deposit;
import gasbill.billing.ledger.Statement;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.output.format.DisplayFormat;
import java.util.List;
import java.util.Optional;

/** Adds notes on the account's deposit, its instalments and what is pledged for it. */
record ArrangementsSection(Statement statement, StatementRows rows) {
    void add() {
        statement.agreement().flatMap(ArrangementsSection::inWords).ifPresent(text -> rows.note("Instalments", text));
        Deposit deposit = statement.arrangements().deposit();
        if (deposit.held().isPositive()) {
            Money unpaid = deposit.request().unpaid().min(statement.balance().amountDue());
            rows.note(
                    "Deposit",
                    "We hold a deposit of %s for you, which earns interest from %s.%s"
                            .formatted(
                                    deposit.held().display(),
                                    DisplayFormat.date(deposit.since()),
                                    unpaid.isPositive()
                                            ? " The amount due includes " + unpaid.display() + " of it."
                                            : ""));
        }
        for (Protection pledge : pledges(statement)) {
            rows.note(
                    "Pledge",
                    "A pledge of %s%s holds until %s. It is not paid yet, so the amount due includes it, but it draws no late charge."
                            .formatted(
                                    pledge.amount() == null
                                            ? "your whole debt"
                                            : pledge.amount().display(),
                                    pledge.reason().isEmpty() ? "" : " (" + pledge.reason() + ")",
                                    DisplayFormat.date(pledge.end())));
        }
    }

    /** What the customer is to pay first, where part of the amount due is pledged. */
    static Optional<String> pledge(Statement statement) {
        Money due = statement.balance().amountDue();
        Money pledged = due.isPositive() ? Protection.partOf(due, pledges(statement)) : Money.ZERO;
        if (pledged.isZero() || statement.isDrawn()) {
            return Optional.empty();
        }
        return Optional.of(
                pledged.equals(due)
                        ? "All of the amount due is pledged, so you need not pay it now."
                        : "%s is pledged. Please pay the other %s first."
                                .formatted(pledged.display(), due.minus(pledged).display()));
    }

    private static List<Protection> pledges(Statement statement) {
        return Lists.filter(
                Protection.inForce(statement.bill().input(), statement.dates().billDate()),
                row -> row.kind() == Protection.Kind.PLEDGE);
    }

    private static Optional<String> inWords(Agreement agreement) {
        String instalment = "The amount due includes instalment %s of %s, %s, toward the %s that you agreed to pay off."
                .formatted(
                        agreement.instalment(),
                        agreement.months(),
                        agreement.asked().display(),
                        agreement.amount().display());
        String rest = ", so the amount due includes all that was left of it, "
                + agreement.asked().display() + ".";
        return Optional.ofNullable(
                switch (agreement.state()) {
                    case STANDING -> instalment + " " + agreement.left().display() + " remains for later statements.";
                    case COMPLETED -> instalment + " Nothing remains after it.";
                    case BROKEN ->
                        "Two statements running have had an amount past due. That ends your agreement" + rest
                                + " Call us if you need a new one.";
                    case SERVICE_ENDED, ENDED -> "Your agreement has ended" + rest;
                    case NOTHING_OWED -> null;
                });
    }
}
