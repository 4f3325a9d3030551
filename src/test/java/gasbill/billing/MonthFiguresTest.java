package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Adjustment;
import gasbill.billing.account.Payment;
import gasbill.billing.journal.AgingFigures;
import gasbill.billing.journal.EstimateFigures;
import gasbill.billing.journal.GasTotals;
import gasbill.billing.journal.NotableBalances;
import gasbill.billing.journal.TaxKeys;
import gasbill.billing.journal.Totals;
import gasbill.billing.journal.TotalsBuilder;
import gasbill.billing.journal.UnbilledFigures;
import gasbill.billing.ledger.Aging;
import gasbill.billing.ledger.Balance;
import gasbill.billing.reference.Cycles;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.billing.value.Therms;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a month's totals and bills tell the summary and the job. */
class MonthFiguresTest {
    private final Office office = new Office("2021-03");

    @Test
    void debtsAreCountedByAgeAndTheNotableOnesListed() {
        office.customer("410").openingBalance("100.00").uses("50");
        office.customer("410").until("2021-04-01").uses("100");
        office.customer("410").until("2021-04-01").uses("50").pays("50.00");
        office.customer("410").uses("50").pays("44.03");
        Totals totals = office.totals();

        assertThat(AgingFigures.of(totals))
                .filteredOn(band -> band.accounts() > 0)
                .extracting(band -> band.band() + " " + band.accounts() + " " + band.dollars())
                .containsExactly("CREDIT 1 -5.97", "CURRENT 2 121.60", "DAYS_31_60 1 100.00");
        assertThat(NotableBalances.in(totals))
                .extracting(list -> list.kind() + " " + list.accounts() + " " + list.owed() + " "
                        + Lists.map(list.first(), NotableBalances.Debtor::accountId))
                .containsExactly(
                        "LARGEST 2 221.60 [A1, A2]",
                        "OLDEST 1 100.00 [A1]",
                        "CLOSED 1 77.57 [A2]",
                        "CREDIT 1 -5.97 [A3]");
        assertThat(office.run().values().stream()
                        .flatMap(account -> account.books().aging().stream())
                        .map(Aging::status))
                .containsExactly("active", "closed", "closed");
        assertThat(totals.dollars(Totals.Measure.AGING)).isEqualTo(totals.dollars(Totals.Measure.RECEIVABLES));
    }

    @Test
    void theOldestDebtIsListedFirstThoughAnotherIsLarger() {
        Customer old = office.customer("410").openingBalance("20.00").uses("0");
        office.nextMonth();
        old.uses("0");
        office.customer("410").since("2021-04-01").openingBalance("500.00").uses("0");
        office.nextMonth();
        NotableBalances.Listing oldest = NotableBalances.in(office.totals()).get(1);

        assertThat(oldest.kind().title()).isEqualTo("Oldest debts");
        assertThat(oldest.kind().note()).contains("over 30 days");
        assertThat(oldest.first()).extracting(NotableBalances.Debtor::accountId).containsExactly("A1", "A2");
    }

    @Test
    void onlyTheTenLargestOfSeveralPagesAreKept() {
        var month = new TotalsBuilder(office.market.reference(office.month(), LocalDate.of(2021, 4, 1)));
        for (int n = 1; n <= 12; n++) {
            office.customer("410").uses(Integer.toString(10 * n));
        }
        month.add(office.totals());

        assertThat(NotableBalances.in(month.totals()).get(0).first())
                .hasSize(10)
                .first()
                .extracting(NotableBalances.Debtor::accountId)
                .isEqualTo("A12");
        assertThat(month.totals()).isEqualTo(office.totals());
    }

    @Test
    void flagsAndEstimatesAreCounted() {
        office.market.estimatesMissedReads();
        Customer idle = office.customer("410").uses("50");
        office.customer("410").uses("31");
        office.nextMonth();
        idle.uses("0");
        Totals totals = office.totals();
        EstimateFigures estimates = EstimateFigures.of(totals).get(0);

        assertThat(totals.flags(FlagKind.ZERO_USE)).isOne();
        assertThat(totals.flags(FlagKind.GAP)).isZero();
        assertThat(estimates.bills()).isOne();
        assertThat(estimates.gas().cell(estimates.gas())).isEqualTo("30");
        assertThat(estimates.dollars()).isEqualTo(Money.dollars("30.62"));
    }

    @Test
    void anAccountWhoseOwnRowIsBadStillAccrues() {
        office.market.settings("accrue-unbilled: true");
        Customer home = office.customer("410").uses("2021-02-15", "2021-03-17", "30");
        Customer gone = office.customer("410").uses("2021-02-15", "2021-03-17", "30");
        office.nextMonth();
        home.unlisted().withBadRow();
        gone.unlisted();

        assertThat(UnbilledFigures.total(office.totals()).gas().inWords()).isEqualTo("45 therms");
    }

    @Test
    void aStatementKeepsPaymentsAndAdjustmentsApart() {
        Balance balance = office.customer("410")
                .uses("50")
                .pays("10.00")
                .adjusted(Adjustment.Kind.WRITE_OFF, "4.00")
                .billed()
                .account()
                .balance();

        assertThat(balance.payments()).extracting(Payment::amount).containsExactly(Money.dollars("10.00"));
        assertThat(balance.adjustments()).hasSize(1);
        assertThat(balance.adjusted()).isEqualTo(Money.dollars("-4.00"));
    }

    @Test
    void aPlainCityTaxIsListedByItsCityAndAnyOtherByItsName() {
        office.market.taxFile("OR,Milltown,2020-01-01,1,,,,,,,", "OR,*,2020-01-01,1,,,,,,,");
        office.customer("410").uses("50");

        assertThat(office.totals().by(Totals.Measure.TAX, TaxKeys::shortName))
                .containsOnlyKeys("MILLTOWN, OR", "State tax, OR");
    }

    @Test
    void aCycleIsLackedOnlyWhereThereAreCycles() {
        Cycles cycles = office.market
                .cycle("1", "2021-03-15", "2021-03-16")
                .reference(office.month(), LocalDate.of(2021, 4, 1))
                .cycles();

        assertThat(List.of(
                        cycles.lacks("2"), cycles.lacks("1"), cycles.lacks(""), new Cycles(Map.of(), false).lacks("2")))
                .containsExactly(true, false, false, false);
    }

    @Test
    void aCellNamesItsUnitWhereTheHeadingDoesNot() {
        var therms = new GasTotals(new TreeMap<>(Map.of(GasUnit.THERM, Therms.therms("1.4"))));
        var ccf = new GasTotals(new TreeMap<>(Map.of(GasUnit.CCF, Therms.ZERO)));

        assertThat(List.of(therms.cell(therms), ccf.cell(therms), therms.cell(GasTotals.of(List.of()))))
                .containsExactly("1", "1 therm", "0");
        assertThat(List.of(therms.isZero(), ccf.isZero())).containsExactly(false, true);
    }

    @ParameterizedTest
    @CsvSource({
        "therm, therm, a therm, 7",
        "ccf, ccf, per ccf, 7",
        "mcf, Mcf, per Mcf, 7.4",
        "dth, Dth, per Dth, 7.4",
        "gj, GJ, per GJ, 7.4",
        "m3, m3, per m3, 7"
    })
    void eachUnitHasItsWords(String code, String symbol, String each, String rounded) {
        GasUnit unit = GasUnit.ofCode(code);

        assertThat(List.of(
                        unit.code(),
                        unit.symbol(),
                        unit.each(),
                        unit.rounded(Therms.therms("7.44")).toString()))
                .containsExactly(code, symbol, each, rounded);
    }
}
