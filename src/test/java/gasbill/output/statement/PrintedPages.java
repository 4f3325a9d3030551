package gasbill.output.statement;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.fail;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.oned.Code128Reader;
import gasbill.billing.reference.ChartOfAccounts;
import gasbill.billing.reference.CreditRules;
import gasbill.billing.reference.Cycles;
import gasbill.billing.reference.FileMappings;
import gasbill.billing.reference.NoticeText;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.reference.TaxTable;
import gasbill.billing.reference.ThermFactors;
import gasbill.billing.reference.Utility;
import gasbill.billing.reference.Weather;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.tariff.ServiceType;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.tariff.Terms;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Timeline;
import gasbill.input.UtilityFile;
import gasbill.output.pdf.Templates;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import net.sf.jasperreports.engine.JasperPrint;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;

/** A fictional utility's renderer, and its PDFs read back. */
public final class PrintedPages {

    static final Utility UTILITY = new Utility(
            new Utility.Letterhead(
                    "Example Natural Gas",
                    List.of("PO Box 1200", "Sampleton, OR 97000"),
                    "Monday to Friday, 7 am to 7 pm",
                    "1-800-555-0100",
                    "1-800-555-0199",
                    "gas.example"),
            "Planning to dig this spring? Call 811 two working days ahead, and we will mark our pipes for free.",
            "logo.png",
            null,
            null,
            NoticeText.NONE,
            ChartOfAccounts.FERC,
            Utility.Settings.DEFAULT,
            FileMappings.NONE);

    static final Templates SHIPPED = Templates.shipped();
    public static final StatementRenderer RENDERER = new StatementRenderer(SHIPPED, reference(UTILITY), null, null);

    private PrintedPages() {}

    public static StatementRenderer renderer(Templates templates, byte[] logo) {
        return new StatementRenderer(templates, reference(UTILITY), logo, null);
    }

    static StatementRenderer duplexRenderer() {
        byte[] yaml = "settings: {duplex-printing: true}".getBytes(UTF_8);
        Utility utility = UtilityFile.load("utility.yaml", yaml, fault -> fail(fault.toString()));
        return new StatementRenderer(SHIPPED, reference(utility), null, null);
    }

    /** DejaVu Sans Mono stands in for an OCR font, since it too has one width for all characters. */
    public static byte[] font(String dejaVu) {
        try (var in =
                PrintedPages.class.getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/DejaVu" + dejaVu + ".ttf")) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For accounts of ten characters. */
    static StatementRenderer lockboxRenderer(Templates templates, byte[] font) {
        byte[] yaml = "name: Example Gas\nlockbox: {font: ocr.ttf, account-width: 10}".getBytes(UTF_8);
        Utility utility = UtilityFile.load("utility.yaml", yaml, fault -> fail(fault.toString()));
        return new StatementRenderer(templates, reference(utility), null, font);
    }

    public static JasperPrint filledForLockbox(SampleBills bill) {
        return lockboxRenderer(SHIPPED, font("SansMono")).layOut(bill.statement());
    }

    public static JasperPrint filled(SampleBills bill, byte[] logo) {
        return renderer(SHIPPED, logo).layOut(bill.statement());
    }

    static ReferenceData reference(Utility utility) {
        var decoupling = new Terms.Decoupling("1", "475");
        Terms terms = new Terms(
                LocalDate.EPOCH,
                "",
                null,
                decoupling,
                false,
                false,
                null,
                null,
                null,
                null,
                null,
                false,
                null,
                List.of(),
                null);
        Timeline<Terms> decoupled = Timeline.of(List.of(terms), Terms::effective);
        Map<String, Schedule> schedules = Map.of(
                "410",
                        new Schedule(
                                "410",
                                "Residential Service",
                                "OR",
                                ServiceType.SALES,
                                GasUnit.THERM,
                                Timeline.empty(),
                                decoupled),
                "456",
                        new Schedule(
                                "456",
                                "Transportation",
                                "OR",
                                ServiceType.TRANSPORT,
                                GasUnit.THERM,
                                Timeline.empty(),
                                Timeline.empty()));
        var book = new TariffBook(schedules, Map.of(), Map.of(), Map.of());
        return new ReferenceData(
                SampleBills.MARCH,
                LocalDate.of(2021, 4, 1),
                book,
                new TaxTable(List.of()),
                Map.of(),
                Map.of(),
                Map.of(),
                Map.of(),
                Map.of(),
                CreditRules.NONE,
                Cycles.NONE,
                ThermFactors.NONE,
                Weather.NONE,
                utility,
                daily -> {});
    }

    static String text(SampleBills bill) {
        return text(RENDERER.render(bill.statement()));
    }

    /** In the order drawn, with every run of white space as one space. */
    public static String text(byte[] pdf) {
        return text(pdf, new PDFTextStripper());
    }

    /** @param page counted from 1 */
    public static String textOfPage(byte[] pdf, int page) {
        var stripper = new PDFTextStripper();
        stripper.setStartPage(page);
        stripper.setEndPage(page);
        return text(pdf, stripper);
    }

    private static String text(byte[] pdf, PDFTextStripper stripper) {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return stripper.getText(document).replaceAll("\\s+", " ");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Scans the foot of the first page at 200 dots an inch, as a bank's machine would. */
    public static String barCode(byte[] pdf) throws IOException, ReaderException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            BufferedImage page = new PDFRenderer(document).renderImageWithDPI(0, 200);
            int width = page.getWidth();
            int height = page.getHeight() / 6;
            int[] foot = page.getRGB(0, page.getHeight() - height, width, height, null, 0, width);
            var scan = new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(width, height, foot)));
            return new Code128Reader().decode(scan).getText();
        }
    }

    public static int pages(byte[] pdf) {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return document.getNumberOfPages();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A PNG, blue on the left and see-through on the right. */
    public static byte[] logo(int width, int height) {
        var image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        for (int at = 0; at < width * height; at++) {
            image.setRGB(at % width, at / width, at % width < width / 2 ? 0xFF1B75A6 : 0);
        }
        var file = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, "png", file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }
}
