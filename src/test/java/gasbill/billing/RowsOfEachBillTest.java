package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.GasDay;
import gasbill.billing.account.Usage;
import gasbill.billing.result.Restatement;
import gasbill.billing.result.SecondBill;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Origin;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Which of a month's rows each of its bills was made from. */
class RowsOfEachBillTest {
    private static final SecondBill FROM_MARCH_2 =
            new SecondBill(LocalDate.of(2021, 3, 2), LocalDate.of(2021, 3, 23), List.of());

    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410");

    @Test
    void eachBilledReadCitesItsOwnRow() {
        home.with(read("M1", "2021-02-15", "2021-03-01", 0, 20, 2))
                .with(read("M1", "2021-03-01", "2021-03-15", 20, 50, 3))
                .with(read("M2", "2021-02-15", "2021-03-15", 0, 40, 4));

        assertThat(citedRows()).containsExactlyInAnyOrder("20 on line 2", "30 on line 3", "40 on line 4");
    }

    @Test
    void aRowWithNoDaysIsNotTakenForTheOneThatEndsOnItsDate() {
        home.with(read("M1", "2021-03-15", "2021-03-15", 50, 50, 2))
                .with(read("M1", "2021-02-15", "2021-03-15", 0, 50, 3));

        assertThat(citedRows()).contains("50 on line 3");
    }

    @Test
    void aReadThatOnlyOpensAMeterIsNoPartOfTheBill() {
        home.with(read("M1", "2021-02-15", "2021-03-15", 0, 50, 2)).with(Rows.present("M2", "2021-03-15", 700));

        assertThat(citedRows()).containsExactly("50 on line 2");
    }

    @Test
    void aRowThatRunsPastTheFirstBillIsTheSecondsOnlyIfAnotherMeterEndedThatBill() {
        Usage early = Rows.read("M1", "2021-03-01", "2021-03-22", 50, 90);

        assertThat(FROM_MARCH_2.readsIn(List.of(Rows.read("M2", "2021-02-01", "2021-03-02", 0, 50), early)))
                .containsExactly(early);
        assertThat(FROM_MARCH_2.readsIn(List.of(Rows.read("M2", "2021-02-01", "2021-03-01", 0, 50), early)))
                .isEmpty();
    }

    @Test
    void aSecondBillHasTheGasDaysOfItsOwnReads() {
        home.uses("2021-02-28", "2021-03-02", "50").uses("2021-03-02", "2021-03-04", "10");

        assertThat(Lists.only(GasDay.class, FROM_MARCH_2.rowsIn(home.input())))
                .extracting(day -> day.day().toString())
                .containsExactly("2021-03-02", "2021-03-03");
    }

    /** A stored bill keeps no line numbers, so they come from the rows as given. */
    private List<String> citedRows() {
        var month = new Restatement(
                office.month(), "", home.input(), home.billed().bill().rated());
        return Lists.map(
                month.billedUsage(false),
                row -> row.therms() + " on line " + row.origin().line());
    }

    private static Usage read(String meter, String from, String to, int prior, int current, int line) {
        return Rows.read(meter, from, to, prior, current).at(new Origin("usage.csv", line));
    }
}
