package gasbill.output.statement;

import static gasbill.output.statement.PrintedPages.text;
import static gasbill.output.statement.SampleBills.number;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.invoice.Line;
import gasbill.billing.minimum.MinimumProgress.Measure;
import gasbill.billing.transport.Balancing;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LargeStatementTest {

    private final SampleBills plant = SampleBills.transportation();

    @Test
    void theGasDaysFlowOnToANumberedPage() {
        assertThat(text(plant))
                .containsSubsequence(
                        "Overrun on 2021-03-23 Rule 21 307 therms $1.00000 $307.00",
                        "Page 1 of 2",
                        "Nominated Used",
                        "Mon, Mar 1 3,100 3,000 100",
                        "Tue, Mar 23 3,100 3,500 -400 Overrun, stage 1 $307.00",
                        "Total 96,100 93,500 2,600 $307.00",
                        "Page 2 of 2");
    }

    @Test
    void aTableThatCrossesAPageRepeatsItsHeadings() {
        Line fee = SampleBills.line(ChargeKind.OTHER, "Telemetry", "1", Line.Unit.EACH, "5");
        plant.invoices.set(
                0,
                plant.invoice(
                        Invoice.Kind.OTHER,
                        "456",
                        "0",
                        Stream.generate(() -> fee).limit(90).toArray(Line[]::new)));

        String printed = text(plant);

        assertThat(printed.split("Telemetry \\$5.00", -1)).hasSize(91);
        assertThat(printed)
                .containsSubsequence("Rate Amount Telemetry", "Continued", "Rate Amount Telemetry", "$450.00");
    }

    @Test
    void anImbalanceOutOfToleranceIsANoticeWithItsDeadline() {
        // 5% of 96,100 is 4,805, and 5,600 is 795 more.
        assertThat(text(plant))
                .contains("Imbalance notice enclosed", "3,000 96,100 93,500 5,600 4,805 (5%)")
                .contains("used 5,600 therms less than you nominated, which is 795 therms beyond your tolerance")
                .contains("by May 16, 2021, by nominating less than you use", "$1.00 for each therm");
    }

    @Test
    void anImbalancePastItsDeadlineSaysThatItIsCharged() {
        var imbalance = SampleBills.imbalance("-8000", "-5400", LocalDate.of(2021, 3, 18));
        plant.balancing = new Balancing(plant.balancing.days(), null, imbalance);
        Line charge = SampleBills.line(ChargeKind.IMBALANCE, "Imbalance", "595", Line.Unit.THERM, "1");
        plant.invoices.set(0, plant.invoice(Invoice.Kind.SERVICE, "456", "93500", charge));

        assertThat(text(plant)).contains("The deadline of March 18, 2021 has passed", "nominating more than you use");
    }

    @Test
    void anImbalanceWithinToleranceIsNoNotice() {
        plant.balancing = new Balancing(plant.balancing.days(), null, SampleBills.imbalance("0", "2600", null));

        assertThat(text(plant)).contains("within your tolerance").doesNotContainIgnoringCase("notice");
    }

    @Test
    void aPoolsMemberIsToldWhoAnswersForItsDays() {
        plant.balancing = new Balancing(plant.balancing.days(), "POOL-1", null);

        assertThat(text(plant)).contains("Balanced in pool POOL-1").doesNotContain("Your imbalance");
    }

    @Test
    void anInterruptibleSalesAccountHasAllocations() {
        plant.balancing = new Balancing(plant.balancing.days(), null, null);

        assertThat(text(plant)).contains("Allocated Used").doesNotContain("Nominated");
    }

    @Test
    void aPoolsAgentGetsItsBalancingAndNoMeter() {
        assertThat(text(SampleBills.pool()))
                .contains("Pool POOL-1", "Pool balancing", "Amount due $307.00", "Notice of imbalance")
                .doesNotContain("Meter", "Your gas use");
    }

    @Test
    void aPoolWithNothingToPayIsToldSo() {
        SampleBills pool = SampleBills.pool();
        pool.invoices.set(0, pool.invoice(Invoice.Kind.POOL, "", "0"));

        assertThat(text(pool)).contains("Nothing to charge this month", "$0.00 No payment is due");
    }

    @Test
    void progressSaysWhatAShortfallWouldCost() {
        // 37,500 × 0.27544
        assertThat(text(plant)).contains("212,500 therms of 250,000 therms", "August 2021 bill: $10,329.00");
    }

    @Test
    void aSeasonalMinimumIsInDollars() {
        plant.progress = SampleBills.progress(Measure.SEASON_DOLLARS, "5840.04", "840", null);

        assertThat(text(plant)).contains("Your seasonal minimum", "$840.00 of $5,840.04", "$5,000.04");
    }

    @Test
    void aMinimumThatIsReachedThreatensNothing() {
        plant.progress = SampleBills.progress(Measure.THERMS, "50000", "50000", number("0.11468"));

        assertThat(text(plant)).contains("You have reached the minimum").doesNotContain("to go");
    }

    @Test
    void aFinalBillThreatensNoLaterCharge() {
        plant.serviceEnd = SampleBills.PERIOD.end();

        assertThat(text(plant)).contains("You ended 37,500 therms short.").doesNotContain("will be charged");
    }

    @Test
    void aSwitchIsExplainedInEitherDirection() {
        assertThat(text(SampleBills.switching("456", "Leaving sales", "250000")))
                .contains("Leaving sales Rule 21 0.5% $250,000.00 $1,250.00", "Total new charges $1,311.22")
                .contains("You no longer buy your gas from us", "You are charged $1,250.00")
                .contains("your 40,000 of the 8,000,000 therms");
        assertThat(text(SampleBills.switching("410", "Joining sales", "-250000")))
                .contains("You now buy your gas from us", "You are credited $1,250.00");
    }

    @Test
    void aCorrectionSaysWhatChangedAndWhy() {
        assertThat(text(SampleBills.corrected()))
                .containsSubsequence(
                        "Includes a correction",
                        "Correction to February 2021 Why The meter was misread",
                        "We billed $40.00 for 80 therms. It should have been $31.00 for 62 therms.",
                        "credits you $9.00",
                        "Gas delivered 410 62 therms $0.50000 $31.00",
                        "-$40.00",
                        "Total new charges $52.22");
    }

    @Test
    void aMissedPeriodIsNotSaidToHaveBeenBilled() {
        SampleBills missed = SampleBills.corrected();
        missed.creditsAndRebills.remove(0);

        assertThat(text(missed)).contains("This was not billed at the time").doesNotContain("Credit for");
    }
}
