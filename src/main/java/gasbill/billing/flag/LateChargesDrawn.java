package gasbill.billing.flag;

import gasbill.billing.invoice.Invoice;
import gasbill.billing.ledger.Statement;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Money;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Finds the credited bills that had drawn a late charge, which the customer may now be owed back. */
public final class LateChargesDrawn {

    private LateChargesDrawn() {}

    /** @param newestFirst the account's earlier months, which are read only if a month is credited */
    public static List<Flag> flags(List<Invoice> creditsAndRebills, Supplier<Stream<AccountMonth>> newestFirst) {
        SortedMap<YearMonth, Money> credited = new TreeMap<>();
        creditsAndRebills.forEach(invoice -> credited.merge(invoice.forMonth(), invoice.total(), Money::plus));
        credited.values().removeIf(change -> !change.isNegative());
        if (credited.isEmpty()) {
            return List.of();
        }

        List<Flag> flags = new ArrayList<>();
        // A past due amount is made up of the newest bills before it.
        Money overdue = Money.ZERO;
        YearMonth chargedIn = credited.firstKey();
        for (AccountMonth earlier : newestFirst
                .get()
                .takeWhile(each -> !each.month().isBefore(credited.firstKey()))
                .toList()) {
            if (overdue.isPositive() && credited.containsKey(earlier.month())) {
                flags.add(
                        0,
                        new Flag(
                                FlagKind.CREDIT_AFTER_LATE_CHARGE,
                                "The bill of %s is credited, and it drew a late charge in %s. Gasbill waives what is no longer owed of a charge of the last twelve months. To forgive more, enter a waiver in adjustments.csv."
                                        .formatted(earlier.month(), chargedIn)));
            }
            if (overdue.isPositive()) {
                overdue = overdue.minus(earlier.balance().newCharges());
            }
            if (Optional.ofNullable(earlier.statement())
                    .flatMap(Statement::lateInvoice)
                    .isPresent()) {
                overdue = overdue.max(earlier.balance().pastDue());
                chargedIn = earlier.month();
            }
        }
        return flags;
    }
}
