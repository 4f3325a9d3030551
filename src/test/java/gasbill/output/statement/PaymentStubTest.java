package gasbill.output.statement;

import static gasbill.billing.value.Money.dollars;
import static gasbill.output.statement.PrintedPages.RENDERER;
import static gasbill.output.statement.PrintedPages.barCode;
import static gasbill.output.statement.PrintedPages.text;
import static gasbill.output.statement.PrintedPages.textOfPage;
import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.zxing.NotFoundException;
import gasbill.billing.account.Program;
import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.invoice.Line;
import java.util.List;
import net.sf.jasperreports.engine.JRPrintElement;
import net.sf.jasperreports.engine.JRPrintPage;
import net.sf.jasperreports.engine.JRPrintText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The sample home owes $61.22. Its digits give 4 + 2 + 2 + 6 and its id 1 + 1, which is 16, so its check digit is 4. */
class PaymentStubTest {

    private final SampleBills home = SampleBills.home();

    @ParameterizedTest
    @CsvSource(textBlock = """
            # The manual's example: 1 + 7 + 7 + 5 + 1 + 1 = 22
            1000001, 58.75,         1000001 00000005875 8
            # 25 24 24 21 1 gives 28, and the amount 11
            POOL-1,  307.00,        POOL-1 00000030700 1
            pool-1,  307.00,        pool-1 00000030700 1
            # Eleven nines give 99, doubled or not, and the id 2
            1000001, 999999999.99,  1000001 99999999999 9
            1000001, 1000000000.00, 1000001 00000000000 8
            1000001, -38.78,        1000001 00000000000 8
            0042,    0.00,          0042 00000000000 0
            """)
    void theScanLineHasTheAccountTheCentsAndACheckDigit(String account, String due, String line) {
        assertThat(ScanLine.of(account, dollars(due))).map(ScanLine::printed).contains(line);
    }

    @Test
    void theBarCodeReadsBackFromThePage() throws Exception {
        byte[] pdf = RENDERER.render(home.statement());

        assertThat(text(pdf)).contains("1000001 00000006122 4");
        assertThat(barCode(pdf)).isEqualTo("1000001000000061224");
    }

    @Test
    void theWidestBarCodeStaysClearOfThePanel() throws Exception {
        home.id = "ABCDEFGHIJ-klmnopq_r";

        assertThat(barCode(RENDERER.render(home.statement()))).matches("ABCDEFGHIJ-klmnopq_r00000006122\\d");
    }

    @ParameterizedTest
    @ValueSource(strings = {"123456789012345678901", "Müller-7", "A 7"})
    void anIdThatNoBarCodeCanCarryGetsAStubWithoutOne(String id) {
        home.id = id;
        byte[] pdf = RENDERER.render(home.statement());

        assertThat(text(pdf)).contains("Account number " + id + " Due date").doesNotContain("00000006122");
        assertThatThrownBy(() -> barCode(pdf)).isInstanceOf(NotFoundException.class);
    }

    /** The amount of $9,597.00 gives 5 + 9 + 1 + 9, and the id 1 + 6 + 1 + 4, which is 36. */
    @Test
    void aLongStatementHasItsStubOnTheFirstPageOnly() throws Exception {
        byte[] pdf = RENDERER.render(SampleBills.transportation().statement());

        assertThat(barCode(pdf)).isEqualTo("4560001000009597004");
        assertThat(textOfPage(pdf, 1)).contains("Amount enclosed", "Continued");
        assertThat(textOfPage(pdf, 2))
                .contains("Page 2 of 2")
                .doesNotContain("Amount enclosed", "Payment stub", "Continued");
    }

    /** The stub takes the 96 points above the margin of 24, so its tear line is 672 points from the top. */
    @Test
    void laterPagesUseTheRoomOfTheStubUnlessTheyAreItsBack() {
        Line fee = SampleBills.line(ChargeKind.OTHER, "Telemetry", "1", Line.Unit.EACH, "5");
        home.invoices.set(
                0,
                home.invoice(Invoice.Kind.OTHER, "410", "0", nCopies(200, fee).toArray(Line[]::new)));

        List<JRPrintPage> pages = PrintedPages.filled(home, null).getPages();

        assertThat(lowestFee(pages.get(0))).isLessThan(672);
        assertThat(lowestFee(pages.get(1))).isGreaterThan(672);

        List<JRPrintPage> duplex =
                PrintedPages.duplexRenderer().fill(home.statement()).print.getPages();

        assertThat(lowestFee(duplex.get(1))).isLessThan(672);
        assertThat(lowestFee(duplex.get(2))).isGreaterThan(672);
    }

    @Test
    void anAutopayStatementSaysThatTheAmountWillBeDrawn() {
        assertThat(text(home.unpaid().in(Program.Kind.AUTOPAY)))
                .containsSubsequence(
                        "Autopay: do not pay $123.64 To be drawn April 21, 2021",
                        "past due. It will be drawn too.",
                        "Due date April 21, 2021 Amount due $123.64 Do not pay. Up to this amount will be drawn on the due date.")
                .doesNotContain("Please pay", "Please return", "Amount enclosed", "Make checks");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-100.00", "-61.22"})
    void aCreditOrZeroBalanceIsNeverSaidToBeDrawn(String previous) {
        home.previous = dollars(previous);
        home.payments.clear();

        assertThat(text(home.in(Program.Kind.AUTOPAY)))
                .contains("No payment is due")
                .doesNotContain("draw", "Autopay");
    }

    private static int lowestFee(JRPrintPage page) {
        return page.getElements().stream()
                .filter(element -> element instanceof JRPrintText text && "Telemetry".equals(text.getFullText()))
                .mapToInt(JRPrintElement::getY)
                .max()
                .orElseThrow();
    }
}
