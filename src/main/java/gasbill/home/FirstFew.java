package gasbill.home;

import java.util.ArrayList;
import java.util.List;

/** Counts items and keeps the first few, for a message that names some and cannot name them all. */
public final class FirstFew<T> {
    private final int most;
    private final List<T> first = new ArrayList<>();
    private long count;

    public FirstFew(int most) {
        this.most = most;
    }

    public void add(T item) {
        if (count++ < most) {
            first.add(item);
        }
    }

    public long count() {
        return count;
    }

    public List<T> first() {
        return List.copyOf(first);
    }

    public long leftOut() {
        return count - first.size();
    }
}
