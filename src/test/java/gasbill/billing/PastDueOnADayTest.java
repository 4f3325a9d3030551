package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Adjustment;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.ledger.Mailing;
import gasbill.billing.ledger.Receivable;
import gasbill.billing.notice.Arrears;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each bill is 77.57, dated the 1st and due the 21st, from April on. */
class PastDueOnADayTest {
    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410");
    private final List<Arrears.Mailed> newestFirst = new ArrayList<>();

    @Test
    void aPaymentAndItsReturnCountFromTheirOwnDates() {
        bill();
        home.paysOn("2021-04-23", "30").paysOn("2021-04-25", "-30");

        assertThat(Stream.of("2021-04-21", "2021-04-22", "2021-04-23", "2021-04-25")
                        .map(this::pastDueOn))
                .containsExactly("0.00", "77.57", "47.57", "77.57");
    }

    @Test
    void aCreditCountsAndADepositThatNoStatementHasAskedForDoesNot() {
        bill();
        home.adjusted(Adjustment.Kind.WAIVER, "7.57").adjusted(Adjustment.Kind.DEPOSIT, "200");

        assertThat(pastDueOn("2021-04-22")).isEqualTo("70.00");
    }

    @Test
    void anAccountThatHasHadNoStatementNeedsNoLook() {
        assertThat(Arrears.mayExist(Receivable.opened(office.month()), LocalDate.parse("2021-04-22")))
                .isFalse();
    }

    @Test
    void anAccountNeedsALookOnlyWhileSomethingThatHasFallenDueIsUnpaid() {
        home.uses("100");
        assertThat(needsALookOn("2021-04-21")).isFalse();
        assertThat(needsALookOn("2021-04-22")).isTrue();

        home.paysOn("2021-04-23", "77.57");
        assertThat(needsALookOn("2021-04-22")).isTrue();
        assertThat(needsALookOn("2021-04-23")).isFalse();
    }

    /** March's bill was past due on April 25, though the statement of May 1 shows it as paid. */
    @Test
    void aDayBeforeTheLastStatementNeedsALook() {
        bill();
        home.uses("100").paysOn("2021-04-28", "77.57");

        assertThat(needsALookOn("2021-04-25")).isTrue();
        assertThat(needsALookOn("2021-05-02")).isFalse();
    }

    @Test
    void earlierStatementsAreReadUntilOneIsFoundPaid() {
        bill();
        home.pays("77.57");
        bill();

        assertThat(areEnough(1, "2021-05-25", null)).isFalse();
        assertThat(areEnough(2, "2021-05-25", null)).isTrue();
    }

    /** Only the statement that was due on June 21 is unpaid. */
    @Test
    void earlierStatementsAreReadBackToTheLastNoticeUnlessAllIsPaid() {
        bill();
        home.pays("77.57");
        bill();
        home.pays("77.57");
        bill();
        LocalDate notice = LocalDate.parse("2021-04-26");

        assertThat(areEnough(2, "2021-06-25", notice)).isFalse();
        assertThat(areEnough(3, "2021-06-25", notice)).isTrue();

        home.pays("77.57");
        assertThat(areEnough(1, "2021-06-25", notice)).isTrue();
    }

    private void bill() {
        newestFirst.add(
                0, new Arrears.Mailed(home.uses("100").billed().account().statement(), Mailing.IN_TIME));
        office.nextMonth();
    }

    private boolean needsALookOn(String day) {
        return Arrears.mayExist(home.billed().account().ledger().closing(), LocalDate.parse(day));
    }

    private boolean areEnough(int statements, String day, LocalDate lastNotice) {
        return arrears(statements).reachesBackFor(LocalDate.parse(day), lastNotice);
    }

    private String pastDueOn(String day) {
        return arrears(newestFirst.size()).pastDueOn(LocalDate.parse(day)).toString();
    }

    private Arrears arrears(int statements) {
        return new Arrears(newestFirst.subList(0, statements), home.input().all(LedgerEntry.class));
    }
}
