package gasbill.billing.crossaccount;

import gasbill.billing.account.Usage;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * Finds two accounts on one meter for the same days. The same gas holds them, and anything less is flagged.
 *
 * @param holds each with the id of the account that it holds
 * @param flags each with the id of the account that it flags
 */
public record SharedMeter(List<Map.Entry<String, Problem>> holds, List<Map.Entry<String, Flag>> flags) {

    public static SharedMeter of(MeterAccounts meter) {
        var found = new SharedMeter(new ArrayList<>(0), new ArrayList<>(0));
        for (MeterUse use : meter.given()) {
            meter.all().stream()
                    .filter(use::overlapsAnothers)
                    .min(Comparator.comparing((MeterUse other) -> !use.countsTheSameGasAs(other))
                            .thenComparing(MeterUse::accountId))
                    .ifPresent(other -> found.add(use, other));
        }
        return found;
    }

    private void add(MeterUse use, MeterUse other) {
        String figures = Usage.METER
                + "%s is on this account for %s, and on account %s in %s for %s."
                        .formatted(use.row().meter(), use.inWords(), other.accountId(), other.month(), other.inWords());
        if (use.countsTheSameGasAs(other)) {
            String message =
                    figures + " Correct the meter_id, dates or reads of one, or approve shared_meter in approvals.csv.";
            holds.add(Map.entry(
                    use.accountId(),
                    new Problem(ProblemKind.SHARED_METER, use.row().origin(), message)));
        } else {
            flags.add(Map.entry(
                    use.accountId(), new Flag(FlagKind.SHARED_METER, figures + " Check the meter_id and the dates.")));
        }
    }
}
