package gasbill.job.load;

import com.google.protobuf.ByteString;
import gasbill.billing.account.Approval;
import gasbill.billing.account.Approvals;
import gasbill.billing.value.Flag;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import gasbill.input.InputReport;
import gasbill.store.format.InputFormat;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Findings from the checks that span accounts, by account id. Each is reported, and joined to its account's input. */
final class Additions {
    private final InputReport report;
    private final Map<String, InputFormat> byAccount = new TreeMap<>();
    private final Map<String, List<Approval>> approved = new HashMap<>();

    Additions(InputReport report) {
        this.report = report;
    }

    void note(String id, Approval approval) {
        approved.merge(id, List.of(approval), Lists::concat);
    }

    void hold(String id, Problem problem) {
        Approvals.of(approved.getOrDefault(id, List.of()))
                .unapproved(List.of(problem))
                .forEach(holding -> report.hold(id, holding));
        of(id).add(problem);
    }

    /** @param kind the flag's code as {@code check} reports it */
    void flag(String id, Flag flag, ProblemKind kind, Origin origin) {
        report.doubt(id, new Problem(kind, origin, flag.message()));
        of(id).add(flag);
    }

    InputFormat of(String id) {
        return byAccount.computeIfAbsent(id, key -> new InputFormat());
    }

    Map<String, ByteString> encoded() {
        return byAccount.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, each -> each.getValue().toBytes()));
    }
}
