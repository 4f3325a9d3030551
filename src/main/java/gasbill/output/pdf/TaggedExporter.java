package gasbill.output.pdf;

import static java.util.Objects.requireNonNull;

import com.adobe.internal.xmp.XMPConst;
import com.adobe.internal.xmp.XMPException;
import com.adobe.internal.xmp.XMPMeta;
import com.adobe.internal.xmp.XMPMetaFactory;
import com.adobe.internal.xmp.options.SerializeOptions;
import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfObject;
import com.lowagie.text.pdf.PdfString;
import com.lowagie.text.pdf.PdfStructureElement;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import net.sf.jasperreports.engine.JRException;
import net.sf.jasperreports.engine.JRLineBox;
import net.sf.jasperreports.engine.JRPrintElement;
import net.sf.jasperreports.engine.JRPrintFrame;
import net.sf.jasperreports.engine.JRPrintPage;
import net.sf.jasperreports.engine.JRPrintText;
import net.sf.jasperreports.engine.JRRuntimeException;
import net.sf.jasperreports.engine.base.JRBasePrintFrame;
import net.sf.jasperreports.pdf.JRPdfExporterTagHelper;
import net.sf.jasperreports.pdf.common.PdfProducer;
import org.jspecify.annotations.Nullable;

/** JasperReports' own exporter, made to write PDF/UA-1: everything that it draws is either tagged or an artifact. */
final class TaggedExporter extends FallbackExporter {

    private static final String PDF_UA = "http://www.aiim.org/pdfua/ns/id/";
    private static final PdfName ARTIFACT = new PdfName("Artifact");
    private static final PdfName ACTUAL_TEXT = new PdfName("ActualText");

    private final String title;
    private @Nullable StructureTree tree;
    private Map<JRPrintElement, PdfStructureElement> tags = Map.of();
    private boolean insideFigure;

    TaggedExporter(String title) {
        super(title);
        this.title = title;
        settings.setDisplayMetadataTitle(true);
        // JasperReports' own tags stay off, since they mark no artifacts. Its helper is told when the file opens.
        settings.setTagged(false);
        tagHelper = new JRPdfExporterTagHelper(this) {
            @Override
            protected void setPdfProducer(PdfProducer producer) {
                super.setPdfProducer(producer);
                writer().setTagged();
                writer().setXmpMetadata(metadata());
            }

            @Override
            protected void init() {
                tree = new StructureTree(writer().getStructureTreeRoot());
            }
        };
    }

    /** The anchor is an untagged space, and nothing links to it. */
    @Override
    protected void writePageAnchor(int pageIndex) {}

    @Override
    protected void exportPage(JRPrintPage page) throws JRException, IOException {
        tags = requireNonNull(tree).addPage(page.getElements());
        super.exportPage(page);
    }

    @Override
    protected void exportElements(Collection<JRPrintElement> elements) throws IOException, JRException {
        if (insideFigure) {
            super.exportElements(elements);
            return;
        }
        for (JRPrintElement element : elements) {
            if (StructureTree.isPlainFrame(element)) {
                exportPlainFrame((JRPrintFrame) element);
            } else {
                exportMarked(element);
            }
        }
    }

    private void exportMarked(JRPrintElement element) throws IOException, JRException {
        PdfContentByte content = writer().getDirectContent();
        PdfStructureElement tag = tags.get(element);
        if (tag == null) {
            content.beginMarkedContentSequence(ARTIFACT);
        } else {
            content.beginMarkedContentSequence(tag);
        }
        insideFigure = element instanceof Figure;
        super.exportElements(List.of(element));
        insideFigure = false;
        content.endMarkedContentSequence();
    }

    /** OpenPDF drops the space at the end of each line, and a screen reader would then join two words. */
    @Override
    void exportInRoboto(JRPrintText text) {
        TextPainter painter = TextPainter.of(text);
        List<TextPainter.PlacedLine> lines = painter.place(text);
        if (lines.size() < 2) {
            super.exportInRoboto(text);
        } else if (painter.isSupported()) {
            exportLines(text, lines);
        } else {
            PdfStructureElement tag = tags.get(text);
            if (tag != null) {
                String words = getStyledText(text).getText().replace('\n', ' ');
                tag.put(ACTUAL_TEXT, new PdfString(words, PdfObject.TEXT_UNICODE));
            }
            super.exportInRoboto(text);
        }
    }

    private void exportLines(JRPrintText text, List<TextPainter.PlacedLine> lines) {
        try {
            exportFrame(boxOf(text, text.getLineBox()));
            BaseFont font = BaseFont.createFont(
                    FontFace.of(text.isBold(), text.isItalic()).resource(), BaseFont.IDENTITY_H, true);
            for (TextPainter.PlacedLine line : lines) {
                drawText(line.words() + (line.endsInBlank() ? " " : ""), font, text, line.x(), line.baseline());
            }
        } catch (IOException | JRException e) {
            throw new JRRuntimeException(e);
        }
    }

    /** A frame's background and border are an artifact, which has to end before the frame's tagged contents begin. */
    private void exportPlainFrame(JRPrintFrame frame) throws IOException, JRException {
        exportMarked(boxOf(frame, frame.getLineBox()));
        setFrameElementsOffset(frame, false);
        exportElements(frame.getElements());
        restoreElementOffsets();
    }

    /** An empty frame with the element's background and border. */
    private static JRPrintFrame boxOf(JRPrintElement element, JRLineBox border) {
        var box = new JRBasePrintFrame(null);
        box.setX(element.getX());
        box.setY(element.getY());
        box.setWidth(element.getWidth());
        box.setHeight(element.getHeight());
        box.setStyle(element.getStyle());
        box.setMode(element.getMode());
        box.setForecolor(element.getForecolor());
        box.setBackcolor(element.getBackcolor());
        box.copyBox(border);
        return box;
    }

    /** The metadata has no date, so that the same pages give the same bytes. */
    private byte[] metadata() {
        try {
            XMPMetaFactory.getSchemaRegistry().registerNamespace(PDF_UA, "pdfuaid");
            XMPMeta metadata = XMPMetaFactory.create();
            metadata.setPropertyInteger(PDF_UA, "part", 1);
            metadata.setLocalizedText(XMPConst.NS_DC, "title", null, XMPConst.X_DEFAULT, title);
            return XMPMetaFactory.serializeToBuffer(metadata, new SerializeOptions().setPadding(1));
        } catch (XMPException e) {
            throw new IllegalStateException("Cannot write the metadata of " + title, e);
        }
    }
}
