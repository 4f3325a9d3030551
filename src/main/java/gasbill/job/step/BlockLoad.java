package gasbill.job.step;

import gasbill.job.workfile.EntryReader;
import gasbill.store.SortedBlocks;
import gasbill.store.format.Stored;
import java.time.YearMonth;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.infrastructure.item.Chunk;
import org.springframework.batch.infrastructure.item.ItemStreamReader;
import org.springframework.batch.infrastructure.item.ItemWriter;

/** Stores a work file's sorted entries in blocks, leaving alone each block that an earlier run stored just so. */
final class BlockLoad implements ItemStreamReader<BlockLoad.Numbered>, ItemWriter<BlockLoad.Numbered> {

    static final int BLOCKS_IN_A_CHUNK = 50;
    private static final int ENTRIES_IN_A_BLOCK = 1_000;

    record Numbered(int n, Stored.Block block) {}

    private final YearMonth month;
    private final SortedBlocks stored;
    private final EntryReader entries;
    private int count;

    BlockLoad(MonthRun run, SortedBlocks.Kind kind) {
        this.month = run.month();
        this.stored = run.store().blocks(kind);
        this.entries = new EntryReader(run.partitioned().entries(kind));
    }

    @Override
    public @Nullable Numbered read() {
        if (entries.peek() == null) {
            stored.keepFirst(month, count);
            return null;
        }
        Stored.Block.Builder block = Stored.Block.newBuilder();
        entries.next(ENTRIES_IN_A_BLOCK)
                .forEach(entry -> block.addKeys(entry.key()).addValues(entry.value()));
        return new Numbered(count++, block.build());
    }

    @Nullable
    Numbered ifChanged(Numbered next) {
        return stored.get(month, next.n()).equals(Optional.of(next.block())) ? null : next;
    }

    @Override
    public void write(Chunk<? extends Numbered> chunk) {
        chunk.forEach(next -> stored.put(month, next.n(), next.block()));
    }

    @Override
    public void close() {
        entries.close();
    }
}
