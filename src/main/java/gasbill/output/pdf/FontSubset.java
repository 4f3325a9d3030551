package gasbill.output.pdf;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A font cut down to some of its glyphs. They are numbered afresh and lose their screen hints, which the subsetters of
 * OpenPDF and FontBox keep and which are half of the font's size.
 */
final class FontSubset {

    private static final int HEADER = 10;
    private static final int WORD_ARGUMENTS = 0x1;
    private static final int ONE_SCALE = 0x8;
    private static final int MORE_PARTS = 0x20;
    private static final int TWO_SCALES = 0x40;
    private static final int MATRIX = 0x80;
    private static final int HINTED = 0x100;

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
        Bytes outlines = new Bytes();
        Bytes starts = new Bytes();
        Bytes metrics = new Bytes();
        // The list grows as accented letters bring in their parts.
        for (int i = 0; i < kept.size(); i++) {
            int glyph = kept.get(i);
            starts.word(outlines.size() / 2);
            outlines.add(unhinted(font.outline(glyph))).padTo(2);
            metrics.word(font.advance(glyph)).word(font.leftBearing(glyph));
        }
        starts.word(outlines.size() / 2);
        Map<String, byte[]> tables = new TreeMap<>();
        tables.put("glyf", outlines.toArray());
        tables.put("head", copy("head").putInt(8, 0).putShort(50, (short) 0).array());
        tables.put("hhea", copy("hhea").putShort(34, (short) kept.size()).array());
        tables.put("hmtx", metrics.toArray());
        tables.put("loca", starts.toArray());
        tables.put("maxp", copy("maxp").putShort(4, (short) kept.size()).array());
        return assembled(tables);
    }

    private byte[] unhinted(ByteBuffer outline) {
        if (outline.limit() == 0) {
            return new byte[0];
        }
        ByteBuffer glyph = copy(outline);
        int contours = glyph.getShort(0);
        if (contours < 0) {
            return withPartsRenumbered(glyph);
        }
        int hintsAt = HEADER + 2 * contours;
        int pointsAt = hintsAt + 2 + glyph.getChar(hintsAt);
        return new Bytes()
                .add(Arrays.copyOf(glyph.array(), hintsAt))
                .word(0)
                .add(Arrays.copyOfRange(glyph.array(), pointsAt, glyph.limit()))
                .toArray();
    }

    private byte[] withPartsRenumbered(ByteBuffer glyph) {
        int at = HEADER;
        int flags;
        do {
            flags = glyph.getChar(at);
            glyph.putShort(at, (short) (flags & ~HINTED));
            glyph.putShort(at + 2, (short) keep(glyph.getChar(at + 2)));
            at += (flags & WORD_ARGUMENTS) != 0 ? 8 : 6;
            at += (flags & ONE_SCALE) != 0 ? 2 : 0;
            at += (flags & TWO_SCALES) != 0 ? 4 : 0;
            at += (flags & MATRIX) != 0 ? 8 : 0;
        } while ((flags & MORE_PARTS) != 0);
        return Arrays.copyOf(glyph.array(), at);
    }

    private ByteBuffer copy(String table) {
        return copy(font.table(table));
    }

    private static ByteBuffer copy(ByteBuffer shared) {
        byte[] bytes = new byte[shared.limit()];
        shared.get(0, bytes);
        return ByteBuffer.wrap(bytes);
    }

    private static byte[] assembled(Map<String, byte[]> tables) {
        int count = tables.size();
        int searchRange = 16 * Integer.highestOneBit(count);
        Bytes file = new Bytes().doubleWord(0x10000).word(count).word(searchRange);
        file.word(Integer.numberOfTrailingZeros(searchRange / 16)).word(16 * count - searchRange);
        Bytes body = new Bytes();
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
