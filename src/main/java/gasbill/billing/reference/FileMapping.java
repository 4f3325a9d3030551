package gasbill.billing.reference;

import gasbill.billing.value.Origin;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * An entry of {@code files} in {@code utility.yaml}: which of the user's files are of a kind, and how to read them.
 *
 * @param name in which * stands for any text and ? for one character
 * @param fits whether a file's name, without its folder, is such a name
 * @param kind Gasbill's own name for such a file, such as {@code rider-rates.csv}
 * @param monthly whether such files lie in a month's folder
 * @param headers by column; an empty one means that the column is not read
 * @param codes what each of the user's codes means, by column
 */
public record FileMapping(
        String name,
        Predicate<String> fits,
        String kind,
        boolean monthly,
        Map<String, Given> headers,
        Map<String, Map<String, Given>> codes,
        Origin origin) {
    /** For a file that has Gasbill's own name and headers. */
    public static final FileMapping NONE =
            new FileMapping("", file -> false, "", false, Map.of(), Map.of(), Origin.of(""));

    /** @param file relative to the input folder */
    public boolean matches(String file) {
        int slash = file.indexOf('/');
        return monthly == slash >= 0 && fits.test(file.substring(slash + 1));
    }

    public boolean isNone() {
        return name.isEmpty();
    }

    /** All that decides how a file is read, without the lines of {@code utility.yaml}. */
    public String meaning() {
        SortedMap<String, String> parts = new TreeMap<>();
        headers.forEach((column, header) -> parts.put(column, header.text()));
        codes.forEach((column, its) -> its.forEach((code, meant) -> parts.put(column + "\n" + code, meant.text())));
        return kind + parts;
    }
}
