package gasbill.output.pdf;

import com.lowagie.text.pdf.BaseFont;
import java.awt.Color;
import java.io.IOException;
import net.sf.jasperreports.engine.JRPrintElement;
import net.sf.jasperreports.engine.base.JRBasePrintText;

/** The user's TrueType font for a scan line, sized to the ten characters an inch that banks' readers expect. */
public final class OcrFont {

    private static final String LETTERS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-";
    private static final float PITCH = 7.2f;

    private final FontFace face;
    private final BaseFont forOpenPdf;
    private final float size;

    private OcrFont(byte[] bytes) throws IOException {
        FontFile file = new FontFile(bytes);
        for (int at = 0; at < LETTERS.length(); at++) {
            char letter = LETTERS.charAt(at);
            if (!file.has(letter)) {
                throw new IOException("it has no \"" + letter + "\"");
            }
            if (file.width(letter) != file.width('0')) {
                throw new IOException("its characters differ in width");
            }
        }
        // The name only tells OpenPDF the format. Its cache goes by that name, and so is not used.
        forOpenPdf = BaseFont.createFont("ocr.ttf", BaseFont.IDENTITY_H, true, false, bytes, null);
        face = FontFace.ofScanLine(forOpenPdf.getPostscriptFontName().replaceAll("[^\\w-]", ""), file);
        size = Math.round(PITCH * 100_000 / file.width('0')) / 100f;
    }

    /** @throws IOException if the font is damaged, may not be embedded, or cannot print a scan line */
    public static OcrFont read(byte[] bytes) throws IOException {
        try {
            return new OcrFont(bytes);
        } catch (RuntimeException e) {
            throw new IOException(TemplateException.firstLine(e), e);
        }
    }

    /** A scan line that ends at the right edge of the place, with its baseline on the bottom edge. */
    Line line(String text, JRPrintElement place) {
        var line = new Line(this);
        line.setText(text);
        line.setFontSize(size);
        line.setForecolor(Color.BLACK);
        line.setX(place.getX() + place.getWidth() - Math.round(face.width(text, size)));
        line.setY(place.getY() + place.getHeight());
        return line;
    }

    /** Its position is where its baseline starts. */
    static final class Line extends JRBasePrintText {

        private static final long serialVersionUID = 1;

        private final transient OcrFont font;

        private Line(OcrFont font) {
            super(null);
            this.font = font;
        }

        FontFace face() {
            return font.face;
        }

        BaseFont forOpenPdf() {
            return font.forOpenPdf;
        }
    }
}
