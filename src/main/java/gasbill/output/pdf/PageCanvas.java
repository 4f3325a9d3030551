package gasbill.output.pdf;

import java.awt.Color;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/** Writes one page's content stream. Positions are in points from the top left corner, as in JasperReports. */
final class PageCanvas {

    /** A rounded corner is a Bézier curve whose control points lie this share of the radius from the corner. */
    private static final float CONTROL_POINT = 0.4477f;

    private final PdfBuffer out = new PdfBuffer(16 * 1024);
    private final int pageHeight;
    private final Map<FontFace, BitSet> letters;
    private final List<EmbeddedImage> images;
    private Color fill = Color.BLACK;
    private FontFace face = FontFace.REGULAR;
    private float size;
    private BitSet used = new BitSet();

    // While a text object is open, these say where its last line began, in tenths of a point.
    private boolean inText;
    private int textX;
    private int textY;

    /**
     * The page adds the letters and images that it uses to the given collections, which all of a file's pages share.
     */
    PageCanvas(int pageHeight, Map<FontFace, BitSet> letters, List<EmbeddedImage> images) {
        this.pageHeight = pageHeight;
        this.letters = letters;
        this.images = images;
    }

    void setFont(FontFace wanted, float points, Color ink) {
        setFill(ink);
        if (wanted != face || points != size) {
            face = wanted;
            size = points;
            used = letters.computeIfAbsent(face, unused -> new BitSet());
            out.ascii(wanted.nameInPage()).number(points).ascii("Tf\n");
        }
    }

    /** Each line is placed from the one before. A tenth of a point is finer than a printer's dot, and compresses better. */
    void text(String line, float x, float baseline) {
        if (!inText) {
            out.ascii("BT ");
            inText = true;
            textX = 0;
            textY = 0;
        }
        int nextX = Math.round(x * 10);
        int nextY = pageHeight * 10 - Math.round(baseline * 10);
        out.number((nextX - textX) / 10f).number((nextY - textY) / 10f).ascii("Td(");
        textX = nextX;
        textY = nextY;
        out.letters(line, face.font(), used).ascii(")Tj\n");
    }

    void fillBox(Color color, float x, float y, float width, float height, float radius) {
        setFill(color);
        endText();
        box(x, y, width, height, radius).ascii("f\n");
    }

    void strokeBox(Pen pen, float x, float y, float width, float height, float radius) {
        if (pen.width() > 0) {
            pen(pen);
            box(x, y, width, height, radius).ascii("S\n");
        }
    }

    void line(Pen pen, float x1, float y1, float x2, float y2) {
        if (pen.width() > 0) {
            pen(pen);
            at(x1, y1).ascii("m ");
            at(x2, y2).ascii("l S\n");
        }
    }

    void image(EmbeddedImage image, float x, float y, float width, float height) {
        if (!images.contains(image)) {
            images.add(image);
        }
        endText();
        out.ascii("q ").number(width).ascii("0 0 ").number(height);
        at(x, y + height).ascii("cm/P").number(images.indexOf(image)).ascii("Do Q\n");
    }

    byte[] deflated() {
        endText();
        return out.deflatedQuickly();
    }

    private PdfBuffer box(float x, float y, float width, float height, float radius) {
        if (radius == 0) {
            return at(x, y + height).number(width).number(height).ascii("re ");
        }
        float right = x + width;
        float bottom = y + height;
        at(x, y + radius).ascii("m ");
        corner(x, y + radius, x, y, x + radius, y);
        corner(right - radius, y, right, y, right, y + radius);
        corner(right, bottom - radius, right, bottom, right - radius, bottom);
        corner(x + radius, bottom, x, bottom, x, bottom - radius);
        return out.ascii("h ");
    }

    private void corner(float fromX, float fromY, float cornerX, float cornerY, float toX, float toY) {
        at(fromX, fromY).ascii("l ");
        at(cornerX + (fromX - cornerX) * CONTROL_POINT, cornerY + (fromY - cornerY) * CONTROL_POINT);
        at(cornerX + (toX - cornerX) * CONTROL_POINT, cornerY + (toY - cornerY) * CONTROL_POINT);
        at(toX, toY).ascii("c ");
    }

    private void setFill(Color color) {
        if (!color.equals(fill)) {
            fill = color;
            color(color).ascii("rg\n");
        }
    }

    private void endText() {
        if (inText) {
            out.ascii("ET\n");
            inText = false;
        }
    }

    private void pen(Pen pen) {
        endText();
        float width = pen.width();
        color(pen.color()).ascii("RG ").number(width).ascii("w[");
        switch (pen.style()) {
            case DASHED -> out.number(5 * width).number(3 * width);
            case DOTTED -> out.number(width);
            default -> {}
        }
        out.ascii("]0 d ");
    }

    private PdfBuffer color(Color color) {
        return out.number(color.getRed() / 255f).number(color.getGreen() / 255f).number(color.getBlue() / 255f);
    }

    private PdfBuffer at(float x, float y) {
        return out.number(x).number(pageHeight - y);
    }
}
