package gasbill.billing.value;

import static gasbill.billing.value.Money.dollars;
import static gasbill.billing.value.Therms.therms;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Money, fractions, periods and timelines. */
class ValuesTest {
    private static final LocalDate MARCH = LocalDate.of(2021, 3, 1);

    @ParameterizedTest
    @CsvSource({"1, 200, 0.01", "-1, 200, -0.01", "49, 10000, 0.00", "2, 3, 0.67", "7, 7, 1.00"})
    void halfACentRoundsAwayFromZero(long dividend, long divisor, String amount) {
        assertThat(Fraction.ratio(dividend, divisor).roundToCent()).hasToString(amount);
    }

    @Test
    void aShareOfDaysIsNotRoundedOnTheWay() {
        Fraction whole = Fraction.ratio(1, 3).plus(Fraction.ratio(1, 6)).times(Fraction.ratio(1, 100));

        assertThat(whole.roundToCent()).isEqualTo(dollars("0.01"));
        assertThat(Fraction.ratio(7, 31).plus(Fraction.ratio(3, 31))).hasToString("10/31");
        assertThat(therms("47.50").exact()).hasToString("47.5");
        assertThatThrownBy(() -> Fraction.ratio(1, 0)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void moneyIsWholeCents() {
        assertThatThrownBy(() -> dollars("0.005")).isInstanceOf(ArithmeticException.class);
        assertThat(dollars("-1.50").abs()).isEqualTo(dollars("1.5")).isLessThan(dollars("1.51"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0|$0.00", "999.5|$999.50", "-1234.5|-$1,234.50", "123456789|$123,456,789.00"})
    void moneyIsShownWithItsThousands(String amount, String shown) {
        assertThat(dollars(amount).display()).isEqualTo(shown);
    }

    @Test
    void numbersAreShownForPeople() {
        assertThat(therms("-123456.7894").display()).isEqualTo("-123,456.789");
        assertThat(therms("1000.00")).hasToString("1000");
        assertThat(Numbers.count(1, "bill")).isEqualTo("1 bill");
        assertThat(Numbers.count(2500, "bill")).isEqualTo("2,500 bills");
        assertThat(Numbers.price(new BigDecimal("-0.005730"))).isEqualTo("-$0.00573");
        assertThat(Numbers.price(BigDecimal.ZERO)).isEqualTo("$0.00");
    }

    @Test
    void aPeriodCoversItsStartAndNotItsEnd() {
        var first = new BillingPeriod(MARCH, MARCH.plusDays(10));
        var next = new BillingPeriod(MARCH.plusDays(10), MARCH.plusDays(20));

        assertThat(first.contains(MARCH)).isTrue();
        assertThat(first.contains(next.start())).isFalse();
        assertThat(first.overlaps(next) || next.overlaps(first)).isFalse();
        assertThat(first.span(next)).isEqualTo(next.span(first)).hasToString("2021-03-01 to 2021-03-21");
        assertThatThrownBy(() -> new BillingPeriod(MARCH, MARCH)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aTimelineLeavesOutTheDaysBeforeItsFirstEntry() {
        Timeline<Integer> days = Timeline.of(List.of(5, 20), MARCH::withDayOfMonth);

        assertThat(days.spans(new BillingPeriod(MARCH, MARCH.plusMonths(1))))
                .extracting(span -> span.period().days())
                .containsExactly(15, 12);
        assertThat(days.precededBy(Timeline.of(List.of(2, 9), MARCH::withDayOfMonth))
                        .values())
                .containsExactly(2, 5, 20);
        assertThat(Timeline.<Integer>empty().precededBy(days)).isEqualTo(days);
    }

    @ParameterizedTest
    @CsvSource({"2.5, +2.5%", "0.0, 0.0%", "-1200.3, '-1,200.3%'"})
    void aChangeShowsItsSignUnlessItIsZero(BigDecimal percent, String text) {
        assertThat(Numbers.signedPercent(percent)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"1E+3, 1000", "1E-7, 0.0000001", "0.000001, 0.000001", "12.50, 12.50"})
    void aNumberInAFileNeverHasAnExponent(BigDecimal number, String text) {
        assertThat(Numbers.plain(number)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"100, 100", "-100, -100", "100000, '100,000'", "-100000, '-100,000'"})
    void aWholeGroupOfDigitsHasNoCommaBeforeIt(long number, String text) {
        assertThat(Numbers.grouped(number)).isEqualTo(text);
    }

    @Test
    void anAmountThatCentsCannotHoldIsRefused() {
        assertThat(dollars("9999999999999999.990").isPositive()).isTrue();
        assertThatThrownBy(() -> dollars("10000000000000000")).isInstanceOf(Money.TooLarge.class);
        assertThatThrownBy(() -> new Money(Long.MAX_VALUE).plus(dollars("0.01")))
                .isInstanceOf(Money.TooLarge.class);
    }

    @Test
    void onlyAFileInAMonthsFolderHasAMonth() {
        YearMonth march = YearMonth.from(MARCH);

        assertThat(Origin.of(march, "usage.csv").folder()).contains(march);
        assertThat(Origin.of("accounts.csv").folder()).isEmpty();
    }
}
