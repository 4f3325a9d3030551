package gasbill.job.load;

import gasbill.billing.ledger.PostedEntry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The entries that the month's last run posted, and that this one does not. */
public final class TakenBack {
    private static final int MOST_WITHOUT_LEAVE = 5;

    private final SortedMap<String, FileTally> lost = new TreeMap<>();
    private final Map<String, Long> had = new HashMap<>();

    /** Counts the entries that one file had. */
    void had(List<PostedEntry> entries) {
        entries.forEach(entry -> had.merge(entry.file(), 1L, Long::sum));
    }

    void lose(PostedEntry entry) {
        FileTally.add(lost, entry);
    }

    /** Files get overwritten and cut short, so a large loss is more likely an accident than an edit. */
    public boolean looksAccidental() {
        return lost.values().stream().mapToLong(FileTally::rows).sum() > MOST_WITHOUT_LEAVE
                || lost.entrySet().stream()
                        .anyMatch(file -> file.getValue().rows() > 1
                                && file.getValue().rows() == had.getOrDefault(file.getKey(), 0L));
    }

    /** A line for each file, and one for all where there are several. */
    public List<String> inWords() {
        List<String> lines = new ArrayList<>();
        lost.forEach((file, tally) ->
                lines.add("%s no longer posts %s, such as %s.".formatted(file, tally, tally.example())));
        if (lost.size() > 1) {
            lines.add(
                    "That is " + lost.values().stream().reduce(FileTally::plus).orElseThrow() + " in all.");
        }
        return lines;
    }
}
