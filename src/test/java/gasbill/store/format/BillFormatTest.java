package gasbill.store.format;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.AccountRow;
import gasbill.billing.account.HistoryRow;
import gasbill.billing.invoice.Line;
import gasbill.billing.ledger.Statement;
import gasbill.billing.result.Bill;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import gasbill.output.statement.SampleBills;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BillFormatTest {
    static Stream<Statement> statements() {
        return Stream.of(
                SampleBills.home().statement(), SampleBills.transportation().statement());
    }

    @ParameterizedTest
    @MethodSource("statements")
    void aStatementIsReadBackAsItWasButForItsLineNumbers(Statement sample) {
        Bill bill = sample.bill();
        Statement read = StatementFormat.read(StatementFormat.write(sample), read(BillFormat.write(bill), bill));

        assertThat(read.invoices()).isEqualTo(sample.invoices());
        assertThat(read.bill().input().rows()).extracting(AccountRow::origin).containsOnly(Origin.of("test.csv"));
        // The sample has history of its own month too, which no bill can use.
        assertThat(read.bill().input().history())
                .extracting(HistoryRow::therms)
                .isEqualTo(bill.input().history().stream()
                        .filter(row -> row.countsIn(bill.month()))
                        .map(HistoryRow::therms)
                        .toList());
        assertThat(read.bill().input().rows())
                .usingRecursiveComparison()
                .ignoringFieldsOfTypes(Origin.class)
                .isEqualTo(bill.input().rows());
        assertThat(read)
                .usingRecursiveComparison()
                .ignoringFieldsOfTypes(Origin.class, AccountInput.class)
                .isEqualTo(sample);
    }

    @Test
    void aFieldThatWasNotStoredTakesItsDefault() {
        Bill bill = SampleBills.home().statement().bill();
        var older = BillFormat.write(bill).toBuilder();
        Stored.Invoice.Builder invoice = older.getMonthsBuilder(0).getInvoicesBuilder(0);
        var terms = ValueFormat.parse(Stored.LineTerms.parser(), invoice.getLineTerms()).toBuilder();
        terms.getLinesBuilder(1).clearShare().clearEffective();
        invoice.setLineTerms(terms.build().toByteString());

        Line line = read(older.build(), bill).invoices().get(0).lines().get(1);

        assertThat(line.share()).isEqualTo(Fraction.ONE);
        assertThat(line.effective()).isNull();
        assertThat(line.amount()).isEqualTo(new Money(31_30));
    }

    private static Bill read(Stored.Bill content, Bill original) {
        return BillFormat.read(
                original.id(),
                content,
                BillFormat.writeState(original),
                HistoryFormat.write(original.input().history()));
    }
}
