package gasbill.billing;

import static gasbill.billing.value.Money.dollars;
import static gasbill.billing.value.Therms.therms;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Program;
import gasbill.billing.journal.UnbilledFigures;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Money;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A home that uses 2 therms a day and is read on the 15th. March's 17 days cost 5.95 + 23.00 − 0.19, and April's 16 cost 5.60 + 21.65 − 0.18. */
class UnbilledRevenueTest {

    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410").uses("2021-02-15", "2021-03-15", "56");

    @BeforeEach
    void accrue() {
        office.market.settings("accrue-unbilled: true").tax("OR", "2020-01-01", "3");
    }

    @Test
    void theAccrualIsReversedNextMonthAndSetBesideWhatWasBilled() {
        assertThat(accrued()).isEqualTo(dollars("28.76"));
        office.nextMonth();
        home.uses("2021-03-15", "2021-04-15", "62");
        UnbilledFigures april = UnbilledFigures.total(office.totals());

        assertThat(april.gas().in(GasUnit.THERM)).isEqualTo(therms("32"));
        assertThat(accrued()).isEqualTo(dollars("-1.69"));
        // 17 of the 31 days of 10.50 + 41.94 − 0.36.
        assertThat(april.billed()).isEqualTo(dollars("28.56"));
        assertThat(april.difference()).isEqualTo(dollars("-0.20"));
    }

    @Test
    void aHeldAccountAccruesFromItsLastRead() {
        office.nextMonth();
        UnbilledFigures april = UnbilledFigures.total(office.totals());

        assertThat(april.gas().in(GasUnit.THERM)).isEqualTo(therms("94"));
        assertThat(april.stillUnbilled()).isEqualTo(dollars("28.76"));
    }

    @Test
    void aDiscountComesOffAndTheDaysEndWithTheService() {
        home.joins(Program.Kind.DISCOUNT, "2021-01", null, "20");
        assertThat(accrued()).isEqualTo(dollars("23.01"));

        home.until("2021-03-20");
        assertThat(UnbilledFigures.total(office.totals()).gas().in(GasUnit.THERM))
                .isEqualTo(therms("10"));
        home.until("2021-03-15");
        assertThat(UnbilledFigures.of(office.totals())).isEmpty();
    }

    @Test
    void turningItOffStillReversesTheLastAccrual() {
        office.nextMonth();
        office.market.settings("");

        assertThat(accrued()).isEqualTo(dollars("-28.76"));
    }

    @Test
    void decouplingCountsTheChangeInUnbilledBaseOnlyIfAsked() {
        office.market.baseline("1", "2021-03", "60", "0", "0").baseline("1", "2021-04", "60", "0", "0");
        assertThat(office.accruals().get(0).billed().actual()).isEqualTo(dollars("37.88"));

        office.market.settings("accrue-unbilled: true, decoupling-counts-unbilled: true");
        assertThat(office.accruals().get(0).billed().actual()).isEqualTo(dollars("60.88"));
        office.nextMonth();
        home.uses("2021-03-15", "2021-04-15", "62");
        // 41.94 billed, and 21.65 less 23.00.
        assertThat(office.accruals().get(0).billed().actual()).isEqualTo(dollars("40.59"));
    }

    @Test
    void daysThatHaveNoRateAreFlaggedAndNeverGuessed() {
        office.market.tariff(
                "{schedule: '410', versions: [{effective: 2021-03-20, blocks: [{rate: 1}], riders: [NEW]}]}");

        assertThat(home.billed().flag("not_accrued")).contains("Rider NEW");
        assertThat(accrued()).isEqualTo(Money.ZERO);
    }

    /** 300 therms a day for 17 days, of which the first 100 a day are bought. */
    @Test
    void salesGasAccruesOnItsOwnSchedule() {
        office.customer("425").buysDaily("100", "420").uses("2021-02-15", "2021-03-15", "8400");

        assertThat(UnbilledFigures.of(office.totals()))
                .extracting(row -> row.schedule() + ": " + row.accounts() + ", "
                        + row.gas().inWords())
                .containsExactly("410: 1, 34 therms", "420: 1, 1,700 therms", "425: 1, 3,400 therms");
    }

    @Test
    void eachMeterAccruesItsCustomerCharge() {
        home.clearMonth().reads("M1", 0, 28).reads("M2", 0, 28);

        assertThat(accrued()).isEqualTo(dollars("34.71"));
    }

    @Test
    void whatWasBilledLeavesOutFeesCorrectionsAndAccountsThatAreStillUnbilled() {
        office.market.lateCharge("2020-01-01", "2", "0");
        office.customer("410").uses("2021-02-15", "2021-03-15", "56");
        office.nextMonth();
        home.uses("2021-03-15", "2021-04-15", "62")
                .isCharged("25.00")
                .corrects("2021-03", Rows.period("2021-02-15", "2021-03-15"), "50");
        UnbilledFigures april = UnbilledFigures.total(office.totals());

        assertThat(List.of(april.reversed(), april.billed(), april.stillUnbilled(), april.difference()))
                .containsExactly(dollars("57.52"), dollars("28.56"), dollars("28.76"), dollars("-0.20"));
    }

    private Money accrued() {
        return Money.sum(office.journal(), side -> side.glAccount().equals("173") ? side.amount() : Money.ZERO);
    }

    @ParameterizedTest
    @CsvSource({"2021-03-17, 5.25", "2021-02-20, 14.00", "2019-05-01, 10.85"})
    void anAccountWithNoBillOnRecordAccruesItsCustomerChargeAlone(String start, String revenue) {
        Office first = new Office("2021-03");
        first.market.settings("accrue-unbilled: true");

        assertThat(first.customer("410")
                        .since(start)
                        .billed()
                        .account()
                        .unbilled()
                        .accrued())
                .singleElement()
                .satisfies(gas -> assertThat(gas.revenue() + " " + gas.therms()).isEqualTo(revenue + " 0"));
    }
}
