package gasbill.input.yaml;

import static gasbill.input.yaml.Tariffs.SHIPPED;
import static gasbill.input.yaml.Tariffs.faults;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.tariff.TariffBook;
import gasbill.billing.value.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TariffFaultsTest {

    @Test
    void everyFaultIsListedOnceWithItsFileLineAndKey() {
        assertThat(faults("""
                        schedule: 112
                        name: Large General Service
                        state: WA
                        service: sales
                        versions:
                          - efective: 2021-01-01
                            customer-charge: -12
                            blocks:
                              - {therms: 200, rate: 0.5}
                        """, "{schedule: 410, state: WA}"))
                .satisfiesExactly(
                        fault -> assertThat(fault)
                                .isEqualTo("a.yaml, line 6: versions[1].efective is not a known key. "
                                        + "Did you mean effective?"),
                        fault -> assertThat(fault).startsWith("a.yaml, line 7: versions[1].customer-charge is \"-12\""),
                        fault -> assertThat(fault)
                                .startsWith("a.yaml, line 9: versions[1].blocks[1].therms limits the last block"),
                        fault -> assertThat(fault).startsWith("b.yaml, line 1: state contradicts the tariff book"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        blocks: [{rate: 0.5}, {rate: 0.4}]                  | blocks[1].therms is missing. Give this block's size
        blocks: [{therms: 0, rate: 0.5}, {rate: 0.4}]       | blocks[1].therms is zero
        blocks: [{therms: 10,000, rate: 0.5}, {rate: 0.4}]  | without commas
        blocks: []                                          | blocks is missing
        blocks: {rate: 0.5}                                 | blocks has keys under it. Give a list
        blocks: [0.5]                                       | blocks[1] is "0.5". Give keys
        blocks: [{rate: }]                                  | rate is missing
        blocks: [{rate: -0.5}]                              | dollars a therm from 0 to 100
        blocks: [{rate: 67642}]                             | dollars a therm from 0 to 100
        blocks: [{rate: 1e999999999}]                       | Give a plain number
        blocks: [{rate: $0.50}]                             | Give a plain number
        blocks: [{rate: 1, rate: 2}]                        | rate is given twice
        blocks: [{rate: 1}], minimum: 10.005                | at most 2 decimals
        blocks: [{rate: 1}], colour: red                    | The keys here are effective, source
        blocks: [{rate: 1}], riders: [150, 150]             | lists 150 again
        blocks: [{rate: 1}], riders: [150, 158]             | riders[2] is 158, which is this state's city tax
        blocks: [{rate: 1}], riders: ["=1"]                 | Give a code
        blocks: [{rate: 1}], source: "a\\eb"                | control character
        blocks: [{rate: 1}], customer-charge: 1, customer-charge-per-day: 1 | Keep one of the two
        """)
    void aBadVersion(String keys, String message) {
        assertThat(faults("{schedule: 122, versions: [{effective: 2022-01-01, " + keys + "}]}"))
                .singleElement()
                .asString()
                .contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        122 | seasonal-minimum: 100                                          | has no season
        122 | season: {from: Ma, to: June}                                   | Give a month's name
        122 | contract-minimum: maybe                                        | Give true or false
        122 | revenue-class: home                                            | Give residential or commercial
        122 | decoupling: {group: 1}                                         | decoupling.rider is missing
        122 | notice-to-leave-days: 1.5                                      | with no decimals
        122 | annual-minimum: {therms: 1, rate: 1, alternative-schedule: 122} | is this schedule itself
        122 | annual-minimum: {therms: 1, rate: 1}, seasonal-minimum: 1, season: {from: 3, to: 11} | Keep one of the two
        122 | allocation-overrun: [{above-percent: 105, rate: 2}, {above-percent: 103, rate: 1}]   | rising order
        116 | allocation-overrun: [{above-percent: 105, rate: 2}]            | is given for a transport schedule
        122 | transportation: {}                                             | is given for a sales schedule
        """)
    void badTerms(String schedule, String keys, String message) {
        assertThat(faults("{schedule: " + schedule + ", terms: [{effective: 2022-01-01, " + keys + "}]}"))
                .first()
                .asString()
                .contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        proration: {shortest-days: 36}                                     | from 36 to 35 days
        proration: {standard-days: 0}                                      | days from 1 to 366
        transportation: {overrun: {floor-rate: 1}}                         | transportation.imbalance is missing
        transportation: {overrun: {market-percent: 150}}                   | points is missing
        transportation: {overrun: {points: [{name: Opal}]}}                | market-percent is missing
        transportation: {overrun: {stages: [{stage: 1}, {stage: 1}]}}      | repeats an earlier stage
        transportation: {imbalance: {seasons: [{from: Nov, to: Feb}, {from: Feb, to: May}]}} | overlaps an earlier
        """)
    void badStateRules(String keys, String message) {
        assertThat(faults("{state: ID, rules: [{effective: 2022-01-01, " + keys + "}]}"))
                .anyMatch(fault -> fault.contains(message));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ''                                                     | the file is empty
        '[1, 2]'                                               | the file is a list
        '{schedule: 410'                                       | not valid YAML
        '{name: Nameless}'                                     | schedule is missing
        '{schedule: 9, name: New, state: OR, service: sales}'  | versions is missing
        '{schedule: 410, service: transport}'                  | where schedule 410 is sales
        '{state: Oregon}'                                      | two letters
        '{schedule: 410, terms: [{effective: 2021-02-30}]}'    | Give a date such as
        '{schedule: 410, rider-names: {a: One, A: Two}}'       | is given twice
        '{schedule: 410, name: !!java.io.File [x]}'            | not valid YAML
        '&a [*a]'                                              | too deep or too long
        '[[[[[[[[[[[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]]]]]]]]]]'  | cannot be read as YAML
        """)
    void aBadFile(String yaml, String message) {
        assertThat(faults(yaml)).singleElement().asString().contains(message);
    }

    @Test
    void twoEntriesOnOneDateAreAFaultInOneFileOrAcrossTwo() {
        String version = "{effective: 2022-01-01, blocks: [{rate: 1}]}";
        String file = "{schedule: 410, versions: [" + version + "]}";
        String rate = "{schedule: 410, rider-rates: [{rider: 461, effective: 2022-01-01, rate: 1, unit: percent}]}";

        assertThat(faults(file.replace(version, version + ", " + version)))
                .singleElement()
                .asString()
                .contains("versions[2] repeats the version of 410 effective 2022-01-01");
        assertThat(faults(file, file))
                .singleElement()
                .asString()
                .startsWith("b.yaml")
                .contains("(a.yaml, line 1)");
        assertThat(faults(rate, rate)).singleElement().asString().contains("repeats the rate of rider 461 on 410");
    }

    @Test
    void aFilePastALimitIsRefusedWhole() {
        StringBuilder doubling = new StringBuilder("a0: &a0 [x, x, x, x]\n");
        for (int i = 1; i < 15; i++) {
            doubling.append("a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(4) + "x]\n");
        }

        assertThat(faults(doubling.toString())).singleElement().asString().contains("aliases");
        assertThat(faults("#".repeat(YamlFile.MAX_BYTES + 1)))
                .singleElement()
                .asString()
                .contains("larger than 512 KB");
        assertThat(faults("schedule: 410\n" + "x: 1\n".repeat(500))).hasSize(101);
    }

    @Property(seed = "1", tries = 300)
    void aDamagedFileEitherLoadsOrIsNamedAndAddsNothing(
            @ForAll @IntRange(max = 12) int which, @ForAll @Size(min = 1, max = 3) List<Integer> damage) {
        byte[] bytes = List.copyOf(SHIPPED.values()).get(which).clone();
        damage.forEach(at -> bytes[Math.floorMod(at / 256, bytes.length)] = at.byteValue());
        List<Problem> faults = new ArrayList<>();

        TariffBook book = TariffLoader.load(Map.of(), Map.of("a.yaml", bytes), faults::add);

        assertThat(book.schedules().size() + book.states().size()).isEqualTo(faults.isEmpty() ? 1 : 0);
    }
}
