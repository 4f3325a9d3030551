package gasbill.output.statement;

import static gasbill.output.statement.PrintedPages.RENDERER;
import static gasbill.output.statement.PrintedPages.text;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Program;
import gasbill.billing.ledger.Statement;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AccessibleStatementIT {

    static Stream<SampleBills> bills() {
        return Stream.of(
                SampleBills.home().named("Łukasz Nguyễn 李"),
                SampleBills.rateChange().unpaid().in(Program.Kind.AUTOPAY),
                SampleBills.transportation(),
                SampleBills.corrected().unpaid(),
                SampleBills.pool());
    }

    @ParameterizedTest
    @MethodSource("bills")
    void veraPdfPassesItAndItSaysWhatThePlainOneDoes(SampleBills bill) throws Exception {
        String plain = text(bill);

        byte[] pdf = accessible(bill, null);

        assertThat(TaggedPages.faults(pdf)).isEmpty();
        assertThat(text(pdf)).isEqualTo(plain);
    }

    /** Shows that the other tests would notice a file that does not conform. */
    @Test
    void veraPdfFailsAPlainStatement() throws Exception {
        assertThat(TaggedPages.faults(RENDERER.render(SampleBills.home().statement())))
                .anyMatch(fault -> fault.contains("Artifact"));
    }

    @Test
    void aHomeIsReadInOrderWithHeadingsHeadersAndDescriptions() throws Exception {
        byte[] pdf = accessible(SampleBills.home(), PrintedPages.logo(114, 114));

        assertThat(TaggedPages.faults(pdf)).isEmpty();
        assertThat(TaggedPages.outline(pdf))
                .containsSubsequence(
                        "Figure[Logo of Example Natural Gas]H1[Example Natural Gas]",
                        "H2[Amount due]P[$61.22]P[Please pay by April 21, 2021]",
                        "TR[TH[New charges]TD[$61.22]]TR[TH[Amount due]TD[$61.22]]",
                        "H2[Your gas use]",
                        "Figure[Bar chart of the therms used each month. Mar '20: 51; Apr: 39;",
                        "H2[Residential Service, Schedule 410]",
                        "TH[Schedule]TH[Quantity]TH[Rate]TH[Amount]]",
                        "TR[TH[Customer charge]TD[410]TD[1 month]TD[$10.00]TD[$10.00]]",
                        "TR[TH[Total new charges]TD[]TD[]TD[]TD[$61.22]]",
                        "H2[Payment stub]",
                        "Figure[Bar code for the bank. 1000001000000061224]")
                .doesNotContain("Page 1 of 1");
        assertThat(PrintedPages.barCode(pdf)).isEqualTo("1000001000000061224");
    }

    @Test
    void wordsOnTwoLinesAreReadApart() throws Exception {
        assertThat(TaggedPages.outline(accessible(SampleBills.home(), null)))
                .contains("P[Ada Sample 12 Example Lane Medford, OR 97501]")
                .contains(
                        "than regulators allowed. It keeps our income from depending on how much gas customers use.]");
    }

    @Test
    void aWordThatIsWiderThanItsLineIsReadWhole() throws Exception {
        String name = "Wolfeschlegelstein".repeat(4);

        assertThat(TaggedPages.outline(accessible(SampleBills.home().named(name), null)))
                .contains("P[" + name + " 12 Example Lane");
    }

    @Test
    void aSecondPageHasItsTableAndAWordmarkIsTheFirstHeading() throws Exception {
        byte[] pdf = accessible(SampleBills.transportation(), PrintedPages.logo(390, 78));

        assertThat(PrintedPages.pages(pdf)).isEqualTo(2);
        assertThat(TaggedPages.faults(pdf)).isEmpty();
        // 212,500 of 250,000 therms is 85%.
        assertThat(TaggedPages.outline(pdf))
                .startsWith("Document[H1[Figure[Example Natural Gas]]")
                .contains("Figure[Bar of progress toward the minimum. 85%]")
                .contains("TR[TH[Gas day]TH[Nominated]TH[Used]TH[Difference]TH[Order in force]TH[Penalty]]")
                .contains("TR[TH[Total]TD[96,100]TD[93,500]TD[2,600]TD[]TD[$307.00]]");
    }

    @Test
    void theSameBillGivesTheSameBytesOnAnyThread() {
        List<Statement> bills = bills().map(
                        bill -> bill.in(Program.Kind.ACCESSIBLE).statement())
                .toList();
        List<byte[]> first = bills.stream().map(RENDERER::render).toList();

        IntStream.range(0, 20)
                .parallel()
                .forEach(turn -> assertThat(RENDERER.render(bills.get(turn % bills.size())))
                        .isEqualTo(first.get(turn % bills.size())));
        assertThat(new String(first.get(0), ISO_8859_1)).doesNotContain("Date");
    }

    private static byte[] accessible(SampleBills bill, byte[] logo) {
        return PrintedPages.renderer(PrintedPages.SHIPPED, logo)
                .render(bill.in(Program.Kind.ACCESSIBLE).statement());
    }
}
