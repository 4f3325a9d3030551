package gasbill.billing.rebill;

import gasbill.billing.account.Rebill;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.result.Restatement;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Money;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Shows a reviewer each month that was restated for one account's own sake. A row for a schedule or for everyone flags only the accounts whose details have changed, since it is one decision and not thousands.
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

    /** One for each run of months in which a row for many accounts kept details that have changed since. */
    static List<Flag> ofLeftAsTheyWere(String id, List<RestatedMonth> months) {
        Map<String, List<YearMonth>> byWhat = new LinkedHashMap<>(0);
        months.forEach(past -> past.leftAsItWas()
                .ifPresent(what ->
                        byWhat.computeIfAbsent(what, any -> new ArrayList<>()).add(past.month())));
        List<Flag> flags = new ArrayList<>(0);
        byWhat.forEach((what, its) -> flags.add(new Flag(
                FlagKind.DETAILS_NOT_REPRICED,
                "%s: %s %s"
                        .formatted(
                                its.size() == 1 ? its.get(0) : its.get(0) + " to " + its.get(its.size() - 1),
                                what,
                                what.equals(Repricing.OF_ANOTHER_CUSTOMER)
                                        ? "Settle any difference with that customer outside this account."
                                        : "To price it on today's details, add to rebills.csv: reprice,%s,%s,%s,,Details corrected"
                                                .formatted(its.get(0), its.get(its.size() - 1), id)))));
        return flags;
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
