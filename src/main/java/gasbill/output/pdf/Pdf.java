package gasbill.output.pdf;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.sf.jasperreports.engine.JRPrintPage;
import net.sf.jasperreports.engine.JasperPrint;

/** Writes filled reports as one PDF, with the font embedded once. Safe on any number of threads. */
public final class Pdf {

    private Pdf() {}

    /** @param title what a viewer shows in its window */
    public static byte[] of(String title, List<JasperPrint> prints) {
        return direct(title, prints).orElseGet(() -> FullExporter.export(title, prints));
    }

    /** Empty if the pages hold anything that {@link Painter} cannot draw. */
    static Optional<byte[]> direct(String title, List<JasperPrint> prints) {
        PdfFile file = new PdfFile();
        int tree = file.reserve();
        int resources = file.reserve();
        Map<FontFace, BitSet> letters = new EnumMap<>(FontFace.class);
        List<Picture> pictures = new ArrayList<>();
        List<String> pages = new ArrayList<>();
        for (JasperPrint print : prints) {
            for (JRPrintPage page : print.getPages()) {
                Canvas canvas = new Canvas(print.getPageHeight(), letters, pictures);
                if (!new Painter(canvas).paint(page)) {
                    return Optional.empty();
                }
                pages.add(file.add("<</Type/Page/Parent " + PdfFile.reference(tree) + "/MediaBox[0 0 "
                        + print.getPageWidth() + " " + print.getPageHeight() + "]/Resources "
                        + PdfFile.reference(resources) + "/Contents "
                        + file.addStream(PdfFile.DEFLATED, canvas.deflated()) + ">>"));
            }
        }
        file.put(resources, addResources(file, letters, pictures));
        String root =
                file.put(tree, "<</Type/Pages/Count " + pages.size() + "/Kids[" + String.join(" ", pages) + "]>>");
        return Optional.of(file.finish(file.add("<</Type/Catalog/Lang(en-US)/Pages " + root + ">>"), title));
    }

    private static String addResources(PdfFile file, Map<FontFace, BitSet> letters, List<Picture> pictures) {
        StringBuilder named = new StringBuilder("<</Font<<");
        letters.forEach((face, used) -> named.append(Canvas.nameOf(face))
                .append(EmbeddedFont.of(face, used).addTo(file)));
        named.append(">>/XObject<<");
        for (int i = 0; i < pictures.size(); i++) {
            named.append("/P" + i + " ").append(pictures.get(i).addTo(file));
        }
        return named.append(">>>>").toString();
    }
}
