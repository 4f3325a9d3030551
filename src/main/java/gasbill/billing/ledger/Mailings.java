package gasbill.billing.ledger;

import java.util.List;
import java.util.Set;

/**
 * What has become of an account's statements.
 *
 * @param last its last one before the month
 * @param issued those of the month that are out, in order
 * @param recalled the sequence numbers of those of the month that were taken back
 */
public record Mailings(Mailing last, List<Mailing> issued, Set<Integer> recalled) {
    public static final Mailings NONE = new Mailings(Mailing.IN_TIME, List.of(), Set.of());

    /** One that is not out yet is taken to go in time. */
    Mailing of(Statement statement) {
        int sequence = statement.bill().sequence();
        return sequence > issued.size() ? Mailing.IN_TIME : issued.get(sequence - 1);
    }
}
