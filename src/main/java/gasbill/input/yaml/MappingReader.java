package gasbill.input.yaml;

import gasbill.billing.reference.FileMapping;
import gasbill.billing.reference.FileMappings;
import gasbill.billing.reference.Given;
import gasbill.billing.value.Lists;
import gasbill.input.cell.CellText;
import gasbill.input.table.Column;
import gasbill.input.table.Columns;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.IOCase;

/** Reads the key {@code files} of {@code utility.yaml}. */
public record MappingReader(List<Kind> kinds) {
    private static final int MOST_ENTRIES = 100;

    /**
     * A kind of file that can be mapped.
     *
     * @param fileName Gasbill's own, such as {@code rider-rates.csv}
     */
    public record Kind(String fileName, boolean monthly, Columns columns) {
        String code() {
            return FilenameUtils.getBaseName(fileName);
        }
    }

    FileMappings read(YamlValue files) {
        List<YamlValue> items = files.items();
        if (items.size() > MOST_ENTRIES) {
            files.fault("has more than " + MOST_ENTRIES + " entries. Use * to give several files one entry.");
        }
        return new FileMappings(
                items.stream().flatMap(item -> mapping(item).stream()).toList());
    }

    private Optional<FileMapping> mapping(YamlValue item) {
        YamlSection keys = item.section("name", "kind", "columns", "values");
        YamlValue name = keys.get("name");
        if (name.text().matches(".*[/\\\\].*")) {
            name.fault("has a folder in it. Give the file's name alone, since its kind says which folder it is in.");
        }
        String pattern = CellText.clean(name.text());
        return kind(keys.get("kind"))
                .map(kind -> new FileMapping(
                        pattern,
                        file -> FilenameUtils.wildcardMatch(file, pattern, IOCase.INSENSITIVE),
                        kind.fileName(),
                        kind.monthly(),
                        byColumn(keys.get("columns"), kind, MappingReader::header),
                        byColumn(keys.get("values"), kind, (column, codes) -> codes(codes)),
                        name.origin()));
    }

    private Optional<Kind> kind(YamlValue value) {
        String given = CellText.letters(value.or("", YamlValue::text).replaceFirst("(?i)\\*?\\.csv$", ""));
        Optional<Kind> known = kinds.stream()
                .filter(kind -> CellText.letters(kind.code()).equals(given))
                .findFirst();
        if (known.isEmpty()) {
            value.expected("one of " + String.join(", ", Lists.map(kinds, Kind::code)));
        }
        return known;
    }

    private static <T> Map<String, T> byColumn(YamlValue values, Kind kind, BiFunction<Column, YamlValue, T> read) {
        Map<String, T> byName = new HashMap<>();
        values.entries(CellText::letters)
                .forEach((key, value) -> kind.columns().all().stream()
                        .filter(column -> CellText.letters(column.name()).equals(key))
                        .findFirst()
                        .ifPresentOrElse(
                                column -> byName.put(column.name(), read.apply(column, value)),
                                () -> value.fault(
                                        "is not a column of %s. Put Gasbill's name before the colon, and yours after it. The columns are %s."
                                                .formatted(
                                                        kind.code(),
                                                        String.join(
                                                                ", ",
                                                                kind.columns().names())))));
        return Map.copyOf(byName);
    }

    private static Given header(Column column, YamlValue value) {
        if (column.required() && !value.isPresent()) {
            value.expected("your file's header for this column, in quotes if it has a # or a colon");
        }
        return given(value);
    }

    private static Map<String, Given> codes(YamlValue codes) {
        Map<String, Given> meanings = new HashMap<>();
        codes.entries(CellText::code).forEach((code, meaning) -> meanings.put(code, given(meaning)));
        return Map.copyOf(meanings);
    }

    private static Given given(YamlValue value) {
        return new Given(CellText.clean(value.or("", YamlValue::text)), value.origin());
    }
}
