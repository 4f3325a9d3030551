package gasbill.output.statement;

import static gasbill.billing.value.Money.dollars;
import static gasbill.output.statement.PrintedPages.text;
import static gasbill.output.statement.SampleBills.MARCH;
import static gasbill.output.statement.SampleBills.ROW;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Adjustment;
import gasbill.billing.account.HistoryRow;
import gasbill.billing.result.LevelPlan;
import gasbill.billing.result.PlanEstimate;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a statement says of the account's money. The sample home's new charges are $61.22. */
class AccountSectionTest {

    private final SampleBills home = SampleBills.home();

    @Test
    void aPastDueHomeIsToldWhatIsLateAndWhatThatCosts() {
        assertThat(text(home.unpaid()))
                .containsSubsequence(
                        "Amount due $123.64",
                        "$61.20 of the amount due is past due",
                        "Late payment charge $61.20 2% $1.22",
                        "Total new charges $62.44",
                        "A late charge of 2% is added",
                        "amount of $50.00 or more");
    }

    @Test
    void aHomeThatPaidIsToldOfNothingPastDue() {
        assertThat(text(home)).doesNotContain("past due", "Adjustments", "Level plan");
    }

    @Test
    void eachAdjustmentIsGivenInWords() {
        home.payments.add(new Adjustment(
                "J1", MARCH.atDay(20), Adjustment.Kind.TRANSFER, dollars("30"), "1000002", true, "Moved house", ROW));
        home.payments.add(
                new Adjustment("J2", MARCH.atDay(21), Adjustment.Kind.WAIVER, dollars("1.50"), "", false, "", ROW));

        assertThat(text(home))
                .contains("Adjustments $28.50", "Amount due $89.72")
                .contains(
                        "Balance moved from account 1000002 on March 20, 2021: $30.00 (Moved house); Late charge forgiven on March 21, 2021: -$1.50.");
    }

    @Test
    void aPlanGivesItsAmountTheRealChargesTheDeferredBalanceAndANewAmount() {
        home.plan = new LevelPlan(
                MARCH.minusMonths(3), dollars("50"), null, new PlanEstimate(MARCH, List.of(), dollars("720")));

        assertThat(text(home))
                .contains(
                        "Amount due $50.00",
                        "Deferred by level plan -$11.22",
                        "Level plan: $50.00 a month",
                        "real charges of $61.22",
                        "deferred balance is now $11.22",
                        "your plan amount is $60.00");
    }

    @Test
    void theEndOfAPlanIsExplained() {
        home.lastDeferred = dollars("11.22");

        assertThat(text(home)).contains("Your level plan has ended, so the amount due includes the $11.22");
    }

    @Test
    void aHomeWithAllOfThemAndARateChangeTakesOnePage() {
        SampleBills busy = SampleBills.rateChange().unpaid();
        busy.plan = new LevelPlan(MARCH, dollars("50"), null, null);
        busy.payments.add(
                new Adjustment("J2", MARCH.atDay(21), Adjustment.Kind.WAIVER, dollars("1.50"), "", false, "", ROW));

        assertThat(PrintedPages.pages(PrintedPages.RENDERER.render(busy.statement())))
                .isOne();
    }

    @Test
    void aCrowdedPageGivesTheUseInWholeSentencesWithOrWithoutHistory() {
        SampleBills busy = SampleBills.rateChange().unpaid();
        busy.plan = new LevelPlan(MARCH, dollars("50"), null, null);
        assertThat(text(busy)).contains("about 1.5 a day. February 2021: 62 therms. March 2020: 51 therms. Meter");

        busy.rows.removeIf(HistoryRow.class::isInstance);
        assertThat(text(busy)).contains("You used 47 therms in 31 days, about 1.5 a day. Meter");
    }
}
