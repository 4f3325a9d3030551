package gasbill.output.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfEncryption;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.font.TextAttribute;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.text.AttributedCharacterIterator.Attribute;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sf.jasperreports.engine.JRException;
import net.sf.jasperreports.engine.JRPrintPage;
import net.sf.jasperreports.engine.JRPrintText;
import net.sf.jasperreports.engine.JRRuntimeException;
import net.sf.jasperreports.engine.JasperPrint;
import net.sf.jasperreports.engine.util.JRTextAttribute;
import net.sf.jasperreports.export.SimpleExporterInput;
import net.sf.jasperreports.export.SimpleOutputStreamExporterOutput;
import net.sf.jasperreports.pdf.JRPdfExporter;
import net.sf.jasperreports.pdf.SimplePdfExporterConfiguration;
import net.sf.jasperreports.pdf.classic.ClassicFontRecipient;
import net.sf.jasperreports.pdf.classic.ClassicPdfProducer;
import net.sf.jasperreports.pdf.common.FontRecipient;

/**
 * JasperReports' own exporter, for pages that {@link PagePainter} cannot draw. It is made to print in Roboto, and to
 * leave out the date and random ids that would make equal pages differ.
 */
class FallbackExporter extends JRPdfExporter {

    /** OpenPDF starts the name of each embedded font with six random capitals. */
    private static final Pattern RANDOM_TAG = Pattern.compile("(/BaseFont/|/FontName/)([A-Z]{6}(\\+[^/>\\s]+))");

    final SimplePdfExporterConfiguration settings = new SimplePdfExporterConfiguration();

    FallbackExporter(String title) {
        super(JasperContext.CONTEXT);
        settings.setMetadataTitle(title);
        settings.setTagLanguage(PdfExporter.LANGUAGE);
    }

    static byte[] export(String title, List<JasperPrint> prints) {
        return new FallbackExporter(title).write(prints);
    }

    final byte[] write(List<JasperPrint> prints) {
        var file = new ByteArrayOutputStream();
        setConfiguration(settings);
        setExporterInput(SimpleExporterInput.getInstance(prints));
        setExporterOutput(new SimpleOutputStreamExporterOutput(file));
        try {
            exportReport();
        } catch (JRException e) {
            throw new JRRuntimeException(e);
        }
        return withStableTags(file.toString(ISO_8859_1)).getBytes(ISO_8859_1);
    }

    final PdfWriter writer() {
        return ((ClassicPdfProducer) pdfProducer).getPdfWriter();
    }

    @Override
    public final void exportText(JRPrintText text) {
        if (text instanceof OcrFont.Line line) {
            drawText(line.getFullText(), line.forOpenPdf(), line, line.getX(), line.getY());
        } else {
            exportInRoboto(text);
        }
    }

    void exportInRoboto(JRPrintText text) {
        super.exportText(text);
    }

    /** Draws one line exactly as it is given, in the size and colour of its element. */
    final void drawText(String line, BaseFont font, JRPrintText element, float x, float baseline) {
        font.setIncludeCidSet(false);
        PdfContentByte content = writer().getDirectContent();
        content.saveState();
        content.setColorFill(element.getForecolor());
        content.beginText();
        content.setFontAndSize(font, element.getFontSize());
        content.setTextMatrix(getOffsetX() + x, pageFormat.getPageHeight() - getOffsetY() - baseline);
        content.showText(line);
        content.endText();
        content.restoreState();
    }

    /** Replaces each random tag with a {@link SubsetTag}. Both have six letters, so no object moves. */
    private static String withStableTags(String pdf) {
        Map<String, String> tags = new HashMap<>();
        return RANDOM_TAG.matcher(pdf).replaceAll(name -> {
            String tag = tags.computeIfAbsent(name.group(2), first -> SubsetTag.of(streamBefore(name.start(), pdf)));
            return Matcher.quoteReplacement(name.group(1) + tag + name.group(3));
        });
    }

    /** OpenPDF writes a font's program just before the descriptor that first names it. */
    private static byte[] streamBefore(int position, String pdf) {
        int end = pdf.lastIndexOf("endstream", position);
        return pdf.substring(pdf.lastIndexOf(">>stream", end), end).getBytes(ISO_8859_1);
    }

    @Override
    protected void exportPage(JRPrintPage page) throws JRException, IOException {
        PdfDictionary info = writer().getInfo();
        info.remove(PdfName.CREATIONDATE);
        info.put(PdfName.FILEID, PdfEncryption.createInfoId(new byte[16], new byte[16]));
        super.exportPage(page);
    }

    @Override
    protected void setFont(Map<Attribute, Object> wanted, Locale locale, boolean lines, FontRecipient recipient) {
        FontFace face = FontFace.of(
                TextAttribute.WEIGHT_BOLD.equals(wanted.get(TextAttribute.WEIGHT)),
                TextAttribute.POSTURE_OBLIQUE.equals(wanted.get(TextAttribute.POSTURE)));
        Map<Attribute, Object> ours = new HashMap<>(wanted);
        ours.put(JRTextAttribute.PDF_FONT_NAME, face.resource());
        ours.put(JRTextAttribute.PDF_ENCODING, BaseFont.IDENTITY_H);
        ours.put(JRTextAttribute.IS_PDF_EMBEDDED, true);
        super.setFont(ours, locale, lines, recipient);
        // OpenPDF's list of a subset's glyphs is incomplete, which PDF/UA forbids. The font is shared, so no file has
        // one.
        ((ClassicFontRecipient) recipient).getFont().getBaseFont().setIncludeCidSet(false);
    }
}
