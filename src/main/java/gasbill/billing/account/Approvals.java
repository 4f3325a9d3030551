package gasbill.billing.account;

import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Message;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The approvals of one account's month. It notes what each lets through, so one is made for each attempt to bill. */
public final class Approvals {
    private final List<Approval> given;
    private final List<Approval> ofClosedMonth;
    private final boolean asBilled;
    private final Set<Flag> flags;
    private final Set<Approval> used;
    private final Map<Approval, Set<String>> firstSeen;

    private Approvals(
            List<Approval> given,
            List<Approval> ofClosedMonth,
            boolean asBilled,
            Set<Flag> flags,
            Set<Approval> used,
            Map<Approval, Set<String>> firstSeen) {
        this.given = given;
        this.ofClosedMonth = ofClosedMonth;
        this.asBilled = asBilled;
        this.flags = flags;
        this.used = used;
        this.firstSeen = firstSeen;
    }

    public static Approvals in(AccountInput input) {
        return of(input.all(Approval.class));
    }

    public static Approvals of(List<Approval> given) {
        return new Approvals(given, List.of(), false, new LinkedHashSet<>(0), new HashSet<>(0), new HashMap<>(0));
    }

    /** For rating a closed month again on rows that it was billed on, which were accepted then. */
    public static Approvals ofEverything() {
        return new Approvals(List.of(), List.of(), true, new LinkedHashSet<>(0), new HashSet<>(0), new HashMap<>(0));
    }

    /** For correcting a closed month, whose own approvals still count. */
    public Approvals andThoseOf(AccountInput closedMonth) {
        return new Approvals(given, closedMonth.all(Approval.class), false, flags, used, firstSeen);
    }

    /** For another attempt at the same bill. What the earlier ones saw is remembered. */
    public Approvals again() {
        return new Approvals(given, ofClosedMonth, asBilled, new LinkedHashSet<>(0), new HashSet<>(0), firstSeen);
    }

    /** Whether the rows were billed as they are, so that no later rule may doubt or spread them. */
    public boolean standAsBilled() {
        return asBilled;
    }

    /** The input, in which each approval that was used for the first time has the figures that it let through. */
    public AccountInput notedIn(AccountInput input) {
        return firstSeen.isEmpty()
                ? input
                : input.replacing(
                        Approval.class,
                        Lists.map(
                                given,
                                approval -> firstSeen.containsKey(approval)
                                        ? approval.having(List.copyOf(firstSeen.get(approval)))
                                        : approval));
    }

    /** The problems that still hold the account. */
    public List<Problem> unapproved(List<Problem> problems) {
        List<Problem> holding = new ArrayList<>(0);
        for (Problem problem : problems) {
            if (!problem.kind().canBeApproved() || !lets(problem.code(), problem.text())) {
                holding.add(new Problem(problem.kind(), problem.origin(), withLapse(problem.code(), problem.text())));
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
        all.replaceAll(flag -> new Flag(flag.kind(), withLapse(flag.code(), flag.text())));
        all.addAll(flags);
        given.stream()
                .filter(approval -> !approval.isFromTheSite())
                .filter(approval -> used.stream()
                        .noneMatch(other -> other.code().equals(approval.code())
                                && other.meter().equals(approval.meter())))
                .map(Approvals::unused)
                .distinct()
                .forEach(all::add);
        return all;
    }

    /** Whether an approval lets the finding through, which is then noted. */
    public boolean lets(String code, Message finding) {
        if (given.isEmpty() && ofClosedMonth.isEmpty()) {
            return asBilled;
        }
        Message figures = figuresOf(finding);
        for (Approval approval : given) {
            if (approval.lets(code, figures.wording())) {
                used.add(approval);
                if (approval.seen().isEmpty()) {
                    firstSeen.computeIfAbsent(approval, any -> new TreeSet<>()).add(figures.wording());
                }
                flags.add(new Flag(
                        FlagKind.APPROVED,
                        Message.format("%s approved %s: %s (%s)", approval.by(), code, approval.reason(), figures)));
                return true;
            }
        }
        return ofClosedMonth.stream().anyMatch(approval -> approval.lets(code, figures.wording()));
    }

    private Message withLapse(String code, Message finding) {
        Approval lapsed = given.stream()
                .filter(approval -> !approval.isFromTheSite()
                        && !approval.seen().isEmpty()
                        && approval.isAbout(code, figuresOf(finding).wording()))
                .findFirst()
                .orElse(null);
        if (lapsed == null) {
            return finding;
        }
        used.add(lapsed);
        return Message.format(
                "%s The approval \"%s\" was for other figures (%s). To approve the new figures, give it a new reason in approvals.csv.",
                finding, lapsed.reason(), String.join("; ", lapsed.seen()));
    }

    private static Message figuresOf(Message finding) {
        return finding.cutTo(Approval.figuresIn(finding.wording()).length());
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
