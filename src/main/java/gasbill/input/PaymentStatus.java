package gasbill.input;

import gasbill.input.cell.CellText;
import gasbill.input.table.Row;
import java.util.Set;
import java.util.stream.Stream;

/** What the {@code status} column of a bank's or a card processor's file says of a payment. */
@SuppressWarnings("ImmutableEnumChecker") // The sets are immutable.
enum PaymentStatus {
    PAID(
            "",
            "paid",
            "succeeded",
            "success",
            "successful",
            "settled",
            "posted",
            "complete",
            "completed",
            "approved",
            "accepted",
            "captured",
            "cleared",
            "processed",
            "received",
            "ok"),
    UNPAID("failed", "declined", "void", "voided", "canceled", "cancelled", "rejected", "pending"),
    RETURNED("returned", "reversed", "nsf"),
    UNKNOWN;

    private final Set<String> words;

    PaymentStatus(String... words) {
        this.words = Set.of(words);
    }

    static PaymentStatus of(Row row) {
        return of(row.lenientText("status"));
    }

    static PaymentStatus of(String text) {
        if (text.isEmpty()) {
            return PAID;
        }
        String word = CellText.letters(text);
        return Stream.of(values())
                .filter(status -> status.words.contains(word))
                .findFirst()
                .orElse(UNKNOWN);
    }
}
