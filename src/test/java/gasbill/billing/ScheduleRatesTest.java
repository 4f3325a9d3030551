package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Invoice;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every schedule in a normal month, at and around each block edge and minimum. */
class ScheduleRatesTest {
    private final Office office = new Office("2021-03");

    @ParameterizedTest
    @CsvSource(textBlock = """
            # schedule, therms, customer charge, base
            410,    0, 10.50,   0.00
            # 47 × 0.67642 = 31.79174
            410,   47, 10.50,  31.79
            420,    0, 17.00,   0.00
            # 100 × 0.63115 = 63.115, and half a cent rounds up
            420,  100, 17.00,  63.12
            # 3,000 × 0.13832
            424, 3000, 55.00, 414.96
            425, 3000, 55.00, 414.96
            424,    0, 55.00,   0.00
            425,    0, 55.00,   0.00
            # 5,000 × 0.11468
            439, 5000, 75.00, 573.40
            440, 5000, 75.00, 573.40
            # 1,000 × 0.17241
            444, 1000,  0.00, 172.41
            """)
    void aFlatScheduleBillsItsCustomerChargeAndOneRate(String schedule, String used, String charge, String base) {
        Billed billed = office.customer(schedule).uses(used).billed();

        assertThat(billed.amount("customer_charge")).isEqualTo(charge);
        assertThat(billed.amount("base")).isEqualTo(base);
        assertThat(billed.lines("minimum")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # schedule, therms, blocks reached, base, minimum
            # Full blocks: 200 × 0.53780 = 107.56, 800 × 0.36159 = 289.27, 9,000 × 0.27562 = 2,480.58,
            # 15,000 × 0.23517 = 3,527.55, then 0.16497. The minimum is 107.56.
            116,       0, 0,     0.00,  107.56
            116,     199, 1,   107.02,    0.54
            116,     200, 1,   107.56,    0.00
            116,     201, 2,   107.92,    0.00
            116,     999, 2,   396.47,    0.00
            116,    1000, 2,   396.83,    0.00
            116,    1001, 3,   397.11,    0.00
            116,    9999, 3,  2877.13,    0.00
            116,   10000, 3,  2877.41,    0.00
            116,   10001, 4,  2877.65,    0.00
            116,   24999, 4,  6404.72,    0.00
            116,   25000, 4,  6404.96,    0.00
            116,   25001, 5,  6405.12,    0.00
            116,  100000, 5, 18777.71,    0.00
            # 500 × 0.48088 = 240.44, 500 × 0.34850 = 174.25, 9,000 × 0.26767 = 2,409.03,
            # 15,000 × 0.21692 = 3,253.80, then 0.14387. The minimum is 240.44.
            122,       0, 0,     0.00,  240.44
            122,     499, 1,   239.96,    0.48
            122,     500, 1,   240.44,    0.00
            122,     501, 2,   240.79,    0.00
            122,     999, 2,   414.34,    0.00
            122,    1000, 2,   414.69,    0.00
            122,    1001, 3,   414.96,    0.00
            122,    9999, 3,  2823.45,    0.00
            122,   10000, 3,  2823.72,    0.00
            122,   10001, 4,  2823.94,    0.00
            122,   24999, 4,  6077.30,    0.00
            122,   25000, 4,  6077.52,    0.00
            122,   25001, 5,  6077.66,    0.00
            # 10,000 × 0.27008 = 2,700.80, 15,000 × 0.21681 = 3,252.15, 25,000 × 0.20373 = 5,093.25,
            # then 0.18203. There is no monthly minimum.
            132,       0, 0,     0.00,    0.00
            132,    9999, 1,  2700.53,    0.00
            132,   10000, 1,  2700.80,    0.00
            132,   10001, 2,  2701.02,    0.00
            132,   24999, 2,  5952.73,    0.00
            132,   25000, 2,  5952.95,    0.00
            132,   25001, 3,  5953.15,    0.00
            132,   49999, 3, 11046.00,    0.00
            132,   50000, 3, 11046.20,    0.00
            132,   50001, 4, 11046.38,    0.00
            132,  100000, 4, 20147.70,    0.00
            # 10,000 × 0.15890 = 1,589.00, 20,000 × 0.09563 = 1,912.60, 20,000 × 0.07860 = 1,572.00,
            # 200,000 × 0.06152 = 12,304.00, then 0.03121. The minimum is 2,725.78, with the 300.00 customer charge.
            456,       0, 0,     0.00, 2425.78
            456,    9999, 1,  1588.84,  836.94
            456,   10000, 1,  1589.00,  836.78
            456,   10001, 2,  1589.10,  836.68
            # The sheet derives its minimum from 18,750 therms, and prints two cents more than they come to.
            456,   18750, 2,  2425.76,    0.02
            456,   18751, 2,  2425.86,    0.00
            456,   29999, 2,  3501.50,    0.00
            456,   30000, 2,  3501.60,    0.00
            456,   30001, 3,  3501.68,    0.00
            456,   49999, 3,  5073.52,    0.00
            456,   50000, 3,  5073.60,    0.00
            456,   50001, 4,  5073.66,    0.00
            456,  249999, 4, 17377.54,    0.00
            456,  250000, 4, 17377.60,    0.00
            456,  250001, 5, 17377.63,    0.00
            456, 1000000, 5, 40785.10,    0.00
            """)
    void eachBlockReachedIsALine(String schedule, String used, int blocks, String base, String minimum) {
        Billed billed = office.customer(schedule).uses(used).billed();

        assertThat(billed.lines("base")).hasSize(blocks);
        assertThat(billed.amount("base")).isEqualTo(base);
        assertThat(billed.amounts("minimum")).isEqualTo(minimum.equals("0.00") ? List.of() : List.of(minimum));
    }

    @Test
    void thirtyThousandThermsOn122CostWhatTheSheetsBillingRateSays() {
        Billed billed = office.customer("122").uses("30000").billed();

        assertThat(billed.amounts("base")).containsExactly("240.44", "174.25", "2409.03", "3253.80", "719.35");
        assertThat(billed.amount("rider_150")).isEqualTo("8448.90"); // × 0.28163
        assertThat(billed.amount("rider_191")).isEqualTo("484.20"); // × 0.01614
        assertThat(billed.amount("rider_192")).isEqualTo("438.60"); // × 0.01462
        // 500 × 0.79327 + 500 × 0.66089 + 9,000 × 0.58006 + 15,000 × 0.52931 + 5,000 × 0.45626
        assertThat(billed.total()).isEqualTo("16168.57");
    }

    @ParameterizedTest
    @CsvSource({
        "410, 461 462 469 474 475 476 477 478 493",
        "420, 461 462 469 474 475 476 477 478",
        "424, 461 462 469 474 475 476 477 478",
        "425, 469 474 475 476 477 478",
        "439, 474 475 476 477",
        "440, 461 462 474 475 476 477",
        "444, 461 462 469 474 475 476 477 478",
        "456, 474 476 477",
        "116, 150 155 175 191 192",
        "122, 150 155 175 191 192",
        "132, 150 155 191 192"
    })
    void aScheduleBillsTheRidersThatItsSheetLists(String schedule, String riders) {
        Invoice invoice =
                office.customer(schedule).uses("100").billed().invoices().get(0);

        assertThat(invoice.lines().stream()
                        .filter(line -> line.kind() == ChargeKind.RIDER)
                        .map(line -> line.code().replace("rider_", "")))
                .containsExactly(riders.split(" "));
    }

    @Test
    void eachLineNamesItsBlockAndSheet() {
        Billed large = office.customer("132").uses("60000").billed();
        Billed home = office.customer("410").uses("47").billed();

        assertThat(large.descriptions("base"))
                .containsExactly(
                        "Gas delivered, first 10,000 therms", "Gas delivered, next 15,000 therms",
                        "Gas delivered, next 25,000 therms", "Gas delivered, all further therms");
        assertThat(home.descriptions("base")).containsExactly("Gas delivered");
        assertThat(home.descriptions("rider_475")).containsExactly("Decoupling adjustment");
        assertThat(home.lines("base").get(0).source()).isEqualTo("Sheet 410");
        assertThat(home.lines("base").get(0).effective()).isEqualTo("2021-01-16");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # schedule, contract minimum, minimum line on 100 therms, its source, its words
            116, 500.00, 446.22, accounts.csv, Contract minimum: $500.00 less $53.78
            116, 100.00,  53.78, Sheet 116,    Monthly minimum: $107.56 less $53.78
            122, 240.45, 192.36, accounts.csv, Contract minimum: $240.45 less $48.09
            122, 240.44, 192.35, Sheet 122,    Monthly minimum: $240.44 less $48.09
            """)
    void onlyAHigherContractMinimumReplacesTheSheets(
            String schedule, String contract, String amount, String source, String words) {
        Billed billed =
                office.customer(schedule).contractMinimum(contract).uses("100").billed();

        assertThat(billed.amounts("minimum")).containsExactly(amount);
        assertThat(billed.lines("minimum").get(0).source()).isEqualTo(source);
        assertThat(billed.descriptions("minimum")).containsExactly(words);
        assertThat(billed.flags()).doesNotContain("contract_minimum_unused");
    }

    @Test
    void aContractMinimumOnAnotherScheduleIsFlaggedAndNotBilled() {
        Billed billed =
                office.customer("420").contractMinimum("500.00").uses("100").billed();

        assertThat(billed.lines("minimum")).isEmpty();
        assertThat(billed.flag("contract_minimum_unused")).contains("schedule 420");
    }
}
