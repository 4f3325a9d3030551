package gasbill.site.data;

import gasbill.billing.ledger.Aging;
import gasbill.billing.result.Bill;
import gasbill.store.AccountList;
import java.text.Normalizer;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * One month's accounts in memory, compressed to about 30 bytes each. An index in the database would slow every run
 * for the sake of a few searches.
 */
public final class AccountIndex {
    private static final char BEFORE_ID = '\t';
    private static final String UNDECOMPOSED_LETTERS = "łđøı";
    private static final String PLAIN_LETTERS = "ldoi";

    /** Each entry has an account's searchable words and then its id. They are in id order. */
    private final PackedLines entries = new PackedLines();

    /** A set of accounts has one bit for each entry. */
    private final SortedMap<String, BitSet> billedBySchedule = new TreeMap<>();

    private final Map<Aging.Band, BitSet> byBand = new EnumMap<>(Aging.Band.class);

    /** @param billed how many statements the accounts were drawn from */
    public record Sample(String schedule, int billed, List<String> ids) {}

    /** @param others its mailing address and meters, or whatever else it may be sought by */
    void add(AccountList.Row row, List<String> others) {
        row.bands()
                .forEach((band, amount) ->
                        byBand.computeIfAbsent(band, any -> new BitSet()).set(entries.size(), !amount.isZero()));
        if (row.status() == Bill.Status.BILLED) {
            billedBySchedule
                    .computeIfAbsent(row.schedule(), schedule -> new BitSet())
                    .set(entries.size());
        }
        entries.add(folded(String.join(
                        " ", row.id(), row.name(), row.address(), row.state(), row.zip(), String.join(" ", others)))
                + BEFORE_ID
                + row.id());
    }

    int size() {
        return entries.size();
    }

    /** The ids of the accounts that have every word somewhere. Those with the words side by side come first. */
    public List<String> search(String query) {
        String phrase = folded(query).strip();
        if (phrase.isEmpty()) {
            return query.isBlank() ? ids(entries.size(), place -> place) : List.of();
        }
        List<String> words = Stream.of(phrase.split(" ", -1)).distinct().toList();
        BitSet best = new BitSet();
        BitSet others = new BitSet();
        String wholeWords = " " + phrase + " ";
        entries.forEach((entry, index) -> {
            if (hasAll(entry, words)) {
                (entry.contains(wholeWords) ? best : others).set(index);
            }
        });
        int bestCount = best.cardinality();
        return ids(
                bestCount + others.cardinality(),
                place -> place < bestCount ? member(best, place) : member(others, place - bestCount));
    }

    /** The ids of the accounts that have something in the band. */
    public List<String> in(Aging.Band band) {
        BitSet set = byBand.getOrDefault(band, new BitSet());
        return ids(set.cardinality(), place -> member(set, place));
    }

    /** Some billed accounts of each schedule, the largest schedule first. The same seed draws the same. */
    public List<Sample> samples(int size, long seed) {
        Random random = new Random(seed);
        List<Sample> samples = new ArrayList<>();
        billedBySchedule.forEach((schedule, billed) -> {
            int count = billed.cardinality();
            int[] drawn = random.ints(0, count)
                    .distinct()
                    .limit(Math.min(size, count))
                    .sorted()
                    .toArray();
            samples.add(new Sample(schedule, count, ids(drawn.length, place -> member(billed, drawn[place]))));
        });
        samples.sort(Comparator.comparing(Sample::billed).reversed());
        return samples;
    }

    private static boolean hasAll(String entry, List<String> words) {
        for (String word : words) {
            if (!entry.contains(word)) {
                return false;
            }
        }
        return true;
    }

    /** The index of the entry that has this place in a set, counted from 0. */
    private static int member(BitSet set, int place) {
        return set.stream().skip(place).findFirst().orElseThrow();
    }

    /** A view, since a search can match every account and a page shows few. */
    private List<String> ids(int size, IntUnaryOperator entryAt) {
        return new AbstractList<>() {
            @Override
            public String get(int place) {
                String entry = entries.get(entryAt.applyAsInt(Objects.checkIndex(place, size)));
                return entry.substring(entry.indexOf(BEFORE_ID) + 1);
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    /** Reduces text to lower-case words without accents or apostrophes, each between single spaces. */
    private static String folded(String text) {
        StringBuilder words = new StringBuilder(" ");
        String decomposed = Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT) + " ";
        for (int at = 0; at < decomposed.length(); at++) {
            char letter = decomposed.charAt(at);
            if (Character.isLetterOrDigit(letter) || Character.isSurrogate(letter)) {
                int odd = UNDECOMPOSED_LETTERS.indexOf(letter);
                words.append(odd < 0 ? letter : PLAIN_LETTERS.charAt(odd));
            } else if (separatesWords(letter) && words.charAt(words.length() - 1) != ' ') {
                words.append(' ');
            }
        }
        return words.toString();
    }

    private static boolean separatesWords(char sign) {
        return Character.getType(sign) != Character.NON_SPACING_MARK && sign != '\'' && sign != '’';
    }
}
