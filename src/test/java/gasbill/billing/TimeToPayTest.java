package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.issue.TimeToPay;
import gasbill.billing.ledger.Mailing;
import gasbill.billing.ledger.Statement;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A home's statement of April 1 asks for 44.03 by April 21, and its next is dated May 1. */
class TimeToPayTest {
    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410").uses("50");

    @ParameterizedTest
    @CsvSource({"20, 2021-04-06, 2021-04-21", "20, 2021-04-07, 2021-04-27", "10, 2021-04-01, 2021-04-16"})
    void fifteenDaysAreLeftFromMailing(int dueDays, LocalDate mailed, String due) {
        office.market.settings("due-days: " + dueDays);
        Statement statement = home.billed().account().statement();
        assertThat(TimeToPay.dueDateOf(statement, mailed, office.reference(office.month())))
                .isEqualTo(due);
    }

    @ParameterizedTest
    @CsvSource({
        "true, , 44.03, 92.46",
        "true, 2021-04-30, 44.03, 92.46",
        "true, 2021-05-01, 0.00, 88.06",
        "false, , 0.00, 88.06"
    })
    void aStatementFallsDueOnlyIfDeliveredAndOnTheDateThatItShowed(
            boolean delivered, LocalDate movedDue, String pastDue, String amountDue) {
        office.market.lateCharge("2020-01-01", "10", "0");
        office.nextMonth();
        office.mailed(home, new Mailing(delivered, movedDue));
        Billed april = home.uses("50").billed();
        assertThat(april.pastDue()).isEqualTo(pastDue);
        assertThat(april.amountDue()).isEqualTo(amountDue);
    }

    @Test
    void pastDueComesFromTheLastStatementThatWasDelivered() {
        office.nextMonth();
        home.uses("50");
        office.nextMonth();
        office.mailed(home, Mailing.NOT_DELIVERED);
        assertThat(home.uses("50").billed().pastDue()).isEqualTo("44.03");
    }
}
