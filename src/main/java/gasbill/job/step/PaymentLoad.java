package gasbill.job.step;

import gasbill.job.workfile.EntryReader;
import gasbill.job.workfile.WorkEntry;
import gasbill.store.PaymentBlocks;
import gasbill.store.pack.PostedPayment;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.infrastructure.item.Chunk;
import org.springframework.batch.infrastructure.item.ItemStreamReader;
import org.springframework.batch.infrastructure.item.ItemWriter;

/** Stores the ids of the month's payments, so that no later month posts one of them again. */
final class PaymentLoad implements ItemStreamReader<PaymentBlocks.Block>, ItemWriter<PaymentBlocks.Block> {
    static final int BLOCKS_IN_A_CHUNK = 20;

    private final YearMonth month;
    private final PaymentBlocks stored;
    private final EntryReader blocks;
    private int count;

    PaymentLoad(MonthRun run) {
        this.month = run.month();
        this.stored = run.store().payments();
        this.blocks = new EntryReader(run.partitioned().payments());
    }

    @Override
    public PaymentBlocks.@Nullable Block read() {
        WorkEntry entry = blocks.next();
        if (entry == null) {
            stored.keepFirst(month, count);
            return null;
        }
        List<PostedPayment> payments = PostedPayment.unpackAll(entry.packed());
        return new PaymentBlocks.Block(
                count++,
                entry.key(),
                payments.get(payments.size() - 1).payment().id(),
                entry.packed());
    }

    PaymentBlocks.@Nullable Block ifChanged(PaymentBlocks.Block block) {
        return stored.has(month, block) ? null : block;
    }

    @Override
    public void write(Chunk<? extends PaymentBlocks.Block> chunk) {
        chunk.forEach(block -> stored.put(month, block));
    }

    @Override
    public void close() {
        blocks.close();
    }
}
