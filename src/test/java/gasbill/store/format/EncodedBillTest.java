package gasbill.store.format;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.Bill;
import gasbill.billing.invoice.Line;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import gasbill.output.statement.SampleBills;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EncodedBillTest {
    static Stream<Bill> bills() {
        return Stream.of(SampleBills.home().bill(), SampleBills.transportation().bill());
    }

    @ParameterizedTest
    @MethodSource("bills")
    void aBillIsReadBackAsItWas(Bill bill) {
        Bill read = EncodedBill.of(bill).read(bill.month(), bill.id());

        assertThat(read.invoices()).isEqualTo(bill.invoices());
        assertThat(read.input().currentRows()).isEqualTo(bill.input().currentRows());
        assertThat(read)
                .usingRecursiveComparison()
                .ignoringFieldsOfTypes(Origin.class)
                .isEqualTo(bill);
    }

    @Test
    void aFieldThatWasNotStoredTakesItsDefault() {
        Bill bill = SampleBills.home().bill();
        EncodedBill whole = EncodedBill.of(bill);
        var older = ValueFormat.parse(Stored.Bill.parser(), whole.content()).toBuilder();
        older.getMonthsBuilder(0)
                .getInvoicesBuilder(0)
                .getLinesBuilder(1)
                .clearShare()
                .clearEffective();

        Line line = new EncodedBill(older.build().toByteString(), whole.notes())
                .read(bill.month(), bill.id())
                .invoices()
                .get(0)
                .lines()
                .get(1);

        assertThat(line.share()).isEqualTo(Fraction.ONE);
        assertThat(line.effective()).isNull();
        assertThat(line.amount()).isEqualTo(new Money(31_30));
    }
}
