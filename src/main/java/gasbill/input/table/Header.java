package gasbill.input.table;

import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import gasbill.input.cell.CellText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** A row read as the names of columns. Letter case, order, spaces and punctuation don't count. */
final class Header {
    private static final int LONGEST_NAME = 100;
    private static final int LETTERS_FOR_TWO_TYPOS = 8;
    private static final Pattern BRACKETS = Pattern.compile("\\(.*\\)");
    private static final Pattern FILLER = Pattern.compile(
            "^(is|has)|(date|dt|flag|ind|indicator|yn|amount|amt|id|no|num|number|code|pct|percent|percentage)$");

    private final Columns columns;
    private final RawRow cells;
    private final Map<String, Integer> places = new HashMap<>();
    private final List<String> repeated = new ArrayList<>();
    private final List<String> unknown = new ArrayList<>();

    Header(Columns columns, RawRow cells) {
        this.columns = columns;
        this.cells = cells;
        Map<String, String> wanted = new HashMap<>();
        columns.names().forEach(name -> wanted.put(CellText.letters(name), name));
        for (int at = 0; at < cells.size(); at++) {
            String written = cells.get(at);
            if (written.isEmpty() || written.length() > LONGEST_NAME) {
                continue;
            }
            String name = wanted.get(CellText.letters(written));
            if (name == null) {
                unknown.add(written);
            } else if (places.putIfAbsent(name, at) != null && !repeated.contains(name)) {
                repeated.add(name);
            }
        }
    }

    RawRow cells() {
        return cells;
    }

    /** The column's place from 0, or -1 if the file lacks it. */
    int placeOf(String column) {
        return places.getOrDefault(column, -1);
    }

    int columnsFound() {
        return places.size();
    }

    boolean hasAllRequired() {
        return columns.all().stream().allMatch(column -> !column.required() || places.containsKey(column.name()));
    }

    /** Whether a row has something under each required column. */
    boolean isFilledBy(RawRow row) {
        return columns.all().stream()
                .allMatch(column ->
                        !column.required() || !row.get(placeOf(column.name())).isEmpty());
    }

    boolean isSameAs(Header other) {
        return places.equals(other.places);
    }

    /** What refuses the file. */
    List<Problem> faults(String file) {
        return faults(file, columns.only(false));
    }

    /** The same faults in the lenient columns, which never refuse a file. */
    List<Problem> warnings(String file) {
        return faults(file, columns.only(true));
    }

    private List<Problem> faults(String file, Columns among) {
        Origin origin = new Origin(file, cells.line());
        List<Problem> faults = new ArrayList<>();
        for (String name : repeated.stream().filter(among.names()::contains).toList()) {
            faults.add(new Problem(
                    ProblemKind.DUPLICATE_COLUMN,
                    origin,
                    "the header has " + name + " twice. Remove or rename one of them."));
        }
        for (Column column : among.all()) {
            if (!places.containsKey(column.name())) {
                faultOfAbsent(column, origin).ifPresent(faults::add);
            }
        }
        if (!among.choices().isEmpty() && among.choices().stream().noneMatch(places.keySet()::containsAll)) {
            List<String> choices = among.choices().stream()
                    .map(choice -> String.join(", ", choice))
                    .toList();
            faults.add(new Problem(
                    ProblemKind.MISSING_COLUMN,
                    origin,
                    "the header needs either " + String.join(" or all of ", choices) + ". Add what it lacks."));
        }
        return faults;
    }

    private Optional<Problem> faultOfAbsent(Column column, Origin origin) {
        Optional<String> near = unknown.stream()
                .filter(written -> isNear(written, column.name()))
                .findFirst()
                .map(CellText::quoted);
        if (column.required()) {
            String remedy = near.map(name -> "If " + name + " is that column, rename it.")
                    .orElse("Add it.");
            return Optional.of(new Problem(
                    ProblemKind.MISSING_COLUMN, origin, "the column " + column.name() + " is missing. " + remedy));
        }
        return near.map(name -> new Problem(
                ProblemKind.MISSPELT_COLUMN,
                origin,
                "the column " + name + " looks like " + column.name() + ". Rename it to " + column.name()
                        + " to have it read, or to something unlike that to have it ignored."));
    }

    private static boolean isNear(String written, String column) {
        String given = CellText.letters(BRACKETS.matcher(written).replaceAll(""));
        String wanted = CellText.letters(column);
        // Two typos that change the first letter often make another word, as with location and allocation.
        int typos = wanted.length() >= LETTERS_FOR_TWO_TYPOS && given.startsWith(wanted.substring(0, 1)) ? 2 : 1;
        String core = FILLER.matcher(given).replaceAll("");
        return CellText.withinTypos(given, wanted, typos)
                || CellText.withinTypos(core, wanted, 1)
                || core.equals(FILLER.matcher(wanted).replaceAll(""));
    }
}
