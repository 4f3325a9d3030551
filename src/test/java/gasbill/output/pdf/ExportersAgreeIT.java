package gasbill.output.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.output.statement.PrintedPages;
import gasbill.output.statement.SampleBills;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import net.sf.jasperreports.engine.JRPrintText;
import net.sf.jasperreports.engine.JasperPrint;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The direct writer and JasperReports' own exporter draw the same page. */
class ExportersAgreeIT {

    /** Of 255. Edges differ a little, because positions are rounded to a tenth of a point. */
    private static final int SAME_SHADE = 90;

    static Stream<JasperPrint> statements() {
        return Stream.of(
                PrintedPages.filled(SampleBills.home().named("Łukasz Nguyễn Şahin 李"), PrintedPages.logo(114, 114)),
                PrintedPages.filled(SampleBills.home().named("The Very Long-Named Company ".repeat(9)), null),
                PrintedPages.filledForLockbox(SampleBills.home()),
                PrintedPages.filled(SampleBills.transportation(), PrintedPages.logo(390, 78)));
    }

    @ParameterizedTest
    @MethodSource("statements")
    void bothDrawTheSameTextAndPixels(JasperPrint print) throws IOException {
        byte[] direct = PdfExporter.exportDirectly("", List.of(print)).orElseThrow();
        byte[] full = FallbackExporter.export("", List.of(print));

        assertThat(PrintedPages.text(direct)).isEqualTo(PrintedPages.text(full));
        assertThat(differingPixels(direct, full)).isZero();
        assertThat(differingPixels(direct, PdfExporter.exportTagged("", print))).isZero();
    }

    @Test
    void theComparisonSeesOneTextMovedByAPoint() throws IOException {
        JasperPrint print = PrintedPages.filled(SampleBills.home(), null);
        byte[] full = FallbackExporter.export("", List.of(print));
        print.getPages().get(0).getElements().stream()
                .filter(element -> element instanceof JRPrintText text && "Ada Sample".equals(firstLine(text)))
                .findFirst()
                .ifPresent(name -> name.setY(name.getY() + 1));

        assertThat(differingPixels(PdfExporter.export("", List.of(print)), full))
                .isPositive();
    }

    private static String firstLine(JRPrintText text) {
        return text.getFullText().lines().findFirst().orElse("");
    }

    private static int differingPixels(byte[] one, byte[] other) throws IOException {
        int differing = 0;
        try (PDDocument first = Loader.loadPDF(one);
                PDDocument second = Loader.loadPDF(other)) {
            assertThat(first.getNumberOfPages()).isEqualTo(second.getNumberOfPages());
            for (int page = 0; page < first.getNumberOfPages(); page++) {
                int[] left = pixels(new PDFRenderer(first).renderImageWithDPI(page, 144));
                int[] right = pixels(new PDFRenderer(second).renderImageWithDPI(page, 144));
                for (int at = 0; at < left.length; at++) {
                    differing += distance(left[at], right[at]) > SAME_SHADE ? 1 : 0;
                }
            }
        }
        return differing;
    }

    private static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    private static int distance(int one, int other) {
        int farthest = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            farthest = Math.max(farthest, Math.abs(((one >> shift) & 0xFF) - ((other >> shift) & 0xFF)));
        }
        return farthest;
    }
}
