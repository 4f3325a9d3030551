package gasbill.input.yaml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import gasbill.billing.value.Numbers;
import gasbill.billing.value.Problem;
import gasbill.input.UtilityFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Holds the editors' schemas to the loaders: the same keys in every place, the same choices and the same ranges. */
class SchemaTest {

    /** Keys that are read only beside another. */
    private static final Map<String, String> COMPANIONS =
            Map.of("market-percent", ", points: [{name: P}]", "seasonal-minimum", ", season: {from: 3, to: 4}");

    /** @param loader gives the faults of a file that has the given text in this place */
    private record Place(String path, JsonNode rules, Function<String, String> loader) {}

    @Test
    void everyPlaceHasTheKeysThatTheLoaderKnows() {
        List<Place> places = places();

        assertThat(places).hasSizeGreaterThan(150).allSatisfy(place -> {
            Matcher known = Pattern.compile("qqqqqq is not a known key\\. The keys here are ([^.]*)\\.")
                    .matcher(place.loader().apply("{qqqqqq: 1}"));
            assertThat(known.find() ? List.of(known.group(1).split(", ")) : List.<String>of())
                    .as(place.path())
                    .containsExactlyInAnyOrderElementsOf(
                            place.rules().path("properties").propertyNames());
        });
    }

    @Test
    void everyChoiceAndRangeIsTheLoaders() {
        for (Place place : places()) {
            JsonNode rules = place.rules();
            if (rules.has("enum")) {
                List<String> choices =
                        rules.get("enum").valueStream().map(JsonNode::asString).toList();
                assertThat(place.loader().apply("qqqqqq"))
                        .containsAnyOf(
                                "Give " + String.join(" or ", choices) + ".",
                                "Give one of " + String.join(", ", choices) + ".");
            } else if (rules.has("maximum")) {
                assertThat(place.loader().apply("-1"))
                        .as(place.path())
                        .contains("from " + Numbers.grouped(rules.get("minimum").decimalValue()) + " to "
                                + Numbers.grouped(rules.get("maximum").decimalValue()) + ", with");
            }
        }
    }

    @Test
    void theShippedFilesAndTheManualsExamplesAreValid() throws IOException {
        List<String> tariffs = new ArrayList<>();
        TariffFiles.shipped().values().forEach(bytes -> tariffs.add(new String(bytes, UTF_8)));
        Pattern.compile("(?s)```yaml\n(.*?)```")
                .matcher(Files.readString(Path.of("docs/tariffs.md")))
                .results()
                .forEach(block -> tariffs.add(block.group(1)));

        assertThat(tariffs)
                .hasSizeGreaterThan(15)
                .allSatisfy(yaml -> assertThat(errors("tariff", yaml)).isEmpty());
        for (String file : List.of("sample-data/utility.yaml", "src/main/resources/starter/utility.yaml")) {
            assertThat(errors("utility", Files.readString(Path.of(file)))).isEmpty();
        }
        Pattern.compile("(?s)```yaml\n(.*?)```")
                .matcher(Files.readString(Path.of("docs/input.md")))
                .results()
                .forEach(block -> assertThat(errors("utility", block.group(1))).isEmpty());
        assertThat(errors("utility", "files: [{name: a.csv, kind: reads}]")).isNotEmpty();
        assertThat(errors("tariff", "{schedule: X, versions: [{effective: 2021-01-01, blocks: [{rte: 1}]}]}"))
                .isNotEmpty();
    }

    private static List<?> errors(String name, String yaml) {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                .getSchema(schema(name))
                .validate(yaml, com.networknt.schema.InputFormat.YAML);
    }

    private static JsonNode schema(String name) {
        return new JsonMapper().readTree(Path.of("schemas", name + ".schema.json"));
    }

    private static List<Place> places() {
        JsonNode tariff = schema("tariff");
        List<Place> places = new ArrayList<>();
        walk(tariff, new Place("schedule", tariff.get("else"), yaml -> tariffFaults("schedule: X", yaml)), places);
        walk(tariff, new Place("state", tariff.get("then"), yaml -> tariffFaults("state: ID", yaml)), places);
        walk(
                tariff,
                new Place(
                        "utility",
                        schema("utility"),
                        yaml -> faults(sink -> UtilityFile.load("utility.yaml", yaml.getBytes(UTF_8), sink))),
                places);
        return places;
    }

    private static void walk(JsonNode root, Place place, List<Place> places) {
        JsonNode rules = place.rules().has("$ref")
                ? root.at(place.rules().get("$ref").asString().substring(1))
                : place.rules();
        places.add(new Place(place.path(), rules, place.loader()));

        rules.path("properties")
                .forEachEntry((key, child) -> walk(
                        root,
                        new Place(
                                place.path() + "." + key,
                                child,
                                yaml -> place.loader()
                                        .apply("{" + key + ": " + yaml + COMPANIONS.getOrDefault(key, "") + "}")),
                        places));
        if (rules.has("items")) {
            walk(
                    root,
                    new Place(
                            place.path() + "[]",
                            rules.get("items"),
                            yaml -> place.loader().apply("[" + yaml + "]")),
                    places);
        }
    }

    private static String tariffFaults(String firstKey, String yaml) {
        String file = yaml.startsWith("{" + firstKey.split(" ")[0]) ? yaml : "{" + firstKey + ", " + yaml.substring(1);
        return faults(sink -> TariffLoader.load(Map.of(), Map.of("mine.yaml", file.getBytes(UTF_8)), sink));
    }

    private static String faults(Consumer<Consumer<Problem>> load) {
        List<Problem> faults = new ArrayList<>();
        load.accept(faults::add);
        return faults.toString();
    }
}
