package gasbill.billing.ledger;

import gasbill.billing.account.Adjustment;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.account.Payment;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** A payment or an adjustment, with the account that its row names. */
public record PostedEntry(String accountId, LedgerEntry entry) {

    boolean repeats(PostedEntry other) {
        return accountId.equals(other.accountId) && entry.repeats(other.entry);
    }

    boolean undoes(PostedEntry other) {
        return accountId.equals(other.accountId)
                && !entry.amount().isZero()
                && entry.reversed().repeats(other.entry);
    }

    /** Each account's part: two for a transfer, and otherwise this alone. */
    public List<PostedEntry> sides() {
        return entry instanceof Adjustment transfer && transfer.kind() == Adjustment.Kind.TRANSFER
                ? List.of(this, new PostedEntry(transfer.otherAccount(), transfer.receivedFrom(accountId)))
                : List.of(this);
    }

    /** Why an adjustment cannot post on either side, if it names an id that has no ledger. */
    public Optional<Problem> unknownSide(Predicate<String> hasLedger) {
        return sides().stream()
                .map(PostedEntry::accountId)
                .filter(hasLedger.negate())
                .findFirst()
                .map(id -> new Problem(
                        ProblemKind.BAD_ADJUSTMENT,
                        entry.origin(),
                        "Account %s is not in accounts.csv, so adjustment %s was not posted. Correct the id, or add the account."
                                .formatted(id, entry.id())));
    }

    /** Whether the two are one row of one account, whichever files they are in. */
    public boolean isSameRowAs(PostedEntry other) {
        return accountId.equals(other.accountId) && entry.isSameRowAs(other.entry);
    }

    public boolean isReturnNotice() {
        return entry instanceof Payment payment && payment.returnNotice();
    }

    public String file() {
        return entry.origin().file();
    }

    /** Files may overlap, so a row counts only as often as the file that has it most often gives it. */
    public static List<PostedEntry> withoutOverlap(List<PostedEntry> fileByFile) {
        if (fileByFile.size() < 2) {
            return fileByFile;
        }
        Map<String, List<PostedEntry>> byFile = new LinkedHashMap<>();
        fileByFile.forEach(row ->
                byFile.computeIfAbsent(row.file(), file -> new ArrayList<>()).add(row));
        List<PostedEntry> once = new ArrayList<>();
        byFile.values().forEach(rows -> once.addAll(Lists.without(rows, once, PostedEntry::isSameRowAs)));
        return once;
    }
}
