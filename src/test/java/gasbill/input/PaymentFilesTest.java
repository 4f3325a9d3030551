package gasbill.input;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Payment;
import gasbill.billing.ledger.PostedEntry;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PaymentFilesTest {
    private static final String HEADER = "payment_id,account_id,date,amount,status,method\n";
    private static final String TWO = "P1,7,2021-03-01,5.25,,\nP2,8,2021-03-01,10.00,,\n";

    @TempDir
    Path dir;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Total,,,15.25,,",
                ",Grand Total,,$15.25,,",
                "Total,2,,15.25,,",
                "Total: 2 items,,,15.25,,",
                "(2 rows affected)"
            })
    void aTotalsRowThatAgreesIsPassedOver(String total) {
        Folder.Read read = payments(TWO + total);

        assertThat(read.refusals()).isEmpty();
        assertThat(read.rows(Payment.class)).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Total,,,20.25,,    | total is $20.25, but the rows come to $15.25 in 2 rows
            Total,3,,15.25,,   | total is $15.25 in 3 rows, but the rows come to $15.25 in 2 rows
            (3 rows affected)  | total is 3 rows, but
            Total,,,,,         | has no sum under amount
            """)
    void oneThatDoesNotRefusesTheRunWithBothFigures(String total, String words) {
        assertThat(payments(TWO + total).refusals())
                .singleElement()
                .asString()
                .contains("2021-03/payments.csv, line 4", words);
    }

    @Test
    void eachDepositMayHaveItsOwnTotal() {
        assertThat(payments(TWO + "Total,,,15.25,,\nP3,9,2021-03-02,1.00,,\nTotal,,,1.00,,\nGrand total,,,16.25,,")
                        .refusals())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"failed", "Declined", "VOID", "voided", "canceled", "cancelled", "rejected", "pending"})
    void aPaymentThatMovedNoMoneyIsLeftOut(String status) {
        assertThat(payments("P1,7,2021-03-01,5.00," + status + ",card").rows()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"NSF, 5.00, true", "returned, 5.00, true", "Reversed, -5.00, false"})
    void aReturnedPaymentIsANoticeUnlessItsAmountIsNegative(String status, String amount, boolean notice) {
        Payment row = payments("P1,7,2021-03-01," + amount + "," + status + ",")
                .rows(Payment.class)
                .get(0);

        assertThat(row.amount()).hasToString("-5.00");
        assertThat(new PostedEntry("7", row).isReturnNotice()).isEqualTo(notice);
    }

    @Test
    void anUnknownStatusPostsAndIsWarnedOf() {
        Folder.Read read = payments("P1,7,2021-03-01,5.00,Settled,\nP2,7,2021-03-01,6.00,held,");

        assertThat(read.rows()).hasSize(2);
        assertThat(read.warnings()).singleElement().asString().contains("line 3", "\"held\"");
    }

    @Test
    void theNumberOfACardOrACheckIsNotKept() {
        assertThat(payments("P1,7,2021-03-01,5.00,,Visa x4242").rows(Payment.class))
                .extracting(Payment::method)
                .containsExactly("Visa");
    }

    @Test
    void everyFileOfTheKindIsReadAndAnotherWithItsNameIsPassedOver() {
        Folder.Read read = Folder.least(dir)
                .with("2021-03/payments-01.csv", HEADER + TWO)
                .with("2021-03/payments_card.csv", HEADER + "P3,9,2021-03-02,1.00,,\n")
                .with("2021-03/payments-notes.csv", "note,by\nCall the bank,Ada\n")
                .read();

        assertThat(read.rows()).hasSize(3);
        assertThat(read.refusals()).isEmpty();
        assertThat(read.warnings()).singleElement().asString().contains("payments-notes.csv");
    }

    private Folder.Read payments(String rows) {
        return Folder.least(dir)
                .with("2021-03/payments.csv", HEADER + rows + "\n")
                .read();
    }
}
