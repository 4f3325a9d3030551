package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Charge;
import gasbill.billing.account.Program;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ChangesAfterIssueTest {

    static Stream<Arguments> changes() {
        return Stream.of(
                change((office, home) -> home.named("Bo Other"), "Its name and address was"),
                change(
                        (office, home) -> home.openingBalance("5.00"),
                        "Its opening balance was $0.00, and is now $5.00"),
                change(
                        (office, home) -> office.billOn("2021-04-02"),
                        "Its bill date was 2021-04-01, and is now 2021-04-02"),
                change(
                        (office, home) -> office.market.settings("due-days: 25"),
                        "Its due date was 2021-04-21, and is now 2021-04-26"),
                change(
                        (office, home) -> home.joins(Program.Kind.LEVEL_PLAN, "2021-03", null, "60.00"),
                        "Its plan amount was none, and is now $60.00"),
                change(
                        (office, home) -> home.joins(Program.Kind.AUTOPAY, "2021-03", null, null),
                        "was left to the customer, and is now by autopay"),
                change(
                        (office, home) -> home.until("2021-03-20"),
                        "Its end of service was not inside its period, and is now 2021-03-20"),
                change((office, home) -> home.without(Charge.class), "credit the withdrawn charge"),
                change((office, home) -> office.market.tax("OR", "2020-01-01", "3"), "reprice the bill"));
    }

    @ParameterizedTest
    @MethodSource("changes")
    void theFlagSaysWhatTheCustomerWouldNowBeTold(BiConsumer<Office, Customer> change, String words) {
        Office office = new Office("2021-03");
        Customer home = office.customer("410").uses("50").isCharged("10.00");
        office.issue();

        change.accept(office, home);

        assertThat(home.billed().flag("changed_after_issue")).contains(words);
        assertThat(home.billed().total()).isEqualTo("54.03");
    }

    @Test
    void theBillsOwnFlagsStandBesideTheChange() {
        Office office = new Office("2021-03");
        Customer home = office.customer("410").uses("0");
        office.issue();

        assertThat(home.named("Bo Other").billed().flags()).containsExactly("zero_use", "changed_after_issue");
    }

    private static Arguments change(BiConsumer<Office, Customer> change, String words) {
        return Arguments.of(change, words);
    }
}
