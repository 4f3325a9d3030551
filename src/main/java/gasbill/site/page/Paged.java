package gasbill.site.page;

import java.util.List;
import java.util.function.Function;
import java.util.function.LongFunction;

/**
 * One page of a list.
 *
 * @param number counted from 1
 */
record Paged<T>(List<T> rows, long number, long total, int size) {
    static final int SIZE = 25;

    /**
     * @param wanted the page number, which is moved to the first or last page if it is out of range
     * @param rowsAfter reads up to a page of rows, given how many to skip
     */
    static <T> Paged<T> of(long wanted, long total, int size, LongFunction<List<T>> rowsAfter) {
        long number = Math.max(1, Math.min(wanted, pages(total, size)));
        return new Paged<>(rowsAfter.apply((number - 1) * size), number, total, size);
    }

    static <T> Paged<T> of(long wanted, List<T> all, int size) {
        return of(
                wanted,
                all.size(),
                size,
                skipped -> all.subList((int) skipped, (int) Math.min(all.size(), skipped + size)));
    }

    <R> Paged<R> map(Function<List<T>, List<R>> reader) {
        return new Paged<>(reader.apply(rows), number, total, size);
    }

    public long pages() {
        return pages(total, size);
    }

    public long first() {
        return (number - 1) * size + 1;
    }

    public long last() {
        return Math.min(total, number * size);
    }

    private static long pages(long total, int size) {
        return Math.max(1, (total + size - 1) / size);
    }
}
