package gasbill.input.table;

import static java.util.Objects.requireNonNull;

import gasbill.billing.reference.Given;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import gasbill.input.cell.CellText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A row read as the names of columns. Letter case, order, spaces and punctuation don't count. */
final class Header {
    private static final int LONGEST_NAME = 100;
    private static final int MOST_LISTED = 30;
    private static final int LETTERS_FOR_TWO_TYPOS = 8;
    private static final Pattern BRACKETS = Pattern.compile("\\(.*\\)");
    private static final Pattern FILLER = Pattern.compile(
            "^(is|has)|(date|dt|flag|ind|indicator|yn|amount|amt|id|no|num|number|code|pct|percent|percentage)$");

    private final Columns columns;
    private final RawRow cells;
    private final Map<String, Integer> places = new HashMap<>();
    private final List<String> repeated = new ArrayList<>();
    private final Set<Integer> unknown = new TreeSet<>();

    Header(Columns columns, RawRow cells) {
        this.columns = columns;
        this.cells = cells;
        Map<String, List<Integer>> byLetters = new HashMap<>();
        for (int at = 0; at < cells.size(); at++) {
            String written = cells.get(at);
            if (!written.isEmpty() && written.length() <= LONGEST_NAME) {
                byLetters
                        .computeIfAbsent(CellText.letters(written), any -> new ArrayList<>(1))
                        .add(at);
                unknown.add(at);
            }
        }
        // A header that the user has given to one column is not also the column that it happens to spell.
        Map<Boolean, List<String>> names = columns.names().stream().collect(Collectors.partitioningBy(this::isMapped));
        for (String name : requireNonNull(names.get(true))) {
            String header = columns.headerOf(name);
            List<Integer> alike =
                    header.isEmpty() ? List.of() : byLetters.getOrDefault(CellText.letters(header), List.of());
            List<Integer> exact = Lists.filter(alike, at -> cells.get(at).equalsIgnoreCase(header));
            place(name, exact.isEmpty() && !CellText.letters(header).isEmpty() ? alike : exact);
        }
        for (String name : requireNonNull(names.get(false))) {
            place(name, Lists.filter(byLetters.getOrDefault(CellText.letters(name), List.of()), unknown::contains));
        }
    }

    private void place(String column, List<Integer> found) {
        found.stream().findFirst().ifPresent(at -> places.put(column, at));
        found.forEach(unknown::remove);
        if (found.size() > 1) {
            repeated.add(column);
        }
    }

    private boolean isMapped(String column) {
        return columns.mapping().headers().containsKey(column);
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

    /** What refuses the file. A column that the user has mapped is never left unread, since it may say that no money moved. */
    List<Problem> faults(String file, List<RawRow> sample) {
        List<Problem> faults = new ArrayList<>();
        for (String name : Lists.filter(columns.names(), this::isMapped)) {
            Given header = requireNonNull(columns.mapping().headers().get(name));
            if (!header.text().isEmpty() && (!places.containsKey(name) || repeated.contains(name))) {
                faults.add(new Problem(
                        places.containsKey(name) ? ProblemKind.DUPLICATE_COLUMN : ProblemKind.MISSING_COLUMN,
                        header.origin(),
                        "%s is mapped to %s, and %s has %s. Correct the mapping or the file, whose headers are %s."
                                .formatted(
                                        name,
                                        CellText.quoted(header.text()),
                                        new Origin(file, cells.line()),
                                        places.containsKey(name) ? "two such headers" : "no such header",
                                        cells.stream()
                                                .filter(cell -> !cell.isEmpty())
                                                .limit(MOST_LISTED)
                                                .map(CellText::quoted)
                                                .collect(Collectors.joining(", ")))));
            }
        }
        return Lists.concat(faults, faults(file, columns.only(false), sample));
    }

    /** The same faults in the lenient columns, which never refuse a file. */
    List<Problem> warnings(String file, List<RawRow> sample) {
        return faults(file, columns.only(true), sample);
    }

    private List<Problem> faults(String file, Columns among, List<RawRow> sample) {
        Origin origin = new Origin(file, cells.line());
        List<Problem> faults = new ArrayList<>();
        for (String name : Lists.filter(among.names(), each -> repeated.contains(each) && !isMapped(each))) {
            faults.add(new Problem(
                    ProblemKind.DUPLICATE_COLUMN,
                    origin,
                    "the header has " + name + " twice. Remove or rename one of them."));
        }
        for (Column column : among.all()) {
            if (!places.containsKey(column.name()) && !isMapped(column.name())) {
                faultOfAbsent(column, origin, sample).ifPresent(faults::add);
            }
        }
        if (!among.choices().isEmpty()
                && among.choices().stream().noneMatch(choice -> choice.stream().allMatch(this::isGiven))) {
            List<String> choices = among.choices().stream()
                    .map(choice -> (choice.size() > 1 ? "all of " : "") + String.join(", ", choice))
                    .toList();
            faults.add(new Problem(
                    ProblemKind.MISSING_COLUMN,
                    origin,
                    "the header needs either " + String.join(" or ", choices)
                            + ". Add what it lacks, or map it in utility.yaml."));
        }
        return faults;
    }

    /** A mapped header that the file lacks has a message of its own. */
    private boolean isGiven(String column) {
        return places.containsKey(column)
                || (isMapped(column) && !columns.headerOf(column).isEmpty());
    }

    private Optional<Problem> faultOfAbsent(Column column, Origin origin, List<RawRow> sample) {
        Optional<String> near = unknown.stream()
                .filter(at -> isNear(cells.get(at), column.name()))
                .filter(at -> !column.required() || column.type().fits(Lists.map(sample, row -> row.get(at))))
                .findFirst()
                .map(at -> CellText.quoted(cells.get(at)));
        if (column.required()) {
            String remedy = near.map(name -> "If " + name + " is that column, rename it, or map it in utility.yaml.")
                    .orElse("Add it, or map it in utility.yaml.");
            return Optional.of(new Problem(
                    ProblemKind.MISSING_COLUMN, origin, "the column " + column.name() + " is missing. " + remedy));
        }
        return near.map(name -> new Problem(
                ProblemKind.MISSPELT_COLUMN,
                origin,
                "the column " + name + " looks like " + column.name() + ". "
                        + (columns.mapping().isNone()
                                ? "Rename it to " + column.name()
                                        + " to have it read, or to something unlike that to have it ignored."
                                : "In utility.yaml, map " + column.name()
                                        + " to it to have it read, or to nothing to have it ignored.")));
    }

    static boolean isNear(String written, String column) {
        String given = CellText.letters(BRACKETS.matcher(written).replaceAll(""));
        String wanted = CellText.letters(column);
        // Two typos that change the first letter often make another word, as with location and allocation.
        int typos = wanted.length() >= LETTERS_FOR_TWO_TYPOS && given.startsWith(wanted.substring(0, 1)) ? 2 : 1;
        String core = FILLER.matcher(given).replaceAll("");
        return CellText.withinTypos(given, wanted, typos)
                || CellText.withinTypos(core, wanted, 1)
                || (!core.isEmpty() && core.equals(FILLER.matcher(wanted).replaceAll("")));
    }
}
