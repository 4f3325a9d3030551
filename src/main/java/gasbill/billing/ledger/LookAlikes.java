package gasbill.billing.ledger;

import gasbill.billing.account.LedgerEntry;
import gasbill.billing.account.Payment;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Flags entries that may be the same money under two ids. Both post, since a customer may well pay the same amount twice. */
final class LookAlikes {
    private LookAlikes() {}

    /** @param earlier the account's earlier months, newest first, which are read only for a payment that is older than their last */
    static List<Flag> flags(
            YearMonth month, List<LedgerEntry> entries, Receivable brought, Supplier<Stream<LedgerMonth>> earlier) {
        List<Flag> flags = new ArrayList<>(0);
        for (int n = 0; n < entries.size(); n++) {
            LedgerEntry entry = entries.get(n);
            YearMonth folder = entry.origin().folder().orElse(month);
            if (folder.isBefore(month)) {
                Stream<LedgerMonth> since = earlier.get().limit(folder.until(month, ChronoUnit.MONTHS) - 1);
                Stream.concat(entries.stream(), since.flatMap(ledger -> ledger.entries().stream()))
                        .filter(other -> other.repeats(entry)
                                && other.origin()
                                        .folder()
                                        .filter(folder::isBefore)
                                        .isPresent())
                        .findFirst()
                        .ifPresent(other -> flags.add(flag(entry, "came late, and has the amount of", other)));
            }
            if (entry instanceof Payment && entry.amount().isPositive() && (n > 0 || isPaidSince(entry, brought))) {
                Stream<LedgerMonth> months = isPaidSince(entry, brought)
                        ? earlier.get().takeWhile(ledger -> isPaidSince(entry, ledger.closing()))
                        : Stream.empty();
                Stream.concat(entries.subList(0, n).stream(), months.flatMap(ledger -> ledger.entries().stream()))
                        .filter(other -> other.repeats(entry)
                                && other.date().equals(entry.date())
                                && !other.key().equals(entry.key()))
                        .findFirst()
                        .ifPresent(other -> flags.add(flag(entry, "has the date and amount of", other)));
            }
        }
        return flags;
    }

    private static boolean isPaidSince(LedgerEntry entry, Receivable receivable) {
        LocalDate lastPaid = receivable.lastPaid();
        return lastPaid != null && !lastPaid.isBefore(entry.date());
    }

    private static Flag flag(LedgerEntry entry, String likeness, LedgerEntry other) {
        return new Flag(
                FlagKind.POSSIBLE_DUPLICATE,
                "%s %s of %s on %s (%s) %s %s (%s). Both have posted. If they are the same money, remove the row that came last."
                        .formatted(
                                entry instanceof Payment ? "Payment" : "Adjustment",
                                entry.id(),
                                entry.amount().display(),
                                entry.date(),
                                entry.origin().file(),
                                likeness,
                                other.id(),
                                other.origin().file()));
    }
}
