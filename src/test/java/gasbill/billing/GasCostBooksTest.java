package gasbill.billing;

import static gasbill.billing.value.Money.dollars;
import static gasbill.billing.value.Therms.therms;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.deferral.GasCostAccounts;
import gasbill.billing.deferral.GasCostEntry;
import gasbill.billing.deferral.GasCostFiling;
import gasbill.billing.reference.GasCost;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each state's gas cost account as gas-costs.csv changes. Nothing is billed and no interest runs. */
class GasCostBooksTest {
    private static final YearMonth MARCH = YearMonth.of(2021, 3);
    private static final GasCostEntry.Billed NOTHING = new GasCostEntry.Billed(Money.ZERO, Money.ZERO, Money.ZERO);

    private final Map<ReferenceData.StateMonth, GasCost> file = new HashMap<>();
    private final List<GasCostEntry> booked = new ArrayList<>();
    private final GasCostAccounts accounts = new GasCostAccounts(file, booked);

    @Test
    void aStateHasNoAccountBeforeItsFirstRow() {
        row("OR", "2021-03", "80", null);
        row("WA", "2021-04", "50", null);

        assertThat(book("2021-03")).containsExactly("OR 80.00");
    }

    @Test
    void eachStateCarriesItsOwnBalance() {
        row("OR", "2021-03", "80", "1000");
        row("WA", "2021-03", "50", null);
        book("2021-03");
        row("OR", "2021-04", "8", null);
        row("WA", "2021-04", "5", null);

        assertThat(book("2021-04")).containsExactly("OR 1088.00", "WA 55.00");
    }

    @Test
    void oneStatesLateCostDoesNotBookAnothersTwice() {
        row("OR", "2021-03", "80", null);
        row("WA", "2021-03", null, null);
        book("2021-03");
        row("WA", "2021-03", "50", null);
        row("OR", "2021-04", "8", null);
        row("WA", "2021-04", "5", null);

        assertThat(book("2021-04")).containsExactly("OR 88.00", "WA 55.00");
        assertThat(accounts.warnings()).isEmpty();
    }

    @Test
    void aMonthWhoseCostIsStillUnknownIsPassedOverAndWarnedOf() {
        row("OR", "2021-03", null, null);
        book("2021-03");
        row("OR", "2021-04", "8", null);

        assertThat(book("2021-04")).containsExactly("OR 8.00");
        assertThat(accounts.warnings()).singleElement().asString().contains("no actual_cost for OR in 2021-03");
    }

    @Test
    void openBooksFollowAChangedRowAndKeepTheEntryOfADroppedOne() {
        row("OR", "2021-03", "80", null);
        row("WA", "2021-03", "50", null);
        List<GasCostEntry> stood = accounts.accrue(MARCH, (state, month) -> NOTHING);
        file.clear();
        row("OR", "2021-03", "90", null);

        assertThat(closings(accounts.revise(MARCH, stood, (state, month) -> NOTHING)))
                .containsExactly("OR 90.00", "WA 50.00");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2021-03", "2021-04"})
    void anOpeningBalanceThatComesTooLateIsWarnedOf(String month) {
        row("OR", "2021-03", "80", null);
        book("2021-03");
        row("OR", month, "80", "1000");

        assertThat(accounts.warnings())
                .singleElement()
                .asString()
                .startsWith("gas-costs.csv, line 2: opening_balance is not used")
                .contains("OR opened in 2021-03 without one");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # March's opening balance, then a later row's month and opening balance
                , 2021-04, 0
            # April's row only repeats what March closed at.
                , 2021-04, 80
            # The account has its opening balance.
            1000, 2021-04, 500
            # So late a row is not meant to open the account.
                , 2021-05, 500
            """)
    void anOpeningBalanceThatLosesNothingIsNotWarnedOf(String first, String month, String later) {
        row("OR", "2021-03", "80", first);
        book("2021-03");
        row("OR", "2021-04", "80", null);
        book("2021-04");
        row("OR", month, "80", later);

        assertThat(accounts.warnings()).isEmpty();
    }

    @Test
    void theFilingGivesBothRatesToFiveDecimalsAndCarriesWhatRoundingLeaves() {
        var filing = new GasCostFiling("OR", dollars("1000000"), dollars("-20000"), therms("3000000"));

        assertThat(filing.costRate()).hasToString("0.33333");
        assertThat(filing.adjustmentRate()).hasToString("-0.00667");
        // That rate gives back 20,010.
        assertThat(filing.carriedOver()).hasToString("10.00");
    }

    private void row(String state, String month, String actual, String opening) {
        file.put(
                new ReferenceData.StateMonth(state, YearMonth.parse(month)),
                new GasCost(
                        actual == null ? null : dollars(actual),
                        BigDecimal.ZERO,
                        opening == null ? null : dollars(opening),
                        new Origin("gas-costs.csv", 2)));
    }

    private List<String> book(String month) {
        List<GasCostEntry> entries = accounts.accrue(YearMonth.parse(month), (state, each) -> NOTHING);
        booked.addAll(entries);
        return closings(entries);
    }

    private static List<String> closings(List<GasCostEntry> entries) {
        return Lists.map(entries, entry -> entry.state() + " " + entry.closing());
    }
}
