package gasbill.output.pdf;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;

/**
 * Blanks the hints of a TrueType font's glyphs. They fit letters to a coarse screen, do nothing for print, and would be a quarter
 * of a statement's bytes. FontBox's subsetter copies them, and has no setting to leave them out.
 */
final class GlyphHints {
    private static final int GLYPH_HEADER = 10;
    private static final int TABLE_RECORD = 16;

    // The OpenType specification gives these flags for each part of a composite glyph.
    private static final int WORD_ARGUMENTS = 0x1;
    private static final int ONE_SCALE = 0x8;
    private static final int MORE_PARTS = 0x20;
    private static final int TWO_SCALES = 0x40;
    private static final int MATRIX = 0x80;
    private static final int HAS_HINTS = 0x100;

    private GlyphHints() {}

    /** Every glyph keeps its place and length, and the zeros that fill it out compress to nothing. */
    static byte[] removedFrom(byte[] file) {
        ByteBuffer font = ByteBuffer.wrap(file.clone());
        int outlines = table(font, "glyf");
        int places = table(font, "loca");
        boolean longPlaces = font.getShort(table(font, "head") + 50) != 0;
        int glyphs = font.getChar(table(font, "maxp") + 4);
        int start = outlines;
        for (int next = 1; next <= glyphs; next++) {
            int end = outlines + (longPlaces ? font.getInt(places + 4 * next) : 2 * font.getChar(places + 2 * next));
            if (end > start && font.getShort(start) < 0) {
                blankComposite(font, start);
            } else if (end > start) {
                blankSimple(font, start, end);
            }
            start = end;
        }
        return font.array();
    }

    private static void blankSimple(ByteBuffer font, int start, int end) {
        int hints = start + GLYPH_HEADER + 2 * font.getShort(start) + 2;
        int length = font.getChar(hints - 2);
        font.putShort(hints - 2, (short) 0);
        font.put(hints, font, hints + length, end - hints - length).put(end - length, new byte[length]);
    }

    private static void blankComposite(ByteBuffer font, int start) {
        int part = start + GLYPH_HEADER;
        int flags;
        do {
            flags = font.getChar(part);
            font.putChar(part, (char) (flags & ~HAS_HINTS));
            part += 6
                    + bytesIf(flags, WORD_ARGUMENTS, 2)
                    + bytesIf(flags, ONE_SCALE, 2)
                    + bytesIf(flags, TWO_SCALES, 4)
                    + bytesIf(flags, MATRIX, 8);
        } while ((flags & MORE_PARTS) != 0);
    }

    private static int bytesIf(int flags, int flag, int bytes) {
        return (flags & flag) == 0 ? 0 : bytes;
    }

    private static int table(ByteBuffer font, String tag) {
        int record = 12;
        while (!font.slice(record, 4).equals(US_ASCII.encode(tag))) {
            record += TABLE_RECORD;
        }
        return font.getInt(record + 8);
    }
}
