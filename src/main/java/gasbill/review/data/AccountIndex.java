package gasbill.review.data;

import gasbill.billing.Bill;
import gasbill.store.AccountList;
import java.text.Normalizer;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * One month's accounts in memory, at about 110 bytes each. An index in the database would slow every run for the sake
 * of a few searches.
 */
public final class AccountIndex {
    private static final char BEFORE_ID = '\n';
    private static final String UNDECOMPOSED_LETTERS = "łđøı";
    private static final String PLAIN_LETTERS = "ldoi";

    /** Each entry has an account's searchable words and then its id. They are in id order. */
    private final List<String> entries = new ArrayList<>();

    private final SortedMap<String, List<String>> billedBySchedule = new TreeMap<>();

    /** @param billed how many statements the accounts were drawn from */
    public record Sample(String schedule, int billed, List<String> ids) {}

    void add(AccountList.Row row) {
        String entry = folded(String.join(" ", row.id(), row.name(), row.address(), row.state(), row.zip()))
                + BEFORE_ID
                + row.id();
        entries.add(entry);
        if (row.status() == Bill.Status.BILLED) {
            billedBySchedule
                    .computeIfAbsent(row.schedule(), schedule -> new ArrayList<>())
                    .add(entry);
        }
    }

    /** The ids of the accounts that have every word somewhere. Those with the words side by side come first. */
    public List<String> search(String query) {
        String phrase = folded(query).strip();
        List<String> words = Stream.of(phrase.split(" ", -1)).distinct().toList();
        List<String> best = new ArrayList<>();
        List<String> others = new ArrayList<>();
        String wholeWords = " " + phrase + " ";
        for (String entry : entries) {
            if (hasAll(entry, words)) {
                (entry.contains(wholeWords) ? best : others).add(entry);
            }
        }
        best.addAll(others);
        return idsOf(best);
    }

    /** Some billed accounts of each schedule, the largest schedule first. The same seed draws the same. */
    public List<Sample> samples(int size, long seed) {
        Random random = new Random(seed);
        List<Sample> samples = new ArrayList<>();
        billedBySchedule.forEach((schedule, billed) -> {
            List<String> drawn = random.ints(0, billed.size())
                    .distinct()
                    .limit(Math.min(size, billed.size()))
                    .sorted()
                    .mapToObj(billed::get)
                    .toList();
            samples.add(new Sample(schedule, billed.size(), idsOf(drawn)));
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

    /** A view, since a search can match every account and a page shows few. */
    private static List<String> idsOf(List<String> found) {
        return new AbstractList<>() {
            @Override
            public String get(int index) {
                String entry = found.get(index);
                return entry.substring(entry.indexOf(BEFORE_ID) + 1);
            }

            @Override
            public int size() {
                return found.size();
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
