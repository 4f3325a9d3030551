package gasbill.job.load;

import gasbill.billing.reference.ReferenceData;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import gasbill.input.InputReport;
import java.util.Collection;

/** A decoupling group that has customers or a balance needs a baseline for the month. */
public final class Baselines {
    private Baselines() {}

    public static void require(Collection<String> groups, ReferenceData reference, InputReport report) {
        groups.stream()
                .filter(group ->
                        !reference.baselines().containsKey(new ReferenceData.GroupMonth(group, reference.month())))
                .forEach(group -> report.refuse(new Problem(
                        ProblemKind.MISSING_BASELINE,
                        Origin.of("decoupling-baseline.csv"),
                        "Decoupling group %s has no row for %s. Add its allowed revenue per customer and interest rate."
                                .formatted(group, reference.month()))));
    }
}
