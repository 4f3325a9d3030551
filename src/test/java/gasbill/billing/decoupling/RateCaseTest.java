package gasbill.billing.deferral;

import static gasbill.billing.value.Money.dollars;
import static gasbill.billing.value.Therms.therms;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.time.Month;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RateCaseTest {
    @Test
    void aMonthIsAllowedItsShareOfTheDecoupledRevenueForEachCustomer() {
        Map<Month, Therms> year = new EnumMap<>(Month.class);
        Stream.of(Month.values()).forEach(month -> year.put(month, therms(month == Month.JANUARY ? "400" : "100")));
        var group = new RateCase(
                "2",
                List.of(
                        new RateCase.Revenue("420", dollars("9000"), dollars("2000"), new BigDecimal("5.5")),
                        new RateCase.Revenue("424", dollars("3500"), dollars("500"), new BigDecimal("1.5"))),
                year);

        // $10,000 over 7 customers, of which January has 400 therms in 1,500.
        assertThat(group.allowedInAYear().round(4)).isEqualTo("1428.5714");
        assertThat(group.allowedIn(Month.JANUARY).round(8)).isEqualTo("380.95238095");
    }
}
