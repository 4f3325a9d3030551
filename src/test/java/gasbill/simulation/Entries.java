package gasbill.simulation;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Arithmetic on lists of entries. */
final class Entries {
    private Entries() {}

    static long sum(List<Entry> entries) {
        return entries.stream().mapToLong(Entry::amount).sum();
    }

    static List<Entry> datedBy(LocalDate day, List<Entry> entries) {
        return entries.stream().filter(entry -> !entry.date().isAfter(day)).toList();
    }

    static List<Entry> reversed(List<Entry> entries) {
        return entries.stream().map(Entry::reversed).toList();
    }

    /** Each of the others takes away one entry, since two of Gasbill's own may be alike. */
    static List<Entry> without(List<Entry> entries, List<Entry> others) {
        List<Entry> left = new ArrayList<>(entries);
        others.forEach(left::remove);
        return left;
    }

    @SafeVarargs
    static List<Entry> join(List<Entry>... lists) {
        List<Entry> all = new ArrayList<>();
        for (List<Entry> list : lists) {
            all.addAll(list);
        }
        return all;
    }
}
