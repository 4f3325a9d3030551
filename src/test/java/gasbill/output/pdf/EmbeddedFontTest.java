package gasbill.output.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.output.statement.PrintedPages;
import gasbill.output.statement.SampleBills;
import java.awt.geom.Area;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.sf.jasperreports.engine.JasperPrint;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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
        byte[] pdf = PrintedPages.RENDERER.render(SampleBills.home().named(name).statement());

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

    /** A capital and its small letter are 32 apart, so a weak hash such as a bit set's gives both the same tag. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void subsetsShareANameOnlyIfTheyHaveTheSameGlyphs(boolean directly) throws IOException {
        Map<String, byte[]> programs = new HashMap<>();
        for (String name : List.of("Z", "z", "Zz", "É", "é", "Ł", "Ω", "Z")) {
            try (PDDocument document = Loader.loadPDF(statementOf(name, directly))) {
                for (PDType0Font font : fontsOf(document)) {
                    byte[] program = font.getFontDescriptor().getFontFile2().toByteArray();
                    assertThat(font.getName()).matches("[A-Z]{6}\\+Roboto-(Regular|Medium)");
                    assertThat(font.getDescendantFont().getName()).isEqualTo(font.getName());
                    assertThat(font.getFontDescriptor().getFontName()).isEqualTo(font.getName());
                    assertThat(programs.computeIfAbsent(font.getName(), first -> program))
                            .as(name)
                            .isEqualTo(program);
                }
            }
        }

        // Seven different names each need a regular subset, and all the statements share the bold one.
        assertThat(programs).hasSize(8);
    }

    /** A PDF declares whole thousandths of the font size, so a width may fall short by less than one. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void eachDeclaredWidthIsThatOfTheEmbeddedGlyph(boolean directly) throws IOException {
        String name = "Łukasz Nguyễn Şahin Ωμέγα Иванов QUVXYZ jqz 李";
        Set<String> checked = new HashSet<>();
        try (PDDocument document = Loader.loadPDF(statementOf(name, directly))) {
            for (PDType0Font font : fontsOf(document)) {
                for (int code = 1; code <= Character.MAX_VALUE; code++) {
                    if (font.hasExplicitWidth(code)) {
                        assertThat(font.getWidthFromFont(code) - font.getWidth(code))
                                .as("%s, code %d", font.getName(), code)
                                .isGreaterThanOrEqualTo(0)
                                .isLessThan(1);
                        checked.add(font.toUnicode(code));
                    }
                }
            }
        }

        assertThat(checked).contains(StatementFont.printable(name).split(""));
    }

    private static byte[] statementOf(String name, boolean directly) {
        List<JasperPrint> print = List.of(PrintedPages.filled(SampleBills.home().named(name), null));
        return directly ? PdfExporter.exportDirectly("", print).orElseThrow() : FallbackExporter.export("", print);
    }

    private static List<PDType0Font> fontsOf(PDDocument document) throws IOException {
        PDResources resources = document.getPage(0).getResources();
        List<PDType0Font> fonts = new ArrayList<>();
        for (COSName name : resources.getFontNames()) {
            fonts.add((PDType0Font) resources.getFont(name));
        }
        return fonts;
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
