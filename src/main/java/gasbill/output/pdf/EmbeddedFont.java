package gasbill.output.pdf;

import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;

/**
 * One face, cut down and compressed, ready to be copied into a file. Cutting and compressing cost as much as all the
 * rest of a statement, so cuts are kept, and each holds the letters that vary from one customer to the next whether
 * they are used or not: a few cuts then serve a whole run. A letter's code in the file is its Unicode number.
 */
final class EmbeddedFont {

    /** Bold sets figures and the template's own words. */
    private static final BitSet FIGURES = bits("0123456789$,-.");

    /** Regular also sets names and addresses. Each rare letter left out saves bytes and doubles the cuts. */
    private static final BitSet NAMES = bits("0123456789$,-. ABCDEFGHIJKLMNOPRSTWabcdefghiklmnoprstuvwxy");

    private static final int CUTS_KEPT = 2048;
    private static final Map<Cut, EmbeddedFont> CUTS = new ConcurrentHashMap<>();

    private record Cut(FontFace face, BitSet letters) {}

    private final String name;
    private final String description;
    private final String widths;
    private final int programLength;
    private final byte[] program;
    private final byte[] glyphMap;
    private final byte[] unicodeMap;

    private EmbeddedFont(Cut cut) {
        TrueType font = cut.face().font();
        FontSubset subset = new FontSubset(font);
        PdfBuffer glyphs = new PdfBuffer();
        for (int letter = 0; letter < cut.letters().length(); letter++) {
            glyphs.word(cut.letters().get(letter) ? subset.keep(font.glyph(letter)) : 0);
        }
        byte[] file = subset.toFile();
        name = tag(cut.letters()) + "+" + cut.face().fontName();
        description = description(font);
        widths = widths(font, cut.letters());
        programLength = file.length;
        program = new PdfBuffer().add(file).deflatedTightly();
        glyphMap = glyphs.deflatedTightly();
        unicodeMap = unicodeMap(cut.letters()).deflatedTightly();
    }

    static EmbeddedFont of(FontFace face, BitSet used) {
        BitSet letters = (BitSet) (face == FontFace.REGULAR ? NAMES : FIGURES).clone();
        letters.or(used);
        if (CUTS.size() > CUTS_KEPT) {
            CUTS.clear();
        }
        return CUTS.computeIfAbsent(new Cut(face, letters), EmbeddedFont::new);
    }

    /** Returns a reference to the font. */
    String addTo(PdfFile file) {
        String descriptor = file.add("<</Type/FontDescriptor/FontName/" + name + description + "/FontFile2 "
                + file.addStream(PdfFile.DEFLATED + "/Length1 " + programLength, program) + ">>");
        String glyphs = file.add("<</Type/Font/Subtype/CIDFontType2/BaseFont/" + name
                + "/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>/FontDescriptor " + descriptor
                + "/CIDToGIDMap " + file.addStream(PdfFile.DEFLATED, glyphMap) + "/W[" + widths + "]>>");
        return file.add("<</Type/Font/Subtype/Type0/BaseFont/" + name + "/Encoding/Identity-H/DescendantFonts[" + glyphs
                + "]/ToUnicode " + file.shareStream(unicodeMap) + ">>");
    }

    private static BitSet bits(String letters) {
        BitSet bits = new BitSet();
        letters.chars().forEach(bits::set);
        return bits;
    }

    /** Six capitals that tell one cut from another when a mail house merges files. */
    private static String tag(BitSet letters) {
        StringBuilder tag = new StringBuilder();
        long hash = Integer.toUnsignedLong(letters.hashCode());
        for (; tag.length() < 6; hash /= 26) {
            tag.append((char) ('A' + hash % 26));
        }
        return tag.toString();
    }

    private static String description(TrueType font) {
        ByteBuffer head = font.table("head");
        StringJoiner bounds = new StringJoiner(" ", "[", "]");
        for (int at = 36; at < 44; at += 2) {
            bounds.add(String.valueOf(font.thousandths(head.getShort(at))));
        }
        return "/Flags 4/FontBBox" + bounds + "/ItalicAngle "
                + font.table("post").getShort(4) + "/Ascent " + Math.round(FontFace.ASCENT * 1000) + "/Descent -"
                + Math.round(FontFace.DESCENT * 1000) + "/CapHeight 711/StemV 80";
    }

    private static String widths(TrueType font, BitSet letters) {
        StringBuilder runs = new StringBuilder();
        letters.stream().forEach(letter -> {
            runs.append(letters.get(letter - 1) ? " " : letter + "[").append(font.width(letter));
            runs.append(letters.get(letter + 1) ? "" : "]");
        });
        return runs.toString();
    }

    /** What makes the text selectable and searchable. A range may not cross a multiple of 256. */
    private static PdfBuffer unicodeMap(BitSet letters) {
        int[] rows = letters.stream().map(letter -> letter >> 8).distinct().toArray();
        PdfBuffer map = new PdfBuffer()
                .ascii("/CIDInit/ProcSet findresource begin 12 dict begin begincmap\n")
                .ascii("/CMapName/Unicode def/CMapType 2 def\n1 begincodespacerange<0000><FFFF>endcodespacerange\n")
                .ascii(rows.length + " beginbfrange\n");
        for (int row : rows) {
            String high = "<" + HexFormat.of().toHexDigits((byte) row);
            map.ascii(high + "00>" + high + "ff>" + high + "00>\n");
        }
        return map.ascii("endbfrange\nendcmap CMapName currentdict/CMap defineresource pop end end");
    }
}
