package gasbill.home;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Today is June 30, and 90 days before it is April 1. */
class MailingDateTest {
    private static final LocalDate TODAY = LocalDate.of(2021, 6, 30);

    @ParameterizedTest
    @CsvSource(textBlock = """
            # given, as of, bill date, mailed
            2021-01-05, 2021-06-29, 2021-06-28, 2021-01-05
                      , 2021-06-29, 2021-06-28, 2021-06-30
                      , 2021-07-02, 2021-06-28, 2021-07-02
                      , 2021-04-01, 2021-03-05, 2021-06-30
                      , 2021-03-31, 2021-03-05, 2021-03-31
                      ,           , 2021-04-01, 2021-06-30
                      ,           , 2021-03-31, 2021-03-31
                      ,           , 2021-07-01, 2021-06-30
            """)
    void mailLeavesTodayUnlessTheWorkIsAheadOrLongPast(
            LocalDate given, LocalDate asOf, LocalDate billDate, LocalDate mailed) {
        assertThat(new MailingDate(given, asOf, TODAY).of(billDate)).isEqualTo(mailed);
    }

    @Test
    void aDayOverAWeekAheadMustBeGiven() {
        new MailingDate(null, TODAY.plusDays(7), TODAY).requireLikely();
        new MailingDate(TODAY.plusDays(8), TODAY.plusDays(8), TODAY).requireLikely();

        assertThatThrownBy(new MailingDate(null, TODAY.plusDays(8), TODAY)::requireLikely)
                .hasMessageContaining("2021-07-08")
                .hasMessageContaining("--date");
    }
}
