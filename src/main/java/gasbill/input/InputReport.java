package gasbill.input;

import gasbill.billing.reference.FileMappings;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Numbers;
import gasbill.billing.value.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * All that is wrong with a month's input, in bounded memory: one mistake made 200,000 times is one message with a
 * count. Safe for several threads.
 */
public final class InputReport {
    /** The most messages listed for one code and file. Any further ones are counted together. */
    static final int MOST_MESSAGES = 100;

    private static final int MOST_ACCOUNTS = 5;
    private static final String ANY_MESSAGE = "";
    private static final Comparator<Problem> BY_PLACE = Comparator.comparing(
                    (Problem problem) -> problem.origin().file())
            .thenComparingInt(problem -> problem.origin().line())
            .thenComparing(Problem::code);

    /**
     * Problems of one kind in one file.
     *
     * @param first the one nearest the top of the file
     * @param accounts the first few that are held; empty for refusals and warnings
     */
    public record Group(Problem first, long count, List<String> accounts) {

        private Group plus(Group other) {
            List<String> both = accounts.size() == MOST_ACCOUNTS || other.accounts.isEmpty()
                    ? accounts
                    : Stream.concat(accounts.stream(), other.accounts.stream())
                            .distinct()
                            .toList();
            return new Group(BY_PLACE.compare(other.first, first) < 0 ? other.first : first, count + other.count, both);
        }

        @Override
        public String toString() {
            return count == 1 ? first.toString() : first + " (and " + Numbers.grouped(count - 1) + " more like it)";
        }
    }

    private record Kind(String code, String file) {}

    private static final class Tally {
        private final Map<Kind, Map<String, Group>> kinds = new HashMap<>();

        synchronized void add(Problem problem, String subject, List<String> accounts) {
            Map<String, Group> groups = kinds.computeIfAbsent(
                    new Kind(problem.code(), problem.origin().file()), kind -> new LinkedHashMap<>());
            String key = groups.size() < MOST_MESSAGES || groups.containsKey(subject) ? subject : ANY_MESSAGE;
            groups.merge(key, new Group(problem, 1, accounts), Group::plus);
        }

        synchronized boolean isEmpty() {
            return kinds.isEmpty();
        }

        synchronized List<Group> groups(FileMappings names) {
            List<Group> all = new ArrayList<>();
            kinds.values().forEach(groups -> all.addAll(groups.values()));
            all.sort(Comparator.comparing(Group::first, BY_PLACE));
            return List.copyOf(
                    Lists.map(all, group -> new Group(names.inUsersWords(group.first), group.count, group.accounts)));
        }
    }

    private volatile FileMappings names = FileMappings.NONE;
    private final Tally refusals = new Tally();
    private final Tally warnings = new Tally();
    private final Tally holds = new Tally();
    private final Tally doubts = new Tally();

    /** Has the messages give the user's names for files and columns. */
    void useNamesOf(FileMappings mappings) {
        names = mappings;
    }

    /** Reports a problem that stops the run. Different messages are listed apart, since each needs its own fix. */
    public void refuse(Problem problem) {
        refusals.add(problem, problem.message(), List.of());
    }

    /** As {@link #refuse}, for a bad row: rows with one code are counted together, whatever their cells hold. */
    void refuseRow(Problem problem) {
        refusals.add(problem, ANY_MESSAGE, List.of());
    }

    /** Reports input that is unusual but may be right, so the run goes on. Different messages are listed apart. */
    public void warn(Problem problem) {
        warnings.add(problem, problem.message(), List.of());
    }

    /** Reports an account that cannot be billed. Problems are counted together by code and file. */
    public void hold(String accountId, Problem problem) {
        holds.add(problem, ANY_MESSAGE, List.of(accountId));
    }

    /** Reports what a run may hold or flag, depending on earlier months. Only {@code check} shows these. */
    public void doubt(String accountId, Problem problem) {
        doubts.add(problem, ANY_MESSAGE, List.of(accountId));
    }

    public List<Group> doubts() {
        return doubts.groups(names);
    }

    public boolean refused() {
        return !refusals.isEmpty();
    }

    /** The refusals in order of file and line. Warnings and holds come in the same order. */
    public List<Group> refusals() {
        return refusals.groups(names);
    }

    public List<Group> warnings() {
        return warnings.groups(names);
    }

    public List<Group> holds() {
        return holds.groups(names);
    }
}
