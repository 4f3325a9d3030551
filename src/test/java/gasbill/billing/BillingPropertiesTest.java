package gasbill.billing;

import static gasbill.billing.value.Money.dollars;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.deferral.Accrual;
import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.invoice.Line;
import gasbill.billing.journal.Posting;
import gasbill.billing.reference.LedgerAccount;
import gasbill.billing.tariff.RiderRate;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.Money;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

/** What must hold of any bill. */
class BillingPropertiesTest {
    private static final String SEED = "20210116";

    @Provide
    Arbitrary<String> schedules() {
        return Arbitraries.of("410", "420", "424", "425", "439", "440", "444", "456", "116", "122", "132");
    }

    @Property(seed = SEED, tries = 200)
    void eachLineIsItsOwnArithmeticAndTheLinesSumToTheTotal(
            @ForAll("schedules") String schedule,
            @ForAll @IntRange(max = 300_000_000) int thousandths,
            @ForAll @IntRange(min = 1, max = 70) int days) {
        Office office = taxedOffice();
        office.market.rider("477", schedule, "2021-03-20", "1.7", RiderRate.Unit.PERCENT);
        String used = BigDecimal.valueOf(thousandths, 3).toPlainString();

        Invoice invoice = office.customer(schedule)
                .uses(daysBeforeApril(days), "2021-04-01", used)
                .billed()
                .invoices()
                .get(0);

        BigDecimal sum = BigDecimal.ZERO;
        for (Line line : invoice.lines()) {
            BigDecimal dividend = line.quantity()
                    .dividend()
                    .multiply(line.rate())
                    .multiply(line.share().dividend());
            BigDecimal divisor = line.quantity().divisor().multiply(line.share().divisor());
            sum = sum.add(dividend.divide(divisor, 2, RoundingMode.HALF_UP));
        }
        assertThat(invoice.total().toDecimal()).isEqualByComparingTo(sum);
        assertThat(invoice.lines().stream()
                        .filter(line -> line.kind() == ChargeKind.BASE)
                        .map(Line::billedQuantity)
                        .reduce(Fraction.ZERO, Fraction::plus)
                        .round(9))
                .isEqualByComparingTo(used);
    }

    @Property(seed = SEED, tries = 200)
    void baseNeverFallsAsThermsRise(
            @ForAll("schedules") String schedule,
            @ForAll @IntRange(max = 300_000) int used,
            @ForAll @IntRange(max = 1000) int more,
            @ForAll @IntRange(min = 1, max = 70) int days) {
        Function<Integer, Money> base = quantity -> dollars(new Office("2021-03")
                .customer(schedule)
                .uses(daysBeforeApril(days), "2021-04-01", quantity.toString())
                .billed()
                .amount("base"));

        assertThat(base.apply(used + more)).isGreaterThanOrEqualTo(base.apply(used));
    }

    @Property(seed = SEED, tries = 40)
    void aCorrectedMonthEndsAsIfItHadBeenRight(
            @ForAll("schedules") String schedule,
            @ForAll @Size(5) List<@IntRange(max = 40_000) Integer> used,
            @ForAll @IntRange(max = 2) int wrongMonth,
            @ForAll @IntRange(max = 40_000) int misread,
            @ForAll @IntRange(max = 40_000) int misreadAgain) {
        Office right = taxedOffice();
        Office corrected = taxedOffice();
        Customer asRight = nearYearEnd(right, schedule);
        Customer asCorrected = nearYearEnd(corrected, schedule);
        YearMonth restated = right.month().plusMonths(wrongMonth);

        for (int n = 0; n < used.size(); n++) {
            if (n > 0) {
                right.nextMonth();
                corrected.nextMonth();
            }
            asRight.nominatesAndUses("20000", used.get(n).toString());
            asCorrected.nominatesAndUses("20000", String.valueOf(n == wrongMonth ? misread : used.get(n)));
            if (n >= 3) {
                String quantity = String.valueOf(n == 3 ? misreadAgain : used.get(wrongMonth));
                asCorrected
                        .corrects(restated.toString(), quantity)
                        .day(restated.atDay(1).toString(), "20000", quantity);
            }
        }

        assertThat(asCorrected.billed().invoices())
                .startsWith(asRight.billed().invoices().get(0));
        assertThat(asCorrected.billed().amountDue()).isEqualTo(asRight.billed().amountDue());
        assertThat(asCorrected.billed().bill().rated().carriedForward())
                .isEqualTo(asRight.billed().bill().rated().carriedForward());
        assertThat(corrected.accruals().stream().map(Accrual::closing).toList())
                .isEqualTo(right.accruals().stream().map(Accrual::closing).toList());
    }

    /** A negative figure stands for a month in which the account is held. */
    @Property(seed = SEED, tries = 40)
    void theJournalBalancesAndItsReceivablesAreWhatAccountsOwe(
            @ForAll("schedules") String schedule,
            @ForAll @Size(4) List<@IntRange(min = -5000, max = 40_000) Integer> used,
            @ForAll @IntRange(min = -500, max = 5000) int paid) {
        Office office = taxedOffice();
        Customer customer = nearYearEnd(office, schedule).openingBalance("123.45");
        Money receivables = Money.ZERO;

        for (int quantity : used) {
            (quantity < 0 ? customer : customer.nominatesAndUses("20000", String.valueOf(quantity)))
                    .pays(paid + ".01")
                    .isCharged("7.00");
            List<Posting> journal = office.journal();
            receivables = receivables.plus(Money.sum(
                    journal, side -> side.account() == LedgerAccount.RECEIVABLES ? side.amount() : Money.ZERO));

            assertThat(Money.sum(journal, Posting::debit)).isEqualTo(Money.sum(journal, Posting::credit));
            assertThat(receivables).hasToString(customer.billed().amountDue());
            office.nextMonth();
        }
    }

    private static Office taxedOffice() {
        var office = new Office("2021-03");
        office.market
                .tax("OR", "2020-01-01", "5.666")
                .tax("OR", "2021-05-15", "7")
                .tax("WA", "2020-01-01", "6.38");
        for (int month = 3; month <= 7; month++) {
            office.market
                    .baseline("1", "2021-0" + month, "56.1858", "4.6", "1581.75")
                    .baseline("2", "2021-0" + month, "871.5923", "6.1", "-1756.66");
        }
        return office;
    }

    /** Its contract year ends in May. */
    private static Customer nearYearEnd(Office office, String schedule) {
        return office.customer(schedule).since("2020-06-01").history("2020-06", "2021-02", "100", "2700.00");
    }

    private static String daysBeforeApril(int days) {
        return LocalDate.of(2021, 4, 1).minusDays(days).toString();
    }
}
