package gasbill.output.pdf;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;

/** The tables of a TrueType font that measuring and embedding need. Only the basic plane of Unicode is mapped. */
final class TrueType {

    private final Map<String, ByteBuffer> tables = new HashMap<>();
    private final char[] glyphs = new char[Character.MAX_VALUE + 1];
    private final short[] widths = new short[Character.MAX_VALUE + 1];

    TrueType(byte[] file) {
        ByteBuffer font = ByteBuffer.wrap(file);
        for (int i = 0; i < font.getChar(4); i++) {
            int entry = 12 + 16 * i;
            tables.put(
                    new String(file, entry, 4, US_ASCII), font.slice(font.getInt(entry + 8), font.getInt(entry + 12)));
        }
        mapLetters(unicodeMap());
    }

    boolean has(int letter) {
        return letter < glyphs.length && glyphs[letter] != 0;
    }

    int glyph(int letter) {
        return glyphs[letter];
    }

    /** In thousandths of the font size, as a PDF counts. */
    int width(int letter) {
        return widths[letter];
    }

    int advance(int glyph) {
        return table("hmtx").getChar(4 * Math.min(glyph, fullMetrics() - 1));
    }

    int leftBearing(int glyph) {
        int full = fullMetrics();
        return table("hmtx").getShort(glyph < full ? 4 * glyph + 2 : 4 * full + 2 * (glyph - full));
    }

    /** Empty for a glyph that draws nothing, such as the space. */
    ByteBuffer outline(int glyph) {
        int start = outlineStart(glyph);
        return table("glyf").slice(start, outlineStart(glyph + 1) - start);
    }

    /** A figure in the font's own units, as thousandths of the font size. */
    int thousandths(int units) {
        return units * 1000 / table("head").getChar(18);
    }

    /** Read it by position only: threads share it. */
    ByteBuffer table(String tag) {
        ByteBuffer table = tables.get(tag);
        if (table == null) {
            throw new IllegalStateException("The font has no " + tag + " table");
        }
        return table;
    }

    private int fullMetrics() {
        return table("hhea").getChar(34);
    }

    private int outlineStart(int glyph) {
        boolean shortOffsets = table("head").getShort(50) == 0;
        return shortOffsets
                ? 2 * table("loca").getChar(2 * glyph)
                : table("loca").getInt(4 * glyph);
    }

    private ByteBuffer unicodeMap() {
        ByteBuffer cmap = table("cmap");
        for (int i = 0; i < cmap.getChar(2); i++) {
            int start = cmap.getInt(8 + 8 * i);
            if (cmap.getChar(start) == 4) {
                return cmap.slice(start, cmap.getChar(start + 2));
            }
        }
        throw new IllegalStateException("The font has no Unicode map of format 4");
    }

    private void mapLetters(ByteBuffer map) {
        int column = map.getChar(6);
        for (int segment = 0; segment < column; segment += 2) {
            int last = Math.min(map.getChar(14 + segment), Character.MAX_VALUE - 1);
            int first = map.getChar(16 + column + segment);
            int delta = map.getChar(16 + 2 * column + segment);
            int indirectAt = 16 + 3 * column + segment;
            int indirect = map.getChar(indirectAt);
            for (int letter = first; letter <= last; letter++) {
                int glyph = indirect == 0 ? letter : map.getChar(indirectAt + indirect + 2 * (letter - first));
                glyphs[letter] = glyph == 0 ? 0 : (char) (glyph + delta);
                widths[letter] = (short) thousandths(advance(glyphs[letter]));
            }
        }
    }
}
