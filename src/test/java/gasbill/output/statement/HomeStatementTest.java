package gasbill.output.statement;

import static gasbill.billing.value.Money.dollars;
import static gasbill.billing.value.Therms.therms;
import static gasbill.output.statement.PrintedPages.RENDERER;
import static gasbill.output.statement.PrintedPages.pages;
import static gasbill.output.statement.PrintedPages.text;
import static gasbill.output.statement.SampleBills.ROW;
import static gasbill.output.statement.SampleBills.number;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gasbill.billing.account.MailingAddress;
import gasbill.billing.account.Usage;
import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.invoice.Line;
import gasbill.billing.ledger.Statement;
import gasbill.billing.reference.Utility;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Fraction;
import gasbill.output.pdf.TemplateException;
import gasbill.output.pdf.Templates;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HomeStatementTest {

    private final SampleBills home = SampleBills.home();

    @Test
    void theAmountDueAndItsDateComeBeforeTheSummary() {
        assertThat(text(home))
                .containsSubsequence(
                        "Amount due $61.22 Please pay by April 21, 2021",
                        "Previous balance $61.20 Paid Mar 12, thank you -$61.20 New charges $61.22",
                        "Ada Sample 12 Example Lane Medford, OR 97501",
                        "Page 1 of 1",
                        "Amount enclosed");
    }

    @Test
    void theReadingsShowHowTheThermsCameAbout() {
        assertThat(text(home)).contains("G-204417 Mar 1 – Apr 1, 2021 31 4467 4512 45 1.043 46.935");
    }

    @Test
    void eachChargeHasItsScheduleQuantityAndRate() {
        assertThat(text(home))
                .contains("Customer charge 410 1 month $10.00 $10.00")
                .contains("Purchased gas cost 461 46.935 therms $0.40013 $18.78")
                .contains("Decoupling 475 46.935 therms -$0.00573 -$0.27")
                .contains("Medford tax $59.81 2.35% $1.41")
                .contains("Schedule 475 gives you back $0.27");
    }

    @Test
    void theChartRunsFromThisMonthLastYear() {
        assertThat(text(home)).containsSubsequence("51 Mar '20", "84 Dec", "78 Jan '21", "62 Feb", "47 Mar '21");
    }

    @Test
    void seventeenLinesAndALogoStillTakeOnePageAndAboutTwentyKilobytes() {
        Statement bill = SampleBills.rateChange().named("Łukasz Nguyễn Şahin").statement();

        byte[] pdf = PrintedPages.renderer(PrintedPages.SHIPPED, PrintedPages.logo(900, 900))
                .render(bill);

        assertThat(pages(pdf)).isOne();
        assertThat(pdf.length).isLessThan(16_000);
        // 46.935 × 7/31 and × 24/31
        assertThat(text(pdf))
                .contains("Łukasz Nguyễn Şahin")
                .contains("Rider (7 of 31 days) 461 10.598 therms $0.10000 $1.06")
                .contains("Rider (24 of 31 days, from Mar 8) 461 36.337 therms $0.10000 $3.63");
    }

    @Test
    void anEstimatedProratedFinalBillIsMarkedAsAllThree() {
        var period = new BillingPeriod(LocalDate.of(2021, 3, 1), LocalDate.of(2021, 3, 19));
        Line charge = SampleBills.line(ChargeKind.CUSTOMER_CHARGE, "Customer charge", "0.6", Line.Unit.MONTH, "10");
        Invoice.Kind kind = Invoice.Kind.SERVICE;
        home.rows.set(0, new Usage("", period, true, therms("20"), null, ROW));
        home.invoices.set(
                0,
                new Invoice(
                        "I",
                        kind,
                        kind,
                        SampleBills.MARCH,
                        "410",
                        period,
                        therms("20"),
                        false,
                        Fraction.ratio(18, 30),
                        List.of(charge)));
        home.serviceEnd = period.end();

        assertThat(text(home))
                .contains("Estimated bill · Prorated bill · Final bill", "20 (est.)", "0.6 month $10.00 $6.00")
                .contains("At 18 days, this period is shorter than a normal month", "scaled by 18/30");
    }

    /** A normal month has at least 27 days. The factor stays 1, as in Washington. */
    @ParameterizedTest
    @CsvSource({"26, true", "27, false"})
    void aPartPeriodIsMarkedThoughNothingIsScaled(int days, boolean marked) {
        billFor(days, Fraction.ONE, customerCharge("1", Line.Unit.MONTH, "10"));

        String text = text(home);

        assertThat(text.contains("Prorated bill")).isEqualTo(marked);
        assertThat(text.contains(
                        "Part period At " + days + " days, this period is shorter than a normal month. You pay"))
                .isEqualTo(marked);
        assertThat(text).contains("1 month $10.00 $10.00").doesNotContain("scaled");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            30, MONTH, 2,   10,   2 × 1 month $10.00 $20.00
            18, MONTH, 1.8, 10,   3 × 0.6 month $10.00 $18.00
            30, DAY,   60,  0.50, 2 × 30 days $0.50 $30.00
            # One meter, read after two months
            60, MONTH, 2,   10,   410 2 months $10.00 $20.00
            """)
    void metersAreNotShownAsMonths(int days, Line.Unit unit, String quantity, String rate, String shown) {
        billFor(days, days == 30 ? Fraction.ONE : Fraction.ratio(days, 30), customerCharge(quantity, unit, rate));

        assertThat(text(home)).contains(shown);
    }

    private static Line customerCharge(String quantity, Line.Unit unit, String rate) {
        return SampleBills.line(ChargeKind.CUSTOMER_CHARGE, "Customer charge", quantity, unit, rate);
    }

    private void billFor(int days, Fraction factor, Line charge) {
        LocalDate start = SampleBills.PERIOD.start();
        var period = new BillingPeriod(start, start.plusDays(days));
        home.invoices.set(
                0,
                Invoice.of(
                        SampleBills.MARCH,
                        "1",
                        Invoice.Kind.SERVICE,
                        "410",
                        period,
                        therms("20"),
                        factor,
                        List.of(charge)));
    }

    @Test
    void aMeterThatRolledOverShowsItsAdvanceAndMultiplier() {
        var reads = new Usage.Reads(number("9990"), number("5"), 4, number("10"), number("1.02"));
        home.rows.set(0, new Usage("M", SampleBills.PERIOD, false, reads.therms(), reads, ROW));

        assertThat(text(home)).contains("9990 5 15 × 10 1.02 153");
    }

    @Test
    void aCreditBalanceAsksForNoPayment() {
        home.previous = dollars("-100.00");
        home.payments.clear();

        assertThat(text(home))
                .contains("Credit balance $38.78 No payment is due", "Amount due $0.00")
                .doesNotContain("Please pay", "Please return");
    }

    @Test
    void severalPaymentsAreListed() {
        home.payments.add(SampleBills.payment(20, "-61.20"));

        assertThat(text(home))
                .contains("Payments $0.00", "Amount due $122.42")
                .contains("$61.20 received March 12, 2021; $61.20 returned or refunded March 20, 2021");
    }

    @Test
    void aVeryLongNameIsPrintedWholeInTheWindowAndOnTheStub() {
        String name = "Wolfeschlegelsteinhausenbergerdorff".repeat(20) + "Z";

        String printed = text(home.named(name)).replace(" ", "");

        assertThat(printed.split(name + "12ExampleLaneMedford,OR97501", -1)).hasSize(3);
    }

    @Test
    void aDescriptionLongerThanAPageFlowsOnWhole() {
        List<String> words =
                IntStream.range(0, 900).mapToObj(n -> "word" + n + ";").toList();
        Line fee = SampleBills.line(ChargeKind.OTHER, String.join(" ", words), "1", Line.Unit.EACH, "5");
        home.invoices.set(0, home.invoice(Invoice.Kind.OTHER, "410", "0", fee));

        assertThat(text(home)).containsSubsequence(words);
    }

    @Test
    void markupIsPrintedAsItIsWrittenAndALackingLetterAsAMark() {
        assertThat(text(home.named("<b>$P{x}</b> &amp; (a)) \\ 李"))).contains("<b>$P{x}</b> &amp; (a)) \\ \uFFFD");
    }

    @Test
    void theLetterheadAndMessageComeFromTheUtility() {
        assertThat(text(home))
                .contains("Example Natural Gas", "PO Box 1200", "7 am to 7 pm", "1-800-555-0100", "1-800-555-0199")
                .contains("Call 811 two working days ahead");
    }

    @Test
    void withoutALetterheadThePlaceholderIsObvious() {
        var renderer = new StatementRenderer(PrintedPages.SHIPPED, PrintedPages.reference(Utility.UNKNOWN), null, null);

        assertThat(text(renderer.render(home.statement()))).contains("[Your utility's name]", "utility.yaml");
    }

    @Test
    void aPhotographForALogoIsReducedToAFewKilobytes() throws IOException {
        var photograph = new BufferedImage(800, 800, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 800 * 800)
                .forEach(at -> photograph.setRGB(at % 800, at / 800, at % 800 / 4 * 0x10001 + at / 3200 * 0x100));
        var file = new ByteArrayOutputStream();
        ImageIO.write(photograph, "bmp", file);

        byte[] pdf =
                PrintedPages.renderer(PrintedPages.SHIPPED, file.toByteArray()).render(home.statement());

        assertThat(pdf.length - RENDERER.render(home.statement()).length).isBetween(500, 3000);
    }

    @Test
    void aLogoThatIsNoImageIsRefused() {
        assertThatThrownBy(() -> PrintedPages.renderer(PrintedPages.SHIPPED, "<svg/>".getBytes(UTF_8)))
                .isInstanceOf(TemplateException.class)
                .hasMessageStartingWith("logo.png: the logo cannot be read: it is not a PNG");
    }

    @Test
    void aStatementIsTheSameWhateverWasPrintedBeforeOrBesideIt() {
        List<Statement> bills = List.of(
                home.statement(),
                SampleBills.transportation().statement(),
                SampleBills.rateChange().named("Long name ".repeat(30)).statement(),
                SampleBills.pool().statement(),
                SampleBills.corrected().statement());
        List<byte[]> fresh = bills.stream()
                .map(bill -> PrintedPages.renderer(Templates.shipped(), null).render(bill))
                .toList();

        IntStream.range(0, 50).parallel().forEach(turn -> {
            int which = (turn * turn + turn / 5) % bills.size();
            assertThat(RENDERER.render(bills.get(which))).isEqualTo(fresh.get(which));
        });
    }

    @Test
    void theWindowShowsTheMailingAddressAndTheBodyTheServiceAddress() {
        home.mailing = new MailingAddress("Bo Example", "1 Sample Quay", "Hong Kong", "", "", "China");

        assertThat(text(home))
                .containsSubsequence(
                        "Service address Ada Sample, 12 Example Lane, Medford, OR 97501",
                        "Bo Example 1 Sample Quay Hong Kong CHINA",
                        "From Bo Example 1 Sample Quay Hong Kong CHINA");
    }
}
