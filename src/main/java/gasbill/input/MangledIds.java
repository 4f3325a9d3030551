package gasbill.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * Finds the accounts behind ids that a spreadsheet has changed: leading zeros dropped, {@code 1.23E+11}, digits after
 * the fifteenth zeroed, another letter case. Give it the unknown ids, {@link #offer} it every known id, then ask.
 */
public final class MangledIds {
    private static final Pattern SCIENTIFIC = Pattern.compile("[1-9]([.,]\\d{1,16})?[eE]\\+\\d\\d");
    private static final int SPREADSHEET_DIGITS = 15;
    private static final int MOST_CANDIDATES = 3;

    /** The known ids found so far, by the form that they share with an unknown one. */
    private final Map<String, SortedSet<String>> candidates = new HashMap<>();

    private final Set<Integer> precisions = new HashSet<>();

    public MangledIds(Collection<String> unknownIds) {
        for (String id : unknownIds) {
            candidates.put(formOf(id), new TreeSet<>());
            if (isScientific(id)) {
                precisions.add(numberOf(id).precision());
            }
        }
    }

    public void offer(String knownId) {
        if (candidates.isEmpty()) {
            return;
        }
        String form = formOf(knownId);
        note(form, knownId);
        if ((!precisions.isEmpty() || form.length() > SPREADSHEET_DIGITS) && isDigits(form)) {
            for (int precision : precisions) {
                note(rounded(new BigDecimal(form), precision), knownId);
            }
            if (form.length() > SPREADSHEET_DIGITS) {
                note(form.substring(0, SPREADSHEET_DIGITS) + "0".repeat(form.length() - SPREADSHEET_DIGITS), knownId);
            }
        }
    }

    /** The first few known ids that could have become this one. */
    public List<String> accountsFor(String unknownId) {
        SortedSet<String> found = candidates.get(formOf(unknownId));
        return found == null ? List.of() : List.copyOf(found);
    }

    /** Sentences to follow "there is no such account": the likely account, the cause and the remedy. */
    public Optional<String> adviceFor(String unknownId) {
        List<String> accounts = accountsFor(unknownId);
        String guess = accounts.isEmpty() ? "" : "Is it " + String.join(" or ", accounts) + "? ";
        if (accounts.stream().anyMatch(unknownId::equalsIgnoreCase)) {
            return Optional.of(guess + "Letter case counts in an id.");
        }
        if (accounts.isEmpty() && !isScientific(unknownId)) {
            return Optional.empty();
        }
        return Optional.of(guess + "Excel drops leading zeros and rounds long numbers. Export the file again with"
                + " its ids as text.");
    }

    static boolean isScientific(String id) {
        return id.indexOf('+') > 0 && SCIENTIFIC.matcher(id).matches();
    }

    private void note(String form, String knownId) {
        SortedSet<String> found = candidates.get(form);
        if (found != null && found.add(knownId) && found.size() > MOST_CANDIDATES) {
            found.remove(found.last());
        }
    }

    private static String formOf(String id) {
        if (isScientific(id)) {
            return rounded(numberOf(id), numberOf(id).precision());
        }
        int start = 0;
        int end = id.endsWith(".0") ? id.length() - 2 : id.length();
        while (start < end - 1 && (id.charAt(start) == '0' || id.charAt(start) == '\'')) {
            start++;
        }
        return id.substring(start, end).toUpperCase(Locale.ROOT);
    }

    private static BigDecimal numberOf(String scientific) {
        return new BigDecimal(scientific.replace(',', '.'));
    }

    private static String rounded(BigDecimal number, int precision) {
        BigDecimal kept = number.round(new MathContext(precision, RoundingMode.HALF_UP));
        return kept.stripTrailingZeros().toPlainString() + " to " + precision + " digits";
    }

    private static boolean isDigits(String text) {
        return !text.isEmpty() && text.chars().allMatch(c -> c >= '0' && c <= '9');
    }
}
