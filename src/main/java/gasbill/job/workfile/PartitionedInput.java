package gasbill.job.workfile;

import com.google.protobuf.ByteString;
import gasbill.store.IdRange;
import gasbill.store.SortedBlocks;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One run's checked input: each account's rows together, cut into partitions by id. Workers read it from the shared home.
 */
public record PartitionedInput(Path dir) {

    /** The ranges cover every id between them, so an account that left the input still falls in one. */
    public record Partition(int number, IdRange ids) {}

    public Path accounts(int partition) {
        return dir.resolve("accounts-" + partition);
    }

    /** The entries that are to be stored in blocks, in the order of their keys. */
    public Path entries(SortedBlocks.Kind kind) {
        return dir.resolve(kind.name().toLowerCase(Locale.ROOT));
    }

    /** The last id of each partition but the last. */
    public void writeBounds(List<String> lastIds) {
        write(
                "bounds",
                lastIds.stream().map(id -> new WorkEntry(id, ByteString.EMPTY)).toList());
    }

    public List<Partition> partitions() {
        List<Partition> partitions = new ArrayList<>();
        String after = "";
        for (WorkEntry bound : read("bounds")) {
            partitions.add(new Partition(partitions.size(), new IdRange(after, bound.key())));
            after = bound.key();
        }
        partitions.add(new Partition(partitions.size(), new IdRange(after, null)));
        return partitions;
    }

    /** The little that could be said of an account only once all had been read, to be joined to its input. */
    public void writeAdditions(Map<String, ByteString> byId) {
        write(
                "additions",
                byId.entrySet().stream()
                        .map(each -> new WorkEntry(each.getKey(), each.getValue()))
                        .toList());
    }

    public Map<String, ByteString> additions() {
        return read("additions").stream().collect(Collectors.toMap(WorkEntry::key, WorkEntry::value));
    }

    /** The rows of {@code rebills.csv} that name no account, to be joined to the input of each that has earlier bills. */
    public void writeForEveryone(ByteString rows) {
        write("everyone", List.of(new WorkEntry("rows", rows)));
    }

    public ByteString forEveryone() {
        return read("everyone").get(0).value();
    }

    /** All of one account's input. It reads a whole partition, and so suits only the odd account. */
    public ByteString inputOf(String id) {
        Partition its = partitions().stream()
                .filter(each -> each.ids().after().compareTo(id) < 0)
                .reduce((earlier, later) -> later)
                .orElseThrow();
        try (EntryReader in = new EntryReader(accounts(its.number()))) {
            return Stream.generate(in::next)
                    .takeWhile(Objects::nonNull)
                    .filter(entry -> entry.key().equals(id))
                    .findFirst()
                    .map(WorkEntry::value)
                    .orElse(ByteString.EMPTY)
                    .concat(additions().getOrDefault(id, ByteString.EMPTY));
        }
    }

    private void write(String name, List<WorkEntry> entries) {
        try (EntryWriter out = new EntryWriter(dir.resolve(name))) {
            entries.forEach(out::write);
        }
    }

    private List<WorkEntry> read(String name) {
        try (EntryReader in = new EntryReader(dir.resolve(name))) {
            return in.next(Integer.MAX_VALUE);
        }
    }
}
