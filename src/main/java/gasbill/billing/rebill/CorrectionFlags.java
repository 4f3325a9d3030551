package gasbill.billing.rebill;

import gasbill.billing.account.Usage;
import gasbill.billing.meter.MeteredUsage;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.Restatement;
import gasbill.billing.tariff.StateRules;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Money;
import java.util.ArrayList;
import java.util.List;

/** Every corrected month is shown to a reviewer, with a further flag where it reaches back beyond the state's limit. */
final class CorrectionFlags {
    private CorrectionFlags() {}

    /** @param change the rebills less the credits */
    static List<Flag> of(Restatement restated, Money change, ReferenceData reference) {
        List<Usage> usage = restated.input().all(Usage.class);
        if (restated.reason().isEmpty() || usage.isEmpty()) {
            return List.of();
        }
        List<Flag> flags = new ArrayList<>();
        flags.add(new Flag(
                FlagKind.CORRECTED,
                "%s was restated by %s: %s".formatted(restated.month(), change.display(), restated.reason())));
        String state = restated.input().address().orElseThrow().state();
        StateRules.CorrectionLimits limits =
                reference.book().rulesOf(state, reference.billDate()).corrections();
        if (limits != null && !change.isZero()) {
            int months = change.isNegative() ? limits.refundMonths() : limits.collectMonths();
            if (MeteredUsage.of(usage).period().start().plusMonths(months).isBefore(reference.billDate())) {
                flags.add(new Flag(
                        FlagKind.CORRECTION_BEYOND_LIMIT,
                        "The correction of %s reaches back more than the %s months that %s allows to %s."
                                .formatted(
                                        restated.month(),
                                        months,
                                        limits.source(),
                                        change.isNegative() ? "refund" : "collect")));
            }
        }
        return flags;
    }
}
