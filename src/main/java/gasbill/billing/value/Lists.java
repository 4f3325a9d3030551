package gasbill.billing.value;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;

/** Joins, filters and maps short lists, at a fraction of the cost of a stream. */
public final class Lists {
    private Lists() {}

    public static <T> List<T> concat(List<T> first, List<T> second) {
        if (second.isEmpty()) {
            return first;
        }
        List<T> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }

    public static <T> List<T> filter(List<T> items, Predicate<T> wanted) {
        List<T> kept = new ArrayList<>(items.size());
        for (T item : items) {
            if (wanted.test(item)) {
                kept.add(item);
            }
        }
        return kept;
    }

    /** The items of one kind. */
    public static <T> List<T> only(Class<T> kind, List<?> items) {
        List<T> found = new ArrayList<>();
        for (int n = 0; n < items.size(); n++) {
            Object item = items.get(n);
            if (kind.isInstance(item)) {
                found.add(kind.cast(item));
            }
        }
        return found;
    }

    public static <T, R> List<R> map(List<T> items, Function<T, R> mapper) {
        List<R> mapped = new ArrayList<>(items.size());
        for (T item : items) {
            mapped.add(mapper.apply(item));
        }
        return mapped;
    }

    /** The items that are left when each of the others has taken away one that matches it. */
    public static <T> List<T> without(List<T> items, List<T> others, BiPredicate<T, T> match) {
        List<T> left = new ArrayList<>(items);
        for (T other : others) {
            int n = 0;
            while (n < left.size() && !match.test(left.get(n), other)) {
                n++;
            }
            if (n < left.size()) {
                left.remove(n);
            }
        }
        return left;
    }
}
