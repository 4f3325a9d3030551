package gasbill.service.study;

import static gasbill.billing.value.Money.dollars;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.result.Bill;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparedAccountTest {

    @ParameterizedTest
    @CsvSource({
        "BILLED, 5, 5, SAME",
        "BILLED, 5, 6, DIFFERS",
        "BILLED, 5,  , ONLY_OURS",
        "HELD,   0, 0, HELD_HERE",
        "HELD,   0,  , ",
        "      , 0, 0, ONLY_THEIRS"
    })
    void theOutcomeSaysWhoBilledTheAccount(
            Bill.Status status, String ours, String theirs, ComparedAccount.Outcome outcome) {
        assertThat(ComparedAccount.of("7", status, dollars(ours), theirs == null ? null : dollars(theirs))
                        .map(ComparedAccount::outcome)
                        .orElse(null))
                .isEqualTo(outcome);
    }
}
