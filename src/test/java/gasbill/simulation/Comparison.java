package gasbill.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sets rows of the output beside the model's figures, account by account. */
final class Comparison {
    private static final int MOST_DIFFERENCES_SHOWN = 5;

    private Comparison() {}

    static <T> Map<String, T> expected(
            Office office, Predicate<AccountModel> included, Function<AccountModel, T> figure) {
        return office.accounts.stream()
                .filter(included)
                .collect(Collectors.toMap(account -> account.customer.id, figure));
    }

    /** Joins an account's rows as {@link #cells} does. */
    static Map<String, String> expectedRows(Office office, Function<AccountModel, Stream<String>> rows) {
        Map<String, String> all =
                expected(office, account -> true, account -> rows.apply(account).collect(Collectors.joining(" and ")));
        all.values().removeIf(String::isEmpty);
        return all;
    }

    /** An account with two rows gets both. */
    static Map<String, String> cells(List<? extends Map<String, ?>> rows, String... columns) {
        return rows.stream()
                .collect(Collectors.toMap(
                        row -> row.get("account_id").toString(),
                        row -> words(Stream.of(columns).map(row::get).toArray()),
                        (first, second) -> first + " and " + second));
    }

    static Map<String, Long> sums(Stream<Map<String, String>> rows, String key, String column) {
        return rows.collect(
                Collectors.toMap(row -> row.get(key), row -> Cents.of(row.get(column)), Long::sum, HashMap::new));
    }

    static String words(Object... cells) {
        return Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(" "));
    }

    static void agreeApartFromZeros(
            String what, Office office, ToLongFunction<AccountModel> figure, Map<String, Long> found) {
        found.values().removeIf(value -> value == 0);
        agree(what, expected(office, account -> figure.applyAsLong(account) != 0, figure::applyAsLong), found);
    }

    /** Names the first accounts that differ, where a plain comparison would print a thousand that agree. */
    static <T> void agree(String what, Map<String, T> expected, Map<String, T> found) {
        SortedSet<String> ids = new TreeSet<>(expected.keySet());
        ids.addAll(found.keySet());
        assertThat(ids.stream()
                        .filter(id -> !Objects.equals(expected.get(id), found.get(id)))
                        .limit(MOST_DIFFERENCES_SHOWN)
                        .map(id -> "%n%s should have %s%n%s has         %s"
                                .formatted(id, expected.get(id), id, found.get(id))))
                .as(what)
                .isEmpty();
    }
}
