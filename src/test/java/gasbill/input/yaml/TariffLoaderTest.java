package gasbill.input.yaml;

import static gasbill.input.yaml.Tariffs.NO_FAULTS;
import static gasbill.input.yaml.Tariffs.SHIPPED;
import static gasbill.input.yaml.Tariffs.book;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.tariff.Proration;
import gasbill.billing.tariff.RateVersion;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Problem;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TariffLoaderTest {
    private static final LocalDate DAY = LocalDate.of(2022, 1, 1);
    private static final String NEW_SCHEDULE = """
            schedule: 010
            name: Café Service
            state: id
            service: Sales
            versions:
              - effective: 2021-01-01
                Customer_Charge_Per_Day: 0.1000000001
                blocks: [{rate: 0.30}]
                riders: [pga, 007, 158]
            """;

    @Test
    void codesStayTextAndNumbersStayExact() {
        Schedule schedule = book(NEW_SCHEDULE).schedules().get("010");
        RateVersion version = schedule.versions().on(DAY).orElseThrow();

        assertThat(schedule.state()).isEqualTo("ID");
        assertThat(version.riders()).containsExactly("PGA", "007", "158");
        assertThat(version.customerChargePerDay()).isEqualTo("0.1000000001");
        assertThat(version.source()).isEqualTo("Schedule 010");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-16BE,false", "cp1252,false"})
    void aFileSavedOnWindowsReadsTheSame(Charset charset, boolean byteOrderMark) {
        byte[] saved = ((byteOrderMark ? "\uFEFF" : "") + NEW_SCHEDULE.replace("\n", "\r\n")).getBytes(charset);

        assertThat(TariffLoader.load(SHIPPED, Map.of("a.yaml", saved), NO_FAULTS))
                .isEqualTo(book(NEW_SCHEDULE));
    }

    @Test
    void aNewVersionLeavesEarlierRatesAndTheTermsStanding() {
        Schedule shipped = book().schedules().get("440");
        Schedule changed = book("{schedule: 440, versions: [{effective: 2022-01-01, blocks: [{rate: 0.2}]}]}")
                .schedules()
                .get("440");

        assertThat(changed.versions().on(DAY).orElseThrow().blocks().get(0).rate())
                .isEqualTo("0.2");
        assertThat(changed.versions().on(DAY.minusDays(1)))
                .isEqualTo(shipped.versions().on(DAY));
        assertThat(changed.termsOn(DAY)).isEqualTo(shipped.termsOn(DAY));
        assertThat(changed.name()).isEqualTo(shipped.name());
    }

    @Test
    void anEntryWithTheDateOfAShippedOneReplacesIt() {
        TariffBook book = book("""
                schedule: 410
                versions: [{effective: 2021-01-16, source: Mine, blocks: [{rate: 0.2}]}]
                rider-rates: [{rider: 475, effective: 2021-01-16, rate: -0.5, unit: Per Month}]
                rider-names: {475: Rebate}
                """, "{state: wa, rules: [{effective: 2018-05-01, proration: {longest-days: 33}}]}");

        assertThat(book.schedules().get("410").versions().values())
                .extracting(RateVersion::source)
                .containsExactly("Mine");
        assertThat(book.ratesOf("475", "410").values())
                .extracting(rate -> rate.rate() + " " + rate.unit())
                .containsExactly("-0.5 PER_MONTH");
        assertThat(book.riderName("OR", "475")).isEqualTo("Rebate");
        assertThat(book.riderName("OR", "461")).isEqualTo("Purchased gas cost");
        assertThat(book.rulesOf("WA", DAY).proration()).isEqualTo(new Proration(27, 33, 30, true));
    }

    @Test
    void aFileMayAddToAScheduleThatALaterFileIntroduces() {
        String addition = "{schedule: 010, versions: [{effective: 2022-01-01, blocks: [{rate: 0.4}]}]}";

        assertThat(book(addition, NEW_SCHEDULE)
                        .schedules()
                        .get("010")
                        .versions()
                        .values())
                .hasSize(2);
    }

    @Test
    void theShippedFilesGivenBackChangeNothing() {
        assertThat(TariffLoader.load(SHIPPED, SHIPPED, NO_FAULTS)).isEqualTo(book());
    }

    @Test
    void theManualsExamplesLoad() throws IOException {
        TariffBook book = book(Tariffs.examplesIn("tariffs.md"));

        assertThat(book.unitOf("R-1")).isEqualTo(GasUnit.CCF);
        assertThat(book.rulesOf("ID", DAY).transportation().underrun().source()).isEqualTo("Rule 9");
    }

    @Test
    void aFolderGivesItsYamlFilesInAnyLetterCase(@TempDir Path dir) throws IOException {
        for (String name : List.of("a.yaml", "B.YML", "c.yaml.txt", "._a.yaml", "a.yaml~", "notes.txt")) {
            Files.writeString(dir.resolve(name), name);
        }

        assertThat(TariffFiles.in(dir, NO_FAULTS)).containsOnlyKeys("a.yaml", "B.YML", "c.yaml.txt");
    }

    @Test
    void aMissingOrEmptyFolderIsAFault(@TempDir Path dir) {
        List<Problem> faults = new ArrayList<>();

        TariffFiles.in(dir.resolve("absent"), faults::add);
        TariffFiles.in(dir, faults::add);

        assertThat(faults)
                .satisfiesExactly(
                        missing -> assertThat(missing.message()).contains("not a folder"),
                        empty -> assertThat(empty.message()).contains("no .yaml files"));
    }
}
