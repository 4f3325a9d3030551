package gasbill.job.load;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import gasbill.billing.ledger.PostedEntry;
import gasbill.home.BilledMonths;
import gasbill.store.IdIndex;
import gasbill.store.format.PostedEntryFormat;
import gasbill.store.format.Stored;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The payments or adjustments of the closed months, for telling a repeat. Where ids rise over time, none of them is ever read. */
record PostedEntries(List<IdIndex.Block> blocks, Function<IdIndex.Block, Stored.Block> reader) {

    /** @param billed null for checking input without the database */
    static PostedEntries before(YearMonth month, @Nullable BilledMonths billed, IdIndex.Kind kind) {
        return new PostedEntries(
                billed == null
                        ? List.of()
                        : billed.before(month).stream()
                                .flatMap(earlier -> billed.store(earlier).index(kind).blocks(earlier).stream())
                                .toList(),
                block -> requireNonNull(billed).store(block.month()).index(kind).read(block));
    }

    /** Tells one set of closed months from another. */
    String summary() {
        return blocks.stream()
                .map(block -> block.firstId() + " " + block.lastId())
                .collect(Collectors.joining("\n"));
    }

    /** Finds the rows that were posted under any of the keys, oldest first. */
    Map<String, List<PostedEntry>> among(List<String> sortedIds) {
        Map<String, List<PostedEntry>> found = new HashMap<>();
        for (IdIndex.Block block : blocks) {
            int at = Collections.binarySearch(sortedIds, block.firstId());
            int next = at < 0 ? -at - 1 : at;
            if (next < sortedIds.size() && sortedIds.get(next).compareTo(block.lastId()) <= 0) {
                rowsOf(block).stream()
                        .filter(posted -> Collections.binarySearch(
                                        sortedIds, posted.entry().key())
                                >= 0)
                        .forEach(posted -> found.computeIfAbsent(posted.entry().key(), id -> new ArrayList<>())
                                .add(posted));
            }
        }
        return found;
    }

    Stream<PostedEntry> since(YearMonth first) {
        return blocks.stream().filter(block -> !block.month().isBefore(first)).flatMap(block -> rowsOf(block).stream());
    }

    private List<PostedEntry> rowsOf(IdIndex.Block block) {
        return PostedEntryFormat.read(ByteString.copyFrom(reader.apply(block).getValuesList()));
    }
}
