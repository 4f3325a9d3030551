package gasbill.output.pdf;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A font cut down to some of its glyphs, numbered afresh and reduced by {@link Outline}. The subsetters of OpenPDF and
 * FontBox keep the screen hints, and two faces cut by them are larger than a whole statement may be.
 */
final class FontSubset {

    private final TrueType font;
    private final List<Integer> kept = new ArrayList<>();
    private final Map<Integer, Integer> numbers = new HashMap<>();

    FontSubset(TrueType font) {
        this.font = font;
        keep(0);
    }

    /** Returns the glyph's number in the subset. */
    int keep(int glyph) {
        return numbers.computeIfAbsent(glyph, added -> {
            kept.add(added);
            return kept.size() - 1;
        });
    }

    byte[] toFile() {
        PdfBuffer outlines = new PdfBuffer();
        PdfBuffer starts = new PdfBuffer();
        PdfBuffer metrics = new PdfBuffer();
        // The list grows as accented letters bring in their parts.
        for (int i = 0; i < kept.size(); i++) {
            int glyph = kept.get(i);
            starts.word(outlines.size() / 2);
            outlines.add(Outline.reduced(font.outline(glyph), this::keep)).padTo(2);
            metrics.word(Outline.coarse(font.advance(glyph))).word(Outline.coarse(font.leftBearing(glyph)));
        }
        starts.word(outlines.size() / 2);
        Map<String, byte[]> tables = new TreeMap<>();
        tables.put("glyf", outlines.toArray());
        tables.put("hmtx", metrics.toArray());
        tables.put("loca", starts.toArray());
        byte[] head = coarse("head", 18, 36, 38, 40, 42);
        // No checksum of the whole file, and short offsets in loca.
        ByteBuffer.wrap(head).putInt(8, 0).putShort(50, (short) 0);
        tables.put("head", head);
        tables.put("hhea", withGlyphCount(coarse("hhea", 4, 6, 8, 10, 12, 14, 16), 34));
        tables.put("maxp", withGlyphCount(coarse("maxp"), 4));
        return assembled(tables);
    }

    /** A copy of a table, with the lengths at the given positions put on the coarser grid. */
    private byte[] coarse(String tag, int... positions) {
        byte[] bytes = new byte[font.table(tag).limit()];
        font.table(tag).get(0, bytes);
        ByteBuffer table = ByteBuffer.wrap(bytes);
        for (int at : positions) {
            table.putShort(at, Outline.coarse(table.getShort(at)));
        }
        return bytes;
    }

    private byte[] withGlyphCount(byte[] table, int at) {
        ByteBuffer.wrap(table).putShort(at, (short) kept.size());
        return table;
    }

    private static byte[] assembled(Map<String, byte[]> tables) {
        int count = tables.size();
        int searchRange = 16 * Integer.highestOneBit(count);
        PdfBuffer file = new PdfBuffer().doubleWord(0x10000).word(count).word(searchRange);
        file.word(Integer.numberOfTrailingZeros(searchRange / 16)).word(16 * count - searchRange);
        PdfBuffer body = new PdfBuffer();
        tables.forEach((tag, table) -> {
            file.add(tag.getBytes(US_ASCII)).doubleWord(checksum(table));
            file.doubleWord(12 + 16 * count + body.size()).doubleWord(table.length);
            body.add(table).padTo(4);
        });
        return file.add(body.toArray()).toArray();
    }

    private static int checksum(byte[] table) {
        int sum = 0;
        for (int at = 0; at < table.length; at++) {
            sum += (table[at] & 0xFF) << (24 - 8 * (at % 4));
        }
        return sum;
    }
}
