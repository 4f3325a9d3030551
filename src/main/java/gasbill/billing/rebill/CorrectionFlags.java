package gasbill.billing.rebill;

import gasbill.billing.account.Rebill;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.result.Restatement;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Money;
import java.util.List;
import java.util.Optional;

/**
 * Shows a reviewer each month that was restated for one account's own sake. A row for a schedule or for everyone flags no
 * bill, since it is one decision and not thousands.
 */
final class CorrectionFlags {
    private CorrectionFlags() {}

    /** @param changes the month's credits and rebills */
    static Optional<Flag> of(RestatedMonth asked, Restatement restated, List<Invoice> changes) {
        if (!asked.isCorrected()
                && !restated.basis().trueUp()
                && asked.rebills().stream().noneMatch(Rebill::named)) {
            return Optional.empty();
        }
        Money change = Money.sum(changes, Invoice::total);
        String finding = "%s was restated by %s: %s".formatted(restated.month(), change.display(), restated.reason());
        return Optional.of(new Flag(
                FlagKind.CORRECTED, change.isZero() ? finding + " (" + whyNothing(asked, changes) + ")" : finding));
    }

    /** For each row that names the account and finds nothing to do. */
    static List<Flag> ofUnused(List<Rebill> rows, List<RestatedMonth> months) {
        return rows.stream()
                .filter(row -> row.named()
                        && months.stream().noneMatch(month -> month.rebills().contains(row)))
                .map(row -> new Flag(
                        FlagKind.CORRECTED,
                        "The %s of %s to %s comes to $0.00, because no such invoice stands for those months: %s"
                                .formatted(row.action().code(), row.month(), row.through(), row.reason())))
                .toList();
    }

    private static String whyNothing(RestatedMonth asked, List<Invoice> changes) {
        if (!changes.isEmpty()) {
            return "the new invoice has the old one's total, as where a minimum applies";
        }
        return asked.isRebilled()
                ? "today's rates, taxes and account details give the invoice that already stands"
                : "this usage is what stands billed, and a correction keeps the rates and taxes of its time; for today's, reprice the month in rebills.csv";
    }
}
