package gasbill.billing.account;

import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Message;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The approvals of one account's month. It notes what each lets through, so one is made for each attempt to bill. */
public final class Approvals {
    private final List<Approval> given;
    private final Predicate<String> standing;
    private final Set<Flag> flags;
    private final Set<String> used;

    private Approvals(List<Approval> given, Predicate<String> standing, Set<Flag> flags, Set<String> used) {
        this.given = given;
        this.standing = standing;
        this.flags = flags;
        this.used = used;
    }

    public static Approvals in(AccountInput input) {
        return new Approvals(input.all(Approval.class), code -> false, new LinkedHashSet<>(0), new HashSet<>(0));
    }

    /** For rating a closed month again on rows that it was billed on, which were accepted then. */
    public static Approvals ofEverything() {
        return new Approvals(List.of(), code -> true, new LinkedHashSet<>(0), new HashSet<>(0));
    }

    /** For correcting a closed month, whose own approvals still count. */
    public Approvals andThoseOf(AccountInput closedMonth) {
        List<String> earlier = Lists.map(closedMonth.all(Approval.class), Approval::code);
        return new Approvals(given, earlier::contains, flags, used);
    }

    /** The problems that still hold the account. */
    public List<Problem> unapproved(List<Problem> problems) {
        List<Problem> holding = new ArrayList<>(0);
        for (Problem problem : problems) {
            if (!problem.kind().canBeApproved() || !lets(problem.code(), problem.text())) {
                holding.add(problem);
            }
        }
        return holding;
    }

    /** The month's flags with those of the approvals: each that was used, and each that matched nothing. */
    public List<Flag> appliedTo(List<Flag> raised) {
        if (given.isEmpty()) {
            return raised;
        }
        List<Flag> all = new ArrayList<>(raised);
        all.removeIf(flag -> flag.kind().canBeApproved() && lets(flag.code(), flag.text()));
        all.addAll(flags);
        given.stream()
                .filter(approval -> !used.contains(approval.code()))
                .map(Approvals::unused)
                .distinct()
                .forEach(all::add);
        return all;
    }

    private boolean lets(String code, Message finding) {
        for (Approval approval : given) {
            if (approval.code().equals(code)) {
                used.add(code);
                // The rest of the finding gives a remedy or an outcome, which no longer applies.
                flags.add(new Flag(
                        FlagKind.APPROVED,
                        Message.format(
                                "%s approved %s: %s (%s)",
                                approval.by(),
                                code,
                                approval.reason(),
                                finding.cutTo(finding.wording()
                                        .split("\\.( |$)|, and was posted", 2)[0]
                                        .length()))));
                return true;
            }
        }
        return standing.test(code);
    }

    private static Flag unused(Approval approval) {
        boolean approvable = Stream.of(ProblemKind.values())
                        .anyMatch(kind -> kind.canBeApproved() && kind.code().equals(approval.code()))
                || approval.code().equals(FlagKind.REPEATED_PAYMENT.code());
        return new Flag(
                FlagKind.UNUSED_APPROVAL,
                "The approval of " + approval.code() + " matches nothing: "
                        + (approvable ? "the account has no such hold." : "no hold with that code can be approved.")
                        + " Correct or remove its row in approvals.csv.");
    }
}
