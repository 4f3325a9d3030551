package gasbill.billing;

import static gasbill.billing.value.Therms.therms;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Usage;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Short and long periods. */
class ProrationTest {

    @ParameterizedTest
    @CsvSource(textBlock = """
            # from, to, days, customer charge: 10.50 for 27 to 35 days, otherwise 10.50 / 30 = 0.35 a day
            2021-03-31, 2021-04-01,  1,  0.35
            2021-03-01, 2021-03-27, 26,  9.10
            2021-03-01, 2021-03-28, 27, 10.50
            2021-03-01, 2021-04-05, 35, 10.50
            2021-03-01, 2021-04-06, 36, 12.60
            # The same dates, without and with 29 February
            2023-02-03, 2023-03-01, 26,  9.10
            2024-02-03, 2024-03-01, 27, 10.50
            2023-01-25, 2023-03-01, 35, 10.50
            2024-01-25, 2024-03-01, 36, 12.60
            2024-02-28, 2024-02-29,  1,  0.35
            2024-02-29, 2024-03-31, 31, 10.50
            # From one month's end to another's
            2022-01-31, 2022-02-28, 28, 10.50
            2021-12-31, 2022-01-31, 31, 10.50
            2021-11-30, 2022-01-31, 62, 21.70
            """)
    void anOregonPeriodOutside27To35DaysIsScaled(String from, String to, int days, String charge) {
        Billed billed = new Office(to.substring(0, 7))
                .customer("410")
                .uses(from, to, "100")
                .billed();

        assertThat(billed.invoices().get(0).period().days()).isEqualTo(days);
        assertThat(billed.invoices().get(0).isProrated()).isEqualTo(!charge.equals("10.50"));
        assertThat(billed.amount("customer_charge")).isEqualTo(charge);
        assertThat(billed.amount("base")).isEqualTo("67.64");
    }

    private final Office office = new Office("2021-03");

    @Test
    void aShortOregonPeriodHalvesTheBlocksAndTheMinimum() {
        Billed billed =
                office.customer("456").uses("2021-03-01", "2021-03-16", "6000").billed();

        // 5,000 × 0.15890 and 1,000 × 0.09563
        assertThat(billed.amounts("base")).containsExactly("794.50", "95.63");
        // 2,725.78 / 2 − 150.00 − 890.13
        assertThat(billed.amount("minimum")).isEqualTo("322.76");
    }

    @Test
    void aShortWashingtonPeriodKeepsWholeBlocksAndTheWholeMinimum() {
        Customer busy = office.customer("116").uses("2021-03-01", "2021-03-16", "300");
        Customer idle = office.customer("116").uses("2021-03-01", "2021-03-27", "0");

        // 200 × 0.53780 and 100 × 0.36159
        assertThat(busy.billed().amounts("base")).containsExactly("107.56", "36.16");
        assertThat(idle.billed().amount("minimum")).isEqualTo("107.56");
    }

    @Test
    void aLongWashingtonPeriodIsScaled() {
        Customer busy = office.customer("116").uses("2021-02-15", "2021-04-01", "2000");
        Customer idle = office.customer("116").contractMinimum("200.00").uses("2021-02-15", "2021-04-01", "0");

        // 45 days: 300 × 0.53780, 1,200 × 0.36159 and 500 × 0.27562
        assertThat(busy.billed().amounts("base")).containsExactly("161.34", "433.91", "137.81");
        assertThat(idle.billed().amount("minimum")).isEqualTo("300.00");
    }

    @Test
    void aMeterExchangeMakesOnePeriod() {
        Billed billed = office.customer("410")
                .uses("2021-03-12", "2021-04-01", "30")
                .uses("2021-03-01", "2021-03-12", "17")
                .billed();

        assertThat(billed.invoices().get(0).period()).hasToString("2021-03-01 to 2021-04-01");
        // 10.50 + 47 × 0.67642 − 47 × 0.00573
        assertThat(billed.totals()).containsExactly("2021-03-A1-SV 42.02");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # prior, current, dials, multiplier, therm factor, therms
            6664, 6707,  ,  1, 0.9720, 41.796
            6707, 6707,  ,  1, 1.0510, 0
            6707, 6707, 4,  1, 1.0510, 0
            # 10,000 + 58 − 9,990 = 68
            9990,   58, 4,  1, 1.0510, 71.468
            # 1.0345 rounds up
               0,    1,  ,  1, 1.0345, 1.035
             100,  112, 5, 10, 1.0297, 123.564
            """)
    void readsBecomeTherms(
            BigDecimal prior,
            BigDecimal current,
            Integer dials,
            BigDecimal multiplier,
            BigDecimal factor,
            String used) {
        assertThat(new Usage.Reads(prior, current, dials, multiplier, factor).therms())
                .isEqualTo(therms(used));
    }
}
