package gasbill.output.pdf;

import java.util.BitSet;
import java.util.HexFormat;
import org.springframework.util.ConcurrentLruCache;

/**
 * A compressed subset of one face, ready to be copied into a PDF. Making a subset takes longer than printing a
 * statement, so subsets are cached, and each includes the common letters whether or not its statement uses them. A few
 * subsets then serve a whole run. A letter's code in the PDF is its Unicode number.
 */
final class EmbeddedFont {

    /** Every subset has these, since amounts differ from one statement to the next. */
    private static final String FIGURES = "0123456789$,-.";

    /** The regular face also prints names and addresses. Each rare letter left out saves 70 bytes and can double the subsets. */
    private static final String NAMES = FIGURES + " ABCDEFGHIJKLMNOPRSTWabcdefghiklmnoprstuvwxy";

    private static final ConcurrentLruCache<Key, EmbeddedFont> SUBSETS =
            new ConcurrentLruCache<>(2048, EmbeddedFont::new);

    private record Key(FontFace face, BitSet letters) {}

    private final String name;
    private final String descriptor;
    private final String widths;
    private final int programLength;
    private final byte[] program;
    private final byte[] glyphMap;
    private final byte[] unicodeMap;

    private EmbeddedFont(Key key) {
        FontFile font = key.face().font();
        FontFile.Subset subset = font.subset(key.letters());

        descriptor = font.descriptor();
        widths = widths(font, key.letters());
        programLength = subset.program().size();
        program = subset.program().deflatedTightly();
        glyphMap = subset.glyphMap().deflatedTightly();
        unicodeMap = unicodeMap(key.letters()).deflatedTightly();
        name = SubsetTag.of(program, glyphMap) + "+" + key.face().fontName();
    }

    /** The subset depends only on the letters given, never on earlier statements, so a bill always gives the same bytes. */
    static EmbeddedFont of(FontFace face, BitSet used) {
        BitSet letters = (BitSet) used.clone();
        (face == FontFace.REGULAR ? NAMES : FIGURES).chars().forEach(letters::set);
        return SUBSETS.get(new Key(face, letters));
    }

    /** Returns a reference to the font. */
    String addTo(PdfFile file) {
        String described = file.add("<</Type/FontDescriptor/FontName/" + name + descriptor + "/FontFile2 "
                + file.addStream(PdfFile.DEFLATED + "/Length1 " + programLength, program) + ">>");
        String glyphs = file.add("<</Type/Font/Subtype/CIDFontType2/BaseFont/" + name
                + "/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>/FontDescriptor " + described
                + "/CIDToGIDMap " + file.addStream(PdfFile.DEFLATED, glyphMap) + "/W[" + widths + "]>>");
        return file.add("<</Type/Font/Subtype/Type0/BaseFont/" + name + "/Encoding/Identity-H/DescendantFonts[" + glyphs
                + "]/ToUnicode " + file.shareStream(unicodeMap) + ">>");
    }

    /** The PDF's {@code W} array: the first letter of each unbroken run, and then the run's widths. */
    private static String widths(FontFile font, BitSet letters) {
        StringBuilder runs = new StringBuilder();
        letters.stream().forEach(letter -> {
            runs.append(letters.get(letter - 1) ? " " : letter + "[").append(font.width(letter));
            runs.append(letters.get(letter + 1) ? "" : "]");
        });
        return runs.toString();
    }

    /** The {@code ToUnicode} map, which makes the text selectable and searchable. A range may not cross a multiple of 256. */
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
