package gasbill.output.pdf;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import net.sf.jasperreports.engine.JRPrintPage;
import net.sf.jasperreports.engine.JasperPrint;

/**
 * Writes filled reports as one PDF. Pages of plain text, lines, rectangles and logos are written directly, which is
 * several times faster than {@link FallbackExporter}. Thread-safe.
 */
public final class PdfExporter {

    static final String LANGUAGE = "en-US";

    private PdfExporter() {}

    /** @param title the title that a viewer shows in its window */
    public static byte[] export(String title, List<JasperPrint> prints) {
        return exportDirectly(title, prints).orElseGet(() -> FallbackExporter.export(title, prints));
    }

    /** Writes a PDF/UA-1 file, which a screen reader can follow. It is slower and larger than {@link #export}. */
    public static byte[] exportTagged(String title, JasperPrint print) {
        return new TaggedExporter(title).write(List.of(print));
    }

    /** Returns empty if the pages hold anything that {@link PagePainter} cannot draw. */
    static Optional<byte[]> exportDirectly(String title, List<JasperPrint> prints) {
        PdfFile file = new PdfFile();
        int tree = file.reserve();
        int resources = file.reserve();
        Map<FontFace, BitSet> letters = new TreeMap<>(FontFace.ORDER);
        List<EmbeddedImage> images = new ArrayList<>();
        List<String> pages = new ArrayList<>();
        for (JasperPrint print : prints) {
            for (JRPrintPage page : print.getPages()) {
                PageCanvas canvas = new PageCanvas(print.getPageHeight(), letters, images);
                if (!new PagePainter(canvas).paint(page)) {
                    return Optional.empty();
                }
                pages.add(file.add("<</Type/Page/Parent " + PdfFile.reference(tree) + "/MediaBox[0 0 "
                        + print.getPageWidth() + " " + print.getPageHeight() + "]/Resources "
                        + PdfFile.reference(resources) + "/Contents "
                        + file.addStream(PdfFile.DEFLATED, canvas.deflated()) + ">>"));
            }
        }
        file.put(resources, addResources(file, letters, images));
        String root =
                file.put(tree, "<</Type/Pages/Count " + pages.size() + "/Kids[" + String.join(" ", pages) + "]>>");
        return Optional.of(file.finish(file.add("<</Type/Catalog/Lang(" + LANGUAGE + ")/Pages " + root + ">>"), title));
    }

    private static String addResources(PdfFile file, Map<FontFace, BitSet> letters, List<EmbeddedImage> images) {
        StringBuilder named = new StringBuilder("<</Font<<");
        letters.forEach((face, used) -> named.append(face.nameInPage())
                .append(EmbeddedFont.of(face, used).addTo(file)));
        named.append(">>/XObject<<");
        for (int i = 0; i < images.size(); i++) {
            named.append("/P" + i + " ").append(images.get(i).addTo(file));
        }
        return named.append(">>>>").toString();
    }
}
