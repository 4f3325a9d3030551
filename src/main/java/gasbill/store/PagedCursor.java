package gasbill.store;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Walks an ordered table a page at a time, with no query left open between pages. */
public final class PagedCursor<T> {
    private final int pageSize;
    private final ToIntFunction<T> weight;
    private final Function<Optional<T>, List<T>> pageAfter;
    private final Deque<T> page = new ArrayDeque<>();
    private Optional<T> lastFetched = Optional.empty();
    private boolean exhausted;

    public PagedCursor(int pageSize, Function<Optional<T>, List<T>> pageAfter) {
        this(pageSize, row -> 1, pageAfter);
    }

    /** @param weight how many ordinary rows a row counts as */
    PagedCursor(int pageSize, ToIntFunction<T> weight, Function<Optional<T>, List<T>> pageAfter) {
        this.pageSize = pageSize;
        this.weight = weight;
        this.pageAfter = pageAfter;
    }

    /** The next row without moving past it, or null at the end. */
    public @Nullable T peek() {
        if (page.isEmpty() && !exhausted) {
            page.addAll(pageAfter.apply(lastFetched));
            lastFetched = Optional.ofNullable(page.peekLast());
            exhausted = page.size() < pageSize;
        }
        return page.peekFirst();
    }

    /** The last row of the page in hand, which a caller can read ahead to. */
    public Optional<T> lastFetched() {
        return lastFetched;
    }

    /** Moves past the next row, and gives null at the end. */
    public @Nullable T next() {
        return nextIf(any -> true);
    }

    /** Moves past the next row if it is the one wanted. */
    public @Nullable T nextIf(Predicate<T> wanted) {
        T next = peek();
        return next != null && wanted.test(next) ? page.removeFirst() : null;
    }

    /** Up to this many ordinary rows, and none at the end. */
    public List<T> next(int most) {
        List<T> rows = new ArrayList<>();
        for (int taken = 0; taken < most && peek() != null; taken += weight.applyAsInt(rows.get(rows.size() - 1))) {
            rows.add(page.removeFirst());
        }
        return rows;
    }
}
