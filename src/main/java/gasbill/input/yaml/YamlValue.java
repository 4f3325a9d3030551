package gasbill.input.yaml;

import gasbill.billing.tariff.Season;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** The value of a key. Reading it as the wrong type reports one fault, and returns a placeholder. */
final class YamlValue {
    /** Stands in for a faulty date, and is earlier than any that a file may give. */
    static final LocalDate NO_DATE = LocalDate.of(1800, 1, 1);

    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d{1,15}(\\.\\d{0,20})?|\\.\\d{1,20})");
    private static final Pattern CODE = Pattern.compile("[A-Za-z0-9][A-Za-z0-9 ._/-]{0,19}");
    private static final Pattern STATE = Pattern.compile("[A-Za-z]{2}");
    private static final Pattern DATE = Pattern.compile("(19|2\\d)\\d\\d-\\d\\d-\\d\\d");
    private static final Pattern EMAIL = Pattern.compile(
            "(?=.{1,254}$)[\\w%+'=&-]+(\\.[\\w%+'=&-]+)*@[A-Za-z0-9][A-Za-z0-9-]*(\\.[A-Za-z0-9][A-Za-z0-9-]*)+");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Set<String> NOTHING = Set.of("", "~", "null", "Null", "NULL");
    private static final int MAX_TEXT = 200;

    private final YamlFile file;
    private final String path;
    private final int line;
    private final @Nullable Node node;
    private boolean faulty;

    YamlValue(YamlFile file, String path, int line, @Nullable Node node) {
        boolean blank = node instanceof ScalarNode scalar
                && (scalar.isPlain()
                        ? NOTHING.contains(scalar.getValue())
                        : scalar.getValue().isBlank());
        this.file = file;
        this.path = path;
        this.line = line;
        this.node = blank ? null : node;
    }

    YamlValue child(String key, int childLine, @Nullable Node child) {
        return new YamlValue(file, path.isEmpty() ? key : path + "." + key, childLine, child);
    }

    int line() {
        return line;
    }

    Origin origin() {
        return new Origin(file.name(), line);
    }

    String place() {
        return file.name() + ", line " + line;
    }

    boolean isPresent() {
        return node != null;
    }

    boolean isFaulty() {
        return faulty;
    }

    /** Reports a value's first fault only, since any later one would be about the placeholder. */
    void fault(String message) {
        if (!faulty) {
            file.fault(line, (path.isEmpty() ? "the file" : path) + " " + message);
        }
        faulty = true;
    }

    /** Suppresses this value's faults, when their cause was already reported under another key. */
    void suppressFaults() {
        faulty = true;
    }

    <T> @Nullable T orNull(Function<YamlValue, T> read) {
        return isPresent() ? read.apply(this) : null;
    }

    <T> T or(T absent, Function<YamlValue, T> read) {
        return isPresent() ? read.apply(this) : absent;
    }

    /** The keys under this one, of which only those named are allowed. */
    YamlSection section(String... keys) {
        return new YamlSection(this, mapping(), List.of(keys));
    }

    Optional<MappingNode> mapping() {
        if (node instanceof MappingNode mapping) {
            return Optional.of(mapping);
        }
        expected("keys with their values, each as key: value");
        return Optional.empty();
    }

    /** The values under keys that the user chooses, by the usual spelling of each key. An absent value has none. */
    Map<String, YamlValue> entries(UnaryOperator<String> spelling) {
        Map<String, YamlValue> entries = new LinkedHashMap<>();
        for (NodeTuple entry : or(Optional.<MappingNode>empty(), YamlValue::mapping)
                .map(MappingNode::getValue)
                .orElse(List.of())) {
            YamlValue value = YamlSection.valueOf(this, entry);
            YamlValue first = entries.putIfAbsent(
                    spelling.apply(entry.getKeyNode() instanceof ScalarNode key ? key.getValue() : "?"), value);
            if (first != null) {
                value.fault("is given twice, first on line " + first.line + ". Keep one.");
            }
        }
        return entries;
    }

    boolean hasKey(String key) {
        return keys().contains(key);
    }

    List<String> keys() {
        return node instanceof MappingNode mapping ? Lists.map(mapping.getValue(), YamlSection::keyOf) : List.of();
    }

    boolean hasKeys() {
        return node instanceof MappingNode;
    }

    boolean isList() {
        return node instanceof SequenceNode;
    }

    /** A list's items, counted from 1 in messages. An absent list has none. */
    List<YamlValue> items() {
        List<YamlValue> items = new ArrayList<>();
        if (node instanceof SequenceNode list) {
            for (Node item : list.getValue()) {
                items.add(new YamlValue(file, path + "[" + (items.size() + 1) + "]", YamlFile.lineOf(item), item));
            }
        } else if (isPresent()) {
            expected("a list, as [a, b] or with a dash before each item");
        }
        return items;
    }

    /** A list of seasons that may not overlap, each with its months and one more key. */
    <T> List<T> seasons(String key, BiFunction<Season, YamlValue, T> read) {
        List<Season> earlier = new ArrayList<>();
        List<T> seasons = new ArrayList<>();
        for (YamlValue item : items()) {
            YamlSection keys = item.section("from", "to", key);
            Season season = keys.season();
            if (earlier.stream().anyMatch(season::overlaps)) {
                item.fault("overlaps an earlier season. Put each month in one season at most.");
            }
            earlier.add(season);
            seasons.add(read.apply(season, keys.get(key)));
        }
        return List.copyOf(seasons);
    }

    /** The text as written, line breaks included. */
    String paragraph(int longest) {
        String text = scalar().strip();
        if (text.isEmpty()) {
            expected("text, in quotes if it holds a colon or starts with a bracket");
        } else if (text.length() > longest) {
            fault("is longer than " + longest + " characters. Shorten it.");
        } else if (text.chars().anyMatch(c -> Character.isISOControl(c) && c != '\n' && c != '\t')) {
            fault("holds a control character. Remove it, or use single quotes if the text has a backslash.");
        }
        return text;
    }

    String text() {
        return SPACES.matcher(paragraph(MAX_TEXT)).replaceAll(" ");
    }

    /** A schedule, rider or group code, in upper case. */
    String code() {
        return matching(CODE, "a code of up to 20 letters, digits and dashes").toUpperCase(Locale.ROOT);
    }

    String state() {
        return matching(STATE, "a state's two letters, such as OR").toUpperCase(Locale.ROOT);
    }

    String email() {
        return matching(EMAIL, "one plain address with no name, such as billing@gas.example");
    }

    BigDecimal number(NumberRange range) {
        String text = matching(NUMBER, "a plain number such as 1234.50, with no commas, $ or %");
        if (!text.isEmpty()) {
            BigDecimal number = new BigDecimal(text);
            if (range.contains(number)) {
                return number;
            }
            expected(range.toString());
        }
        return range.least();
    }

    int whole(NumberRange range) {
        return number(range).intValueExact();
    }

    Money money() {
        return Money.of(number(NumberRange.MONEY));
    }

    Therms therms() {
        return new Therms(number(NumberRange.THERMS));
    }

    LocalDate date() {
        String wanted = "a date such as 2021-01-16";
        try {
            return LocalDate.parse(matching(DATE, wanted));
        } catch (DateTimeParseException e) {
            expected(wanted);
            return NO_DATE;
        }
    }

    Month month() {
        String text = scalar().strip().toUpperCase(Locale.ROOT);
        for (Month month : Month.values()) {
            if ((text.length() >= 3 && month.name().startsWith(text))
                    || text.equals(String.valueOf(month.getValue()))) {
                return month;
            }
        }
        expected("a month's name, such as March");
        return Month.JANUARY;
    }

    boolean yes() {
        String text = scalar().strip().toLowerCase(Locale.ROOT);
        boolean yes = Set.of("true", "yes", "y", "on", "1").contains(text);
        if (!yes && !Set.of("false", "no", "n", "off", "0").contains(text)) {
            expected("true or false");
        }
        return yes;
    }

    <E extends Enum<E>> E oneOf(Class<E> type) {
        E[] choices = type.getEnumConstants();
        List<String> names = Arrays.stream(choices)
                .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                .toList();
        int index = names.indexOf(
                scalar().strip().toLowerCase(Locale.ROOT).replace('-', '_').replace(' ', '_'));
        if (index < 0) {
            expected(String.join(" or ", names));
        }
        return choices[Math.max(index, 0)];
    }

    private String matching(Pattern pattern, String wanted) {
        String text = scalar().strip();
        if (pattern.matcher(text).matches()) {
            return text;
        }
        expected(wanted);
        return "";
    }

    private String scalar() {
        return node instanceof ScalarNode scalar ? scalar.getValue() : "";
    }

    void expected(String wanted) {
        String found;
        if (node instanceof ScalarNode) {
            found = "is \"" + clip(scalar(), 40) + "\"";
        } else if (node == null) {
            found = path.isEmpty() ? "is empty" : "is missing";
        } else {
            found = isList() ? "is a list" : "has keys under it";
        }
        fault(found + ". Give " + wanted + ".");
    }

    static String clip(String text, int longest) {
        return text.length() <= longest ? text : text.substring(0, longest) + "...";
    }
}
