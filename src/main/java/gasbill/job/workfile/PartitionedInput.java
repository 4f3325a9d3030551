package gasbill.job.workfile;

import com.google.protobuf.ByteString;
import gasbill.store.IdIndex;
import gasbill.store.IdRange;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * One run's checked input: each account's rows together, cut into partitions by id. Workers read it from the shared home.
 */
public record PartitionedInput(Path dir) {

    /** The ranges cover every id between them, so an account that left the input still falls in one. */
    public record Partition(int number, IdRange ids) {}

    public Path accounts(int partition) {
        return dir.resolve("accounts-" + partition);
    }

    /** The entries of one of the month's indexes by id, in the order of their keys. */
    public Path entries(IdIndex.Kind kind) {
        return dir.resolve(kind.name().toLowerCase(Locale.ROOT));
    }

    /** The payments or adjustments that the month's last run posted, and that this one takes back. */
    public Path takenBack(IdIndex.Kind kind) {
        return dir.resolve(kind.code() + "-taken-back");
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

    /** Findings from the checks that span accounts, by account id. */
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

    /** All the input of a few accounts, by id. It reads each partition that has one of them. */
    public Map<String, ByteString> inputsOf(List<String> ids) {
        Map<String, ByteString> inputs = new HashMap<>();
        ids.forEach(id -> inputs.put(id, ByteString.EMPTY));
        for (Partition partition : partitions()) {
            if (ids.stream().anyMatch(partition.ids()::contains)) {
                try (EntryReader in = new EntryReader(accounts(partition.number()))) {
                    in.stream().forEach(entry -> inputs.replace(entry.key(), entry.value()));
                }
            }
        }
        additions().forEach((id, added) -> inputs.computeIfPresent(id, (key, rows) -> rows.concat(added)));
        return inputs;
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
