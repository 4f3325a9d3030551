package gasbill.job.load;

import com.google.protobuf.ByteString;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Walks one month's index once, so keys must be asked for in their order. */
final class IndexCursor {
    private final Iterator<Map.Entry<String, ByteString>> entries;
    private Map.@Nullable Entry<String, ByteString> next;

    IndexCursor(Iterator<Map.Entry<String, ByteString>> entries) {
        this.entries = entries;
        advance();
    }

    /** Null at the end. */
    @Nullable
    String nextKey() {
        return next == null ? null : next.getKey();
    }

    /** All that is stored under the key, joined end to end. It passes over any key before. */
    ByteString take(String key) {
        ByteString found = ByteString.EMPTY;
        for (; next != null && next.getKey().compareTo(key) <= 0; advance()) {
            found = next.getKey().equals(key) ? found.concat(next.getValue()) : found;
        }
        return found;
    }

    private void advance() {
        next = entries.hasNext() ? entries.next() : null;
    }
}
