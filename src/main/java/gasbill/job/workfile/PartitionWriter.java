package gasbill.job.workfile;

import java.util.ArrayList;
import java.util.List;

/** Cuts a stream of accounts in id order into partitions. */
public final class PartitionWriter implements AutoCloseable {
    private static final int FEWEST_ACCOUNTS = 250;

    private final PartitionedInput partitioned;
    private final long bytesEach;
    private final List<String> bounds = new ArrayList<>();
    private EntryWriter out;
    private String lastId = "";
    private long bytes;
    private long inPartition;
    private long count;

    public PartitionWriter(PartitionedInput partitioned, long bytesEach) {
        this.partitioned = partitioned;
        this.bytesEach = bytesEach;
        this.out = new EntryWriter(partitioned.accounts(0));
    }

    public void write(WorkEntry entry) {
        if (inPartition >= FEWEST_ACCOUNTS && bytes >= bytesEach) {
            out.close();
            bounds.add(lastId);
            out = new EntryWriter(partitioned.accounts(bounds.size()));
            bytes = 0;
            inPartition = 0;
        }
        out.write(entry);
        lastId = entry.key();
        bytes += entry.value().size();
        inPartition++;
        count++;
    }

    public long count() {
        return count;
    }

    @Override
    public void close() {
        out.close();
        partitioned.writeBounds(bounds);
    }
}
