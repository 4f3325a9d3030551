package gasbill.input.yaml;

import static gasbill.billing.value.Money.dollars;
import static gasbill.billing.value.Therms.therms;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.tariff.Proration;
import gasbill.billing.tariff.RateVersion;
import gasbill.billing.tariff.RiderRate;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.tariff.Season;
import gasbill.billing.tariff.ServiceType;
import gasbill.billing.tariff.StateRules;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.tariff.Terms;
import gasbill.billing.tariff.Terms.AnnualMinimum;
import gasbill.billing.tariff.Terms.OverrunStep;
import gasbill.billing.tariff.Terms.PeakMultiple;
import gasbill.billing.tariff.TransportRules;
import gasbill.billing.tariff.TransportRules.Stage;
import gasbill.billing.value.Money;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The shipped files against the figures that the sheets print. */
class ShippedBookTest {
    private static final TariffBook BOOK = Tariffs.book();
    private static final LocalDate DAY = LocalDate.of(2021, 3, 1);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        410 | OR | SALES     | 2021-01-16 |  10.50 |         | 0.67642
        420 | OR | SALES     | 2021-01-16 |  17.00 |         | 0.63115
        424 | OR | SALES     | 2021-01-16 |  55.00 |         | 0.13832
        425 | OR | TRANSPORT | 2021-01-16 |  55.00 |         | 0.13832
        439 | OR | TRANSPORT | 2021-01-16 |  75.00 |         | 0.11468
        440 | OR | SALES     | 2021-01-16 |  75.00 |         | 0.11468
        444 | OR | SALES     | 2021-01-16 |        |         | 0.17241
        456 | OR | TRANSPORT | 2021-01-16 | 300.00 | 2725.78 | 10000@0.15890 20000@0.09563 20000@0.07860 200000@0.06152 0.03121
        116 | WA | TRANSPORT | 2020-04-01 |        |  107.56 | 200@0.53780 800@0.36159 9000@0.27562 15000@0.23517 0.16497
        122 | WA | SALES     | 2018-05-01 |        |  240.44 | 500@0.48088 500@0.34850 9000@0.26767 15000@0.21692 0.14387
        132 | WA | SALES     | 2020-04-01 |        |         | 10000@0.27008 15000@0.21681 25000@0.20373 0.18203
        """)
    void monthlyRates(
            String number,
            String state,
            ServiceType service,
            LocalDate effective,
            BigDecimal customerCharge,
            BigDecimal minimum,
            String blocks) {
        Schedule schedule = BOOK.schedules().get(number);
        RateVersion version = schedule.versions().on(effective).orElseThrow();

        assertThat(schedule.state()).isEqualTo(state);
        assertThat(schedule.service()).isEqualTo(service);
        assertThat(schedule.versions().on(effective.minusDays(1))).isEmpty();
        assertThat(version.source()).isEqualTo("Sheet " + number);
        assertThat(version.customerCharge()).isEqualTo(customerCharge);
        assertThat(version.minimum()).isEqualTo(minimum == null ? null : Money.of(minimum));
        assertThat(version.blocks().stream()
                        .map(block -> (block.therms() == null ? "" : block.therms() + "@") + block.rate())
                        .collect(joining(" ")))
                .isEqualTo(blocks);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        410 | 1 | -0.00573 |        | 461 462 469 474 475 476 477 478 493
        420 | 2 | -0.03468 |        | 461 462 469 474 475 476 477 478
        424 | 2 | -0.03468 |  29000 | 461 462 469 474 475 476 477 478
        425 | 2 | -0.03468 |  29000 | 469 474 475 476 477 478
        439 | 2 | -0.03468 |  50000 | 474 475 476 477
        440 | 2 | -0.03468 |  50000 | 461 462 474 475 476 477
        444 | 2 | -0.03468 |        | 461 462 469 474 475 476 477 478
        456 |   |          | 225000 | 474 476 477
        116 |   |          |  30000 | 150 155 175 191 192
        122 |   |          |  60000 | 150 155 175 191 192
        132 |   |          | 250000 | 150 155 191 192
        """)
    void ridersDecouplingAndEligibility(
            String number, String group, BigDecimal rate475, String eligibility, String riders) {
        Schedule schedule = BOOK.schedules().get(number);

        assertThat(schedule.versions().on(DAY).orElseThrow().riders())
                .containsExactly(riders.split(" "))
                .noneMatch(rider -> BOOK.riderName(schedule.state(), rider).contains(rider));
        assertThat(terms(number).decoupling()).isEqualTo(group == null ? null : new Terms.Decoupling(group, "475"));
        assertThat(BOOK.ratesOf("475", number).on(DAY).map(RiderRate::rate).orElse(null))
                .isEqualTo(rate475);
        assertThat(terms(number).eligibilityTherms()).isEqualTo(eligibility == null ? null : therms(eligibility));
    }

    @Test
    void baseAndRidersOf122AddUpToItsPrintedBillingRates() {
        RateVersion version = BOOK.schedules().get("122").versions().on(DAY).orElseThrow();
        BigDecimal riders = version.riders().stream()
                .map(rider -> BOOK.ratesOf(rider, "122").on(DAY).orElseThrow().rate())
                .reduce(BigDecimal.ZERO, BigDecimal::add);

        assertThat(version.blocks())
                .extracting(block -> block.rate().add(riders).toString())
                .containsExactly("0.79327", "0.66089", "0.58006", "0.52931", "0.45626");
    }

    @Test
    void noRiderRateShipsThatTheSheetsDoNotPrint() {
        assertThat(BOOK.riderRates().keySet())
                .hasSize(7 + 5)
                .allMatch(key -> key.rider().equals("475") || key.schedule().equals("122"));
    }

    @Test
    void annualAndSeasonalMinimums() {
        var contractYear = new AnnualMinimum(null, therms("50000"), new BigDecimal("0.11468"), null, null);
        var peak = new PeakMultiple(new BigDecimal("7"), new Season(Month.NOVEMBER, Month.MARCH));

        assertThat(terms("439").annualMinimum()).isEqualTo(contractYear);
        assertThat(terms("440").annualMinimum()).isEqualTo(contractYear);
        assertThat(terms("132").annualMinimum())
                .isEqualTo(new AnnualMinimum(Month.AUGUST, therms("250000"), new BigDecimal("0.27544"), null, null));
        assertThat(terms("122").annualMinimum())
                .isEqualTo(new AnnualMinimum(Month.OCTOBER, therms("60000"), new BigDecimal("0.38269"), peak, "112"));
        assertThat(terms("444").seasonalMinimum()).isEqualTo(dollars("5840.04"));
        assertThat(terms("444").season()).isEqualTo(new Season(Month.MARCH, Month.NOVEMBER));
    }

    @Test
    void eachProvisionIsOnlyOnTheSchedulesThatPrintIt() {
        assertThat(having(terms -> terms.annualMinimum() != null)).containsExactly("122", "132", "439", "440");
        assertThat(having(Terms::contractMinimum)).containsExactly("116", "122");
        assertThat(having(Terms::minimumAccumulates)).containsExactly("456");
        assertThat(having(Terms::afterTransportationOnly)).containsExactly("122", "132");
        assertThat(having(terms -> Integer.valueOf(90).equals(terms.noticeToLeaveDays())))
                .containsExactly("122", "132", "439");
        assertThat(having(terms -> Integer.valueOf(12).equals(terms.reopeningMonths())))
                .containsExactly("122");
        assertThat(having(terms -> terms.revenueClass() == Terms.RevenueClass.RESIDENTIAL))
                .containsExactly("410");
    }

    @Test
    void overrunOn132HasTwoSteps() {
        assertThat(terms("132").allocationOverrun())
                .containsExactly(
                        new OverrunStep(new BigDecimal("103"), new BigDecimal("1.00")),
                        new OverrunStep(new BigDecimal("105"), new BigDecimal("2.00")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"OR", "WA"})
    void bothStatesPriceTheirPenaltiesAlike(String state) {
        TransportRules rules = BOOK.rulesOf(state, DAY).transportation();

        assertThat(List.of(
                        rules.overrun().floorRate(),
                        rules.underrun().rate(),
                        rules.imbalance().rate()))
                .containsOnly(new BigDecimal("1.00"));
        assertThat(rules.overrun().marketPercent()).isEqualTo("150");
        assertThat(rules.imbalance().noticeByDay()).isEqualTo(15);
        assertThat(rules.imbalance().cureDays()).isEqualTo(45);
        assertThat(rules.overrun().points()).hasSize(6);
        assertThat(List.of(
                        "NW Wyo. Pool",
                        "NW Wyoming Pool",
                        "NW S. of Green River",
                        "NW south of Green River",
                        "Stanfield Ore.",
                        "Stanfield ORE",
                        "Kern River Opal",
                        "El Paso Bondad",
                        "NW Can. Bdr. (Sumas)"))
                .allMatch(spelling -> rules.overrun().points().stream().anyMatch(point -> point.isCalled(spelling)));
    }

    @Test
    void oregon() {
        StateRules rules = BOOK.rulesOf("OR", DAY);

        assertThat(rules.proration()).isEqualTo(new Proration(27, 35, 30, true));
        assertThat(rules.switching()).isEqualTo(new StateRules.Switching("Rule 21 §11", 90, 12));
        assertThat(rules.corrections()).isEqualTo(new StateRules.CorrectionLimits("OAR 860-021-0135", 24, 12, 36, 12));
        assertThat(rules.transportation().overrun().stages())
                .isEqualTo(Map.of(
                        1, new Stage(new BigDecimal("3"), new BigDecimal("5")),
                        2, new Stage(new BigDecimal("8"), null),
                        3, new Stage(new BigDecimal("13"), null)));
        assertThat(rules.transportation().underrun().removal()).isNull();
        assertThat(tolerances(rules)).isEqualTo("5 5 5 5 5 5 5 5 5 5 5 5");
    }

    @Test
    void washington() {
        StateRules rules = BOOK.rulesOf("WA", DAY);

        assertThat(rules.proration()).isEqualTo(new Proration(27, 35, 30, false));
        assertThat(rules.switching()).isEqualTo(new StateRules.Switching("Sheet 116 §16", 90, null));
        assertThat(rules.transportation().overrun().stages()).isEmpty();
        assertThat(rules.transportation().underrun().removal())
                .isEqualTo(new TransportRules.Removal(3, new BigDecimal("1.00")));
        assertThat(tolerances(rules)).isEqualTo("3 3 5 5 5 5 5 3 3 3 3 3");
    }

    @Test
    void theIndexNamesEveryFile() {
        assertThat(Tariffs.SHIPPED.keySet())
                .isEqualTo(TariffFiles.in(Path.of("src/main/resources/tariffs"), Tariffs.NO_FAULTS)
                        .keySet());
    }

    private static Terms terms(String number) {
        return BOOK.schedules().get(number).termsOn(DAY);
    }

    private static List<String> having(Predicate<Terms> provision) {
        return BOOK.schedules().keySet().stream()
                .filter(number -> provision.test(terms(number)))
                .toList();
    }

    private static String tolerances(StateRules rules) {
        return IntStream.rangeClosed(1, 12)
                .mapToObj(month -> rules.transportation().imbalance().percentIn(YearMonth.of(2021, month)))
                .map(BigDecimal::toString)
                .collect(joining(" "));
    }
}
