package gasbill.billing.review;

import static gasbill.billing.value.Money.dollars;
import static gasbill.billing.value.Therms.therms;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import gasbill.billing.account.Account;
import gasbill.billing.account.Address;
import gasbill.billing.account.Metered;
import gasbill.billing.account.Opening;
import gasbill.billing.account.PastBill;
import gasbill.billing.account.PastBills;
import gasbill.billing.reference.Utility.Thresholds;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.tariff.Terms;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Flag;
import gasbill.billing.value.Origin;
import gasbill.input.yaml.TariffFiles;
import gasbill.input.yaml.TariffLoader;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the tariff itself brings about is no reason for a review. */
class ExpectedChangesTest {
    private static final TariffBook BOOK =
            TariffLoader.load(TariffFiles.shipped(), Map.of(), fault -> fail(fault.toString()));
    private static final Origin ROW = Origin.of("usage.csv");

    @ParameterizedTest
    @CsvSource({
        "444, 2021-11, 2022-03, 0",
        "444, 2021-10, 2022-03, 1",
        "444, 2021-11, 2022-04, 1",
        "420, 2021-11, 2022-03, 1"
    })
    void aGapIsFlaggedUnlessItIsASeasonalAccountsWinter(String schedule, YearMonth last, YearMonth month, int gaps) {
        var address = new Address("Orchard", "1 Main Street", "Medford", "OR", "97501");
        var account = new Account(
                address, schedule, LocalDate.of(2015, 1, 1), null, false, Account.Contract.NONE, Opening.NONE, ROW);
        Terms terms = BOOK.schedules().get(schedule).termsOn(month.atDay(1));
        var metered = new Metered(whole(month), therms("5000"), false, ROW);

        assertThat(PeriodChecks.of(
                        metered, account, terms, new PastBills(List.of(bill(last, schedule, "2000"))), month))
                .filteredOn(flag -> flag.code().equals("gap"))
                .hasSize(gaps);
    }

    @ParameterizedTest
    @CsvSource({"424, unusual_amount", "425, ''"})
    void aMuchSmallerBillIsFlaggedUnlessTheScheduleChanged(String schedule, String codes) {
        var past = new PastBills(List.of(bill(YearMonth.of(2021, 3), "424", "2000")));
        PastBill bill = bill(YearMonth.of(2021, 4), schedule, "600");

        List<Flag> flags = new HistoryFlags(Thresholds.DEFAULT, bill, past).of(Terms.NONE, dollars("600"));

        assertThat(String.join(" ", flags.stream().map(Flag::code).toList())).isEqualTo(codes);
    }

    private static PastBill bill(YearMonth month, String schedule, String total) {
        return new PastBill(month, whole(month), schedule, therms("5000"), therms("5000"), null, dollars(total), false);
    }

    private static BillingPeriod whole(YearMonth month) {
        return new BillingPeriod(month.atDay(1), month.plusMonths(1).atDay(1));
    }
}
