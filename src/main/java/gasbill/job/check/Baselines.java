package gasbill.job.check;

import gasbill.billing.reference.Reference;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.input.InputReport;
import java.util.Collection;

/** A decoupling group that has customers or a balance needs a baseline for the month. */
public final class Baselines {
    private Baselines() {}

    public static void require(Collection<String> groups, Reference reference, InputReport report) {
        groups.stream()
                .filter(group -> !reference.baselines().containsKey(new Reference.GroupMonth(group, reference.month())))
                .forEach(group -> report.refuse(new Problem(
                        "missing_baseline",
                        Origin.of("decoupling-baseline.csv"),
                        "Decoupling group %s has no row for %s. Add its allowed revenue per customer and interest rate."
                                .formatted(group, reference.month()))));
    }
}
