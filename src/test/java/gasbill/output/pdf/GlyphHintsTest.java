package gasbill.output.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.PathIterator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.io.IOUtils;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlyphHintsTest {
    @ParameterizedTest
    @CsvSource({"false, false", "true, false", "false, true", "true, true"})
    void everyGlyphKeepsItsOutline(boolean bold, boolean italic) throws IOException {
        byte[] file =
                IOUtils.resourceToByteArray("/" + FontFace.of(bold, italic).resource());

        byte[] blanked = GlyphHints.removedFrom(file);

        assertThat(blanked).hasSameSizeAs(file).isNotEqualTo(file);
        assertThat(outlinesOf(blanked)).hasSizeGreaterThan(1_000).isEqualTo(outlinesOf(file));
    }

    private static List<String> outlinesOf(byte[] file) throws IOException {
        List<String> outlines = new ArrayList<>();
        try (TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(file))) {
            for (int glyph = 0; glyph < font.getNumberOfGlyphs(); glyph++) {
                StringBuilder outline = new StringBuilder();
                float[] points = new float[6];
                for (PathIterator path =
                                font.getGlyph().getGlyph(glyph).getPath().getPathIterator(null);
                        !path.isDone();
                        path.next()) {
                    outline.append(path.currentSegment(points)).append(Arrays.toString(points));
                }
                outlines.add(outline.toString());
            }
        }
        return outlines;
    }
}
