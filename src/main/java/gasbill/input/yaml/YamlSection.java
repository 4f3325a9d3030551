package gasbill.input.yaml;

import gasbill.billing.tariff.Season;
import gasbill.input.cell.CellText;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;

/** The keys under one key. An unknown or repeated key is a fault, since a rate under it would go unbilled. */
final class YamlSection {
    private final YamlValue parent;
    private final boolean readable;
    private final Map<String, YamlValue> values = new HashMap<>();
    private final Set<String> misspelt = new HashSet<>();

    YamlSection(YamlValue parent, Optional<MappingNode> mapping, List<String> keys) {
        this.parent = parent;
        this.readable = mapping.isPresent();
        for (NodeTuple entry : mapping.map(MappingNode::getValue).orElse(List.of())) {
            String key = keyOf(entry);
            YamlValue value = valueOf(parent, entry);
            if (!keys.contains(key)) {
                value.fault("is not a known key. " + remedy(key, keys));
            } else if (values.putIfAbsent(key, value) != null) {
                value.fault("is given twice, first on line " + get(key).line() + ". Keep one.");
            }
        }
    }

    /** Letter case doesn't count, and an underscore or a space is as good as a dash. */
    static String keyOf(NodeTuple entry) {
        return spellingOf(entry).toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
    }

    static YamlValue valueOf(YamlValue parent, NodeTuple entry) {
        return parent.child(spellingOf(entry), YamlFile.lineOf(entry.getKeyNode()), entry.getValueNode());
    }

    private static String spellingOf(NodeTuple entry) {
        return entry.getKeyNode() instanceof ScalarNode key ? YamlValue.clip(key.getValue(), 40) : "?";
    }

    /** The key's value, which may be absent. */
    YamlValue get(String key) {
        return values.computeIfAbsent(key, absent -> {
            YamlValue value = parent.child(key, parent.line(), null);
            if (!readable || misspelt.contains(key)) {
                value.suppressFaults();
            }
            return value;
        });
    }

    /** The months that the keys {@code from} and {@code to} span. */
    Season season() {
        return new Season(get("from").month(), get("to").month());
    }

    /** The sheet that the key {@code source} cites, or else the one cited further up. */
    String source(String inherited) {
        return get("source").or(inherited, YamlValue::text);
    }

    private String remedy(String key, List<String> keys) {
        if (key.matches("\\d{3}(\\.\\d+)?")) {
            return "Write the number before it without commas.";
        }
        Optional<String> meant = Stream.of(1, 2)
                .flatMap(typos -> keys.stream()
                        .filter(known -> known.length() > 2 * typos && CellText.withinTypos(key, known, typos)))
                .findFirst();
        meant.ifPresent(misspelt::add);
        return meant.map(known -> "Did you mean " + known + "?")
                .orElse("The keys here are " + String.join(", ", keys) + ".");
    }
}
