package gasbill.output.statement;

import static gasbill.output.statement.PrintedPages.SHIPPED;
import static gasbill.output.statement.PrintedPages.font;
import static gasbill.output.statement.PrintedPages.lockboxRenderer;
import static gasbill.output.statement.PrintedPages.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import gasbill.billing.account.Program;
import gasbill.billing.reference.Lockbox;
import gasbill.output.pdf.TemplateException;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Arrays;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Leading zeros add nothing to Luhn's sum, so the home's check digit is 4, as in {@link PaymentStubTest}. */
class LockboxStubTest {

    private static final StatementRenderer RENDERER = lockboxRenderer(SHIPPED, font("SansMono"));
    private static final String LINE = "0001000001000000061224";

    private final SampleBills home = SampleBills.home();

    @ParameterizedTest
    @CsvSource(textBlock = """
            42,      true,  000042
            123456,  true,  123456
            P-1,     true,  000P-1
            1234567, true,
            # Either would be read as account 42.
            042,     true,
            000042,  true,
            p-1,     true,
            A 7,     true,
            000042,  false, 000042
            42,      false,
            1234567, false,
            """)
    void anIdGetsAFieldThatNoOtherHasOrNone(String id, boolean zeroFill, String field) {
        assertThat(new Lockbox("ocr.ttf", 6, zeroFill, SampleBills.ROW)
                        .fieldOf(id)
                        .orElse(null))
                .isEqualTo(field);
    }

    /** 22 characters at ten an inch take 158.4 points up to the margin at 572. The band starts 18 above them. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theLineIsAloneInItsBandAtTenCharactersAnInch(boolean autopay) throws IOException {
        byte[] pdf = RENDERER.render((autopay ? home.in(Program.Kind.AUTOPAY) : home).statement());

        assertThat(text(pdf)).contains(LINE, autopay ? "will be drawn on the due date." : "Amount enclosed");
        assertThat(PrintedPages.pages(pdf)).isEqualTo(1);
        Rectangle ink = inkInTheBand(pdf);
        assertThat(ink.getMinX()).isCloseTo(413.6, within(1.5));
        assertThat(ink.getMaxX()).isCloseTo(572, within(1.5));
        assertThat(ink.getMinY()).isCloseTo(760, within(1.5));
        assertThat(ink.getMaxY()).isCloseTo(768, within(1.5));
    }

    @Test
    void anIdThatDoesNotFitLeavesTheBandEmpty() throws IOException {
        home.id = "12345678901";
        byte[] pdf = RENDERER.render(home.statement());

        assertThat(text(pdf)).contains("Account number 12345678901 Due date").doesNotContain("00000006122");
        assertThat(inkInTheBand(pdf).isEmpty()).isTrue();
    }

    @Test
    void anAccessibleStatementDescribesTheLineAndHasTheSameBytesEachTime() throws Exception {
        byte[] pdf = RENDERER.render(home.in(Program.Kind.ACCESSIBLE).statement());

        assertThat(TaggedPages.faults(pdf)).isEmpty();
        assertThat(TaggedPages.outline(pdf))
                .contains("Figure[Scan line for the bank. " + LINE + "]")
                .doesNotContain("Bar code");
        assertThat(lockboxRenderer(SHIPPED, font("SansMono")).render(home.statement()))
                .isEqualTo(pdf);
    }

    @Test
    void aFontThatCannotPrintTheLineIsRefused() {
        assertThatThrownBy(() -> lockboxRenderer(SHIPPED, font("Sans")))
                .isInstanceOf(TemplateException.class)
                .hasMessageStartingWith(
                        "utility.yaml, line 2: the lockbox font \"ocr.ttf\" cannot be used: its characters differ in width.");
        assertThatThrownBy(() -> lockboxRenderer(SHIPPED, Arrays.copyOf(font("SansMono"), 5000)))
                .isInstanceOf(TemplateException.class)
                .hasMessageContaining("Give a whole OCR-A or OCR-B TrueType file");
    }

    /** The bounds, in points, of all that is not white in the page's lowest 50 points. */
    private static Rectangle inkInTheBand(byte[] pdf) throws IOException {
        var ink = new Rectangle(-1, -1);
        try (PDDocument document = Loader.loadPDF(pdf)) {
            BufferedImage page = new PDFRenderer(document).renderImageWithDPI(0, 72);
            for (int y = 742; y < page.getHeight(); y++) {
                for (int x = 0; x < page.getWidth(); x++) {
                    if (page.getRGB(x, y) != 0xFFFFFFFF) {
                        ink.add(new Rectangle(x, y, 1, 1));
                    }
                }
            }
        }
        return ink;
    }
}
