package gasbill.input;

import gasbill.billing.value.Lists;
import gasbill.input.table.Column;
import gasbill.input.table.TableReader;
import gasbill.input.table.TableSample;
import gasbill.input.table.TableSample.SampledColumn;
import gasbill.input.table.TableSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;

/** Drafts entries for {@code files} in {@code utility.yaml}, from the headers and first rows of files. */
final class StarterMapping {
    private static final int MOST_FILES = 200;
    private static final Pattern PLAIN = Pattern.compile("(?i)(?!null$)[a-z][a-z0-9_ ]*");
    /** Digits at the end of a name are a date or a route, and differ from file to file. */
    private static final Pattern SERIAL = Pattern.compile("\\d[\\d_ -]*(?=\\.)");

    private final Map<String, List<String>> entries = new LinkedHashMap<>();
    private int sampled;

    void addUnread(InputFile file) {
        boolean monthly = file.name().contains("/");
        Optional<FileKind> spelt = UnreadFiles.kindSpeltBy(file);
        sampleOf(file)
                .ifPresent(sample -> Arrays.stream(FileKind.values())
                        .filter(kind -> kind.isMonthly() == monthly)
                        .map(kind -> HeaderGuess.of(kind, sample))
                        .filter(guess -> !guess.headers().isEmpty())
                        .max(Comparator.comparingInt(
                                guess -> guess.score() + (spelt.equals(Optional.of(guess.kind())) ? 2 : 0)))
                        .ifPresent(guess -> add(file, guess, sample)));
    }

    /** For a file whose name gives its kind. */
    void addIfUnknown(InputFile file, FileKind kind) {
        if (TableReader.hasHeaderFaults(TableSource.of(file.name(), file.path()), kind.columns())) {
            sampleOf(file).ifPresent(sample -> add(file, HeaderGuess.of(kind, sample), sample));
        }
    }

    List<String> lines() {
        return entries.isEmpty()
                ? List.of()
                : Stream.concat(Stream.of("files:"), entries.values().stream().flatMap(List::stream))
                        .toList();
    }

    private Optional<TableSample> sampleOf(InputFile file) {
        return sampled++ < MOST_FILES ? TableSample.of(TableSource.of(file.name(), file.path())) : Optional.empty();
    }

    private void add(InputFile file, HeaderGuess guess, TableSample sample) {
        String name = SERIAL.matcher(FilenameUtils.getName(file.name())).replaceFirst("*");
        String pattern = name.startsWith("*") ? FilenameUtils.getName(file.name()) : name;
        List<String> columns = new ArrayList<>();
        for (Column column : guess.kind().columns().all()) {
            SampledColumn header = guess.headers().get(column);
            if (header != null && !header.spells(column)) {
                columns.add("      " + column.name() + ": " + scalar(header.header()));
            } else if (guess.missing().contains(column)) {
                columns.add("      " + column.name() + ":    # which header?");
            }
        }
        List<String> lines = new ArrayList<>(List.of(
                "  - name: " + scalar(pattern),
                "    kind: " + FilenameUtils.getBaseName(guess.kind().fileName())));
        if (!columns.isEmpty()) {
            lines.add("    columns:");
            lines.addAll(columns);
        }
        List<SampledColumn> others =
                Lists.filter(sample.columns(), header -> !guess.headers().containsValue(header));
        if (!others.isEmpty()) {
            lines.add("    # Not read: " + String.join(", ", Lists.map(others, SampledColumn::header)));
        }
        entries.putIfAbsent(guess.kind().isMonthly() + pattern, lines);
    }

    private static String scalar(String text) {
        return PLAIN.matcher(text).matches()
                ? text
                : "\"" + text.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
    }
}
