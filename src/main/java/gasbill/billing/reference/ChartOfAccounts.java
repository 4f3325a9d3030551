package gasbill.billing.reference;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The general ledger's account numbers, where they differ from the FERC chart.
 *
 * @param riders by {@link #riderKey}, for the riders whose money is not the schedule's revenue
 */
public record ChartOfAccounts(Map<LedgerAccount, String> numbers, Map<String, Given> riders) {
    public static final ChartOfAccounts FERC = new ChartOfAccounts(Map.of(), Map.of());

    public String numberOf(LedgerAccount account) {
        return numbers.getOrDefault(account, account.fercNumber());
    }

    public Optional<String> numberOfRider(String rider) {
        return Optional.ofNullable(riders.get(riderKey(rider))).map(Given::text);
    }

    /** A key of a YAML file may be written in any letter case, and with a space or an underscore for a dash. */
    public static String riderKey(String rider) {
        return rider.toUpperCase(Locale.ROOT).replace(' ', '-').replace('_', '-');
    }
}
