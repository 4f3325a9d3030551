package gasbill.output.pdf;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.HeaderTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** A TrueType font, read and subsetted by FontBox. Only Unicode's basic plane is mapped. Thread-safe. */
final class FontFile {

    /** The tables that the glyphs' hints call on. FontBox adds the outlines and metrics, and a PDF needs no others. */
    private static final List<String> HINT_TABLES = List.of("cvt ", "fpgm", "prep");

    private final TrueTypeFont font;
    private final List<String> hintTables;
    private final int unitsPerEm;
    private final String descriptor;

    // Every letter of every statement is looked up, so these are arrays rather than FontBox's maps.
    private final char[] glyphs = new char[Character.MAX_VALUE + 1];
    private final short[] widths = new short[Character.MAX_VALUE + 1];

    /**
     * A font with only some of the glyphs, which are numbered afresh.
     *
     * @param glyphMap the new glyph number of each Unicode number in turn, in two bytes
     */
    record Subset(PdfBuffer program, PdfBuffer glyphMap) {}

    /** A font that the user gives keeps its hints, since some cannot be drawn without them. */
    FontFile(byte[] file) throws IOException {
        this(file, HINT_TABLES);
    }

    private FontFile(byte[] file, List<String> hintTables) throws IOException {
        this.hintTables = hintTables;
        font = new TTFParser().parse(new RandomAccessReadBuffer(file));
        unitsPerEm = font.getUnitsPerEm();
        descriptor = describe(font);
        CmapLookup unicode = font.getUnicodeCmapLookup();
        Arrays.fill(widths, (short) thousandths(font.getAdvanceWidth(unicode.getGlyphId(FontFace.REPLACEMENT))));
        for (int glyph = 1; glyph < font.getNumberOfGlyphs(); glyph++) {
            for (int letter : Objects.requireNonNullElse(unicode.getCharCodes(glyph), List.<Integer>of())) {
                if (letter < glyphs.length) {
                    glyphs[letter] = (char) glyph;
                    widths[letter] = (short) thousandths(font.getAdvanceWidth(glyph));
                }
            }
        }
    }

    static FontFile ofResource(String resource) {
        try (InputStream in = requireNonNull(FontFile.class.getResourceAsStream("/" + resource), resource)) {
            return new FontFile(GlyphHints.removedFrom(in.readAllBytes()), List.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean has(int letter) {
        return letter < glyphs.length && glyphs[letter] != 0;
    }

    /** The letter itself, or the replacement mark if the font lacks it. */
    char printed(char letter) {
        return has(letter) ? letter : FontFace.REPLACEMENT;
    }

    /** The width of what is printed for the letter, in thousandths of the font size. */
    int width(int letter) {
        return widths[letter];
    }

    /** The entries of a PDF font descriptor that all subsets of this font share. */
    String descriptor() {
        return descriptor;
    }

    synchronized Subset subset(BitSet letters) {
        try {
            var subsetter = new TTFSubsetter(font, hintTables);
            letters.stream().forEach(subsetter::add);
            var program = new ByteArrayOutputStream();
            subsetter.writeToStream(program);
            Map<Integer, Integer> renumbered = new HashMap<>();
            subsetter.getGIDMap().forEach((inSubset, inFont) -> renumbered.put(inFont, inSubset));
            PdfBuffer glyphMap = new PdfBuffer();
            for (int letter = 0; letter < letters.length(); letter++) {
                int glyph = letters.get(letter) ? renumbered.getOrDefault((int) glyphs[letter], 0) : 0;
                glyphMap.add(glyph >> 8).add(glyph);
            }
            return new Subset(new PdfBuffer().add(program.toByteArray()), glyphMap);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Rounds toward zero as OpenPDF does, so that both exporters put each letter in the same place. */
    private int thousandths(int units) {
        return units * 1000 / unitsPerEm;
    }

    private String describe(TrueTypeFont parsed) throws IOException {
        HeaderTable bounds = parsed.getHeader();
        return String.format(
                Locale.ROOT,
                "/Flags 4/FontBBox[%d %d %d %d]/ItalicAngle %.0f/Ascent %.0f/Descent %.0f/CapHeight %d/StemV 80",
                thousandths(bounds.getXMin()),
                thousandths(bounds.getYMin()),
                thousandths(bounds.getXMax()),
                thousandths(bounds.getYMax()),
                parsed.getPostScript().getItalicAngle(),
                FontFace.ASCENT * 1000,
                FontFace.DESCENT * -1000,
                thousandths(parsed.getOS2Windows().getCapHeight()));
    }
}
