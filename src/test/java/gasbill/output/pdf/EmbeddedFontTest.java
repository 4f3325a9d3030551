package gasbill.output.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.output.statement.PrintedPages;
import gasbill.output.statement.SampleBills;
import java.awt.geom.Area;
import java.io.IOException;
import java.io.InputStream;
import java.util.BitSet;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.junit.jupiter.api.Test;

class EmbeddedFontTest {

    @Test
    void customersWithCommonLettersShareOneSubset() {
        assertThat(subsetFor("Ada Sample, $61.22")).isSameAs(subsetFor("Bob Fictional, -$1,789.40"));
        assertThat(subsetFor("Łukasz Sample"))
                .isSameAs(subsetFor("Łukasz Fictional"))
                .isNotSameAs(subsetFor("Ada"));
    }

    /** An accented letter is built from other glyphs, which the subset has to bring along and renumber. */
    @Test
    void eachLetterOfAStatementHasTheOutlineThatTheFontGivesIt() throws IOException {
        String name = "Łukasz Nguyễn Şahin Ωμέγα Иванов";
        byte[] pdf = PrintedPages.RENDERER.render(SampleBills.home().named(name).bill());

        try (PDDocument document = Loader.loadPDF(pdf);
                TrueTypeFont roboto = original(FontFace.REGULAR)) {
            var embedded = (PDType0Font) document.getPage(0).getResources().getFont(COSName.getPDFName("R"));
            for (char letter : name.toCharArray()) {
                int glyph = roboto.getUnicodeCmapLookup().getGlyphId(letter);
                var outline = new Area(roboto.getGlyph().getGlyph(glyph).getPath());
                assertThat(new Area(embedded.getPath(letter)).equals(outline))
                        .as("%c", letter)
                        .isTrue();
            }
        }
    }

    private static EmbeddedFont subsetFor(String text) {
        BitSet letters = new BitSet();
        text.chars().forEach(letters::set);
        return EmbeddedFont.of(FontFace.REGULAR, letters);
    }

    private static TrueTypeFont original(FontFace face) throws IOException {
        try (InputStream in = FontFace.class.getResourceAsStream("/" + face.resource())) {
            return new TTFParser().parse(new RandomAccessReadBuffer(in));
        }
    }
}
