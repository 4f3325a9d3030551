package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Charge;
import gasbill.billing.value.FeeTerms;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FeesAndExemptionsTest {
    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410").uses("100");

    @BeforeEach
    void taxTheTown() {
        office.market.taxFile("OR,Mill Town,2020-01-01,3,FRANCHISE,,,,,,", "OR,*,2020-01-01,1,CAT,,,charges+other,,,");
    }

    @Test
    void anUntaxedFeeIsInNoTaxEvenOneThatNamesOtherCharges() {
        Billed march = home.with(fee("25", true, "")).billed();

        // 3% and 1% of 77.57.
        assertThat(march.amount("tax_FRANCHISE")).isEqualTo("2.33");
        assertThat(march.amount("tax_CAT")).isEqualTo("0.78");
    }

    @Test
    void aFeeAndARiderPostToTheirOwnAccountsAndSoDoTheirCredits() {
        office.market.utility("ledger: {rider_475: 242}");
        home.with(fee("25", true, "488.1")).isCharged("10");

        assertThat(postedTo("488.1")).isEqualTo("-25.00");
        assertThat(postedTo("488")).isEqualTo("-10.00");
        assertThat(postedTo("242")).isEqualTo("0.57");
        office.nextMonth();
        home.corrects("2021-03", "50").uses("0");
        assertThat(postedTo("488.1")).isEqualTo("0.00");
        assertThat(postedTo("242")).isEqualTo("-0.28");
    }

    @ParameterizedTest
    @ValueSource(strings = {"FRANCHISE", "TAX_FRANCHISE"})
    void anExemptionMayNameItsTaxes(String code) {
        assertThat(home.exemptFrom(code).billed().total()).isEqualTo("78.35");
    }

    @Test
    void aCodeThatNoTaxHasHoldsTheAccount() {
        assertThat(home.exemptFrom("FRANCHIZE").billed().exception("bad_yes_or_no"))
                .contains("FRANCHIZE", "taxes.csv");
    }

    private String postedTo(String number) {
        return Money.sum(
                        office.journal(), posting -> posting.glAccount().equals(number) ? posting.amount() : Money.ZERO)
                .toString();
    }

    private static Charge fee(String amount, boolean untaxed, String account) {
        return new Charge(
                "Returned check", Money.dollars(amount), new FeeTerms(untaxed, account), Origin.of("charges.csv"));
    }
}
