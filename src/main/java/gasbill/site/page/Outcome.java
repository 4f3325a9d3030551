package gasbill.site.page;

import gasbill.billing.value.Lists;
import gasbill.billing.value.Maps;
import java.util.List;
import java.util.Map;

/**
 * What became of a form, for the person who sent it.
 *
 * @param report what was done, in sentences
 * @param refusal why it was not, or what went wrong beside it
 * @param typed the fields of a refused form, so that it can be sent again
 */
record Outcome(boolean busy, List<String> report, List<String> refusal, Map<String, String> typed) {
    static final Outcome NONE = new Outcome(false, List.of(), List.of(), Map.of());
    static final Outcome BUSY = new Outcome(true, List.of(), List.of(), Map.of());

    static Outcome done(List<String> report) {
        return new Outcome(false, report, List.of(), Map.of());
    }

    static Outcome refused(List<String> reasons, Map<String, String> typed) {
        return new Outcome(false, List.of(), reasons, typed);
    }

    Outcome and(Outcome later) {
        return new Outcome(
                busy || later.busy,
                Lists.concat(report, later.report),
                Lists.concat(refusal, later.refusal),
                Maps.over(later.typed, typed));
    }

    public String field(String name) {
        return typed.getOrDefault(name, "");
    }
}
