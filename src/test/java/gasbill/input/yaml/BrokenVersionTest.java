package gasbill.input.yaml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.input.InputReport;
import gasbill.input.RiderBasisCheck;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrokenVersionTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            seasons: [{from: Nov, to: Mar, blocks: [{rate: 1}]}, {from: Mar, to: May, blocks: [{rate: 1}]}] | seasons[2] overlaps an earlier season
            seasons: [{from: Jan, to: Jan, blocks: [{rate: 1}]}, {from: Nov, to: Mar, blocks: [{rate: 1}]}] | seasons[2] overlaps an earlier season
            seasons: [{from: Jan, to: Jan, blocks: [{therms: 1, therms-per-day: 1, rate: 1}, {rate: 1}]}]   | is given beside therms
            riders: [{code: P, of: [bsae]}]                   | not a bill line of this version. Give one of customer_charge, base, minimum.
            riders: [{code: P, of: [rider_P]}]                | is this rider itself
            riders: [{code: P, of: []}]                       | is empty
            riders: [{code: P, of: [base], per: demand}]      | is given beside per
            riders: [{code: P, per: demand}]                  | its rate's unit must be per_therm
            riders: [{code: T, of: [base]}]                   | its rate's unit must be percent
            riders: [{code: Q, of: [P]}, P]                   | List P first
            usage-decimals: 0.5                               | with no decimals
            """)
    void aBrokenVersionIsRefusedWithItsLine(String key, String cause) {
        assertThat(faults("""
                schedule: "410"
                versions:
                  - effective: 2022-01-01
                    blocks: [{rate: 1}]
                    %s
                rider-rates:
                  - {rider: P, effective: 2020-01-01, rate: 1, unit: percent}
                  - {rider: T, effective: 2020-01-01, rate: 1, unit: per_therm}
                """.formatted(key))).singleElement().asString().contains("mine.yaml, line 5", cause);
    }

    @Test
    void aKnownScheduleKeepsItsUnit() {
        assertThat(faults("{schedule: 410, unit: ccf}"))
                .singleElement()
                .asString()
                .contains("410 is in therms");
    }

    @Test
    void aDecouplingGroupHasOneUnit() {
        assertThat(faults("""
                {schedule: V, name: V, state: OR, service: sales, unit: ccf, versions: [{effective: 2020-01-01, blocks: [{rate: 1}]}],
                 terms: [{effective: 2020-01-01, decoupling: {group: 1, rider: 475}}]}""")).singleElement().asString().contains("line 2", "where schedule 410 bills therms");
    }

    private static List<InputReport.Group> faults(String yaml) {
        InputReport report = new InputReport();
        new RiderBasisCheck(
                        TariffLoader.load(
                                TariffFiles.shipped(), Map.of("mine.yaml", yaml.getBytes(UTF_8)), report::refuse),
                        report)
                .run();
        return report.refusals();
    }
}
