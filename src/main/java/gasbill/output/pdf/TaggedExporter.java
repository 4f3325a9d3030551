package gasbill.output.pdf;

import static java.util.Objects.requireNonNull;

import com.adobe.internal.xmp.XMPConst;
import com.adobe.internal.xmp.XMPException;
import com.adobe.internal.xmp.XMPMeta;
import com.adobe.internal.xmp.XMPMetaFactory;
import com.adobe.internal.xmp.options.SerializeOptions;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfStructureElement;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import net.sf.jasperreports.engine.JRException;
import net.sf.jasperreports.engine.JRPrintElement;
import net.sf.jasperreports.engine.JRPrintFrame;
import net.sf.jasperreports.engine.JRPrintPage;
import net.sf.jasperreports.engine.base.JRBasePrintFrame;
import net.sf.jasperreports.pdf.JRPdfExporterTagHelper;
import net.sf.jasperreports.pdf.common.PdfProducer;
import org.jspecify.annotations.Nullable;

/** JasperReports' own exporter, made to write PDF/UA-1: everything that it draws is either tagged or an artifact. */
final class TaggedExporter extends FallbackExporter {

    private static final String PDF_UA = "http://www.aiim.org/pdfua/ns/id/";
    private static final PdfName ARTIFACT = new PdfName("Artifact");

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

    /** A frame's background and border are an artifact, which has to end before the frame's tagged contents begin. */
    private void exportPlainFrame(JRPrintFrame frame) throws IOException, JRException {
        var box = new JRBasePrintFrame(null);
        box.setX(frame.getX());
        box.setY(frame.getY());
        box.setWidth(frame.getWidth());
        box.setHeight(frame.getHeight());
        box.setStyle(frame.getStyle());
        box.setMode(frame.getMode());
        box.setForecolor(frame.getForecolor());
        box.setBackcolor(frame.getBackcolor());
        box.copyBox(frame.getLineBox());
        exportMarked(box);
        setFrameElementsOffset(frame, false);
        exportElements(frame.getElements());
        restoreElementOffsets();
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
