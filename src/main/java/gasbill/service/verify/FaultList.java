package gasbill.service.verify;

import gasbill.billing.value.Numbers;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Counts every fault and keeps the first few of each kind, so that a flood of one cannot hide another. */
final class FaultList {
    private static final int MOST_OF_A_KIND = 10;

    enum Kind {
        BILL,
        BALANCE,
        TOTAL,
        LEDGER,
        FILE,
        STATEMENT
    }

    private final Map<Kind, List<String>> kept = new EnumMap<>(Kind.class);
    private final Set<String> damagedFiles = new TreeSet<>();
    private long count;

    void add(Kind kind, String fault) {
        count++;
        keep(kind, fault);
    }

    /** @param change the end of a sentence that starts with the name */
    void addFile(String name, String change) {
        damagedFiles.add(name);
        add(Kind.FILE, name + change);
    }

    /** Returns the names of the damaged CSV and summary files. Statements are not among them. */
    Set<String> damagedFiles() {
        return Set.copyOf(damagedFiles);
    }

    /** The first few faults of the database itself. */
    List<String> ofStoredData() {
        return Stream.of(Kind.BILL, Kind.BALANCE, Kind.TOTAL, Kind.LEDGER)
                .flatMap(kind -> kept.getOrDefault(kind, List.of()).stream())
                .toList();
    }

    void addAll(FaultList other) {
        count += other.count;
        other.kept.forEach((kind, faults) -> faults.forEach(fault -> keep(kind, fault)));
    }

    long count() {
        return count;
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        kept.values().forEach(lines::addAll);
        if (count > lines.size()) {
            lines.add("and " + Numbers.count(count - lines.size(), "more fault"));
        }
        return List.copyOf(lines);
    }

    private void keep(Kind kind, String fault) {
        List<String> faults = kept.computeIfAbsent(kind, any -> new ArrayList<>());
        if (faults.size() < MOST_OF_A_KIND) {
            faults.add(fault);
        }
    }
}
