package gasbill.job.workfile;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnsafeByteOperations;
import gasbill.home.Folders;
import java.io.Closeable;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the folders that {@link ExternalSorter}s wrote as one stream, with each key's entries joined in the folders' order. */
public final class SortedMerge implements Closeable {
    private record Source(EntryReader reader, int order) implements Comparable<Source> {
        @Override
        public int compareTo(Source other) {
            int byKey = key().compareTo(other.key());
            return byKey != 0 ? byKey : Integer.compare(order, other.order);
        }

        String key() {
            return requireNonNull(reader.peek()).key();
        }
    }

    private final List<EntryReader> readers = new ArrayList<>();
    private final PriorityQueue<Source> sources = new PriorityQueue<>();
    private final int longest;

    /** @param longest an entry's value stops growing once it is past this length */
    public SortedMerge(List<Path> sortedFolders, int longest) {
        this.longest = longest;
        for (Path dir : sortedFolders) {
            for (Path file : Folders.list(dir)) {
                readers.add(new EntryReader(file));
                offer(new Source(readers.get(readers.size() - 1), readers.size()));
            }
        }
    }

    public boolean hasNext() {
        return !sources.isEmpty();
    }

    public String nextKey() {
        return sources.element().key();
    }

    /** Null at the end. */
    public @Nullable WorkEntry next() {
        if (sources.isEmpty()) {
            return null;
        }
        String key = nextKey();
        List<ByteString> parts = new ArrayList<>();
        long size = 0;
        while (!sources.isEmpty() && sources.element().key().equals(key)) {
            Source source = sources.remove();
            ByteString part = requireNonNull(source.reader().next()).value();
            if (size <= longest) {
                parts.add(part);
                size += part.size();
            }
            offer(source);
        }
        return new WorkEntry(key, joined(parts, Math.toIntExact(size)));
    }

    /** Up to this many entries, and none at the end. */
    public List<WorkEntry> next(int most) {
        return Stream.generate(this::next)
                .takeWhile(Objects::nonNull)
                .limit(most)
                .toList();
    }

    private static ByteString joined(List<ByteString> parts, int size) {
        ByteBuffer all = ByteBuffer.allocate(size);
        parts.forEach(part -> part.copyTo(all));
        return UnsafeByteOperations.unsafeWrap(all.array());
    }

    private void offer(Source source) {
        if (source.reader().peek() != null) {
            sources.add(source);
        }
    }

    @Override
    public void close() {
        readers.forEach(EntryReader::close);
    }
}
