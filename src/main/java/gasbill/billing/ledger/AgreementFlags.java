package gasbill.billing.ledger;

import gasbill.billing.result.Bill;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Flags an agreement that is broken, or that finds nothing to defer. */
final class AgreementFlags {
    private AgreementFlags() {}

    static List<Flag> of(List<Statement> statements) {
        List<Flag> flags = new ArrayList<>(0);
        for (Statement statement : statements) {
            statement.agreement().flatMap(agreement -> of(agreement, statement)).ifPresent(flags::add);
        }
        return flags;
    }

    private static Optional<Flag> of(Agreement agreement, Statement statement) {
        Bill bill = statement.bill();
        return switch (agreement.state()) {
            case BROKEN ->
                Optional.of(new Flag(
                        FlagKind.AGREEMENT_BROKEN,
                        "Two statements in a row had an amount past due, so this one asks for the %s left on the instalment agreement of %s. For a new agreement, add an instalments row to programs.csv that starts in %s."
                                .formatted(agreement.asked().display(), agreement.start(), bill.month())));
            case NOTHING_OWED ->
                Optional.of(new Flag(
                        FlagKind.NOTHING_TO_DEFER,
                        Message.format(
                                "%s: The instalment agreement from %s has no debt to spread, so no instalment is billed. Give the row an amount that is owed or a later start, or remove it.",
                                bill.input()
                                        .instalmentsBy(bill.month())
                                        .orElseThrow()
                                        .origin(),
                                agreement.start())));
            case STANDING, COMPLETED, SERVICE_ENDED, ENDED -> Optional.empty();
        };
    }
}
