package gasbill.output.statement;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDStructureElement;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDStructureNode;
import org.apache.pdfbox.pdmodel.documentinterchange.markedcontent.PDMarkedContent;
import org.apache.pdfbox.text.PDFMarkedContentExtractor;
import org.apache.pdfbox.text.TextPosition;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.PDFAParser;
import org.verapdf.pdfa.VeraPDFFoundry;
import org.verapdf.pdfa.flavours.PDFAFlavour;
import org.verapdf.pdfa.results.ValidationResult;

/** A tagged PDF as a validator and a screen reader find it. */
final class TaggedPages {

    private final Map<COSDictionary, Map<Integer, String>> textByPage = new HashMap<>();

    private TaggedPages() {}

    /** The rules of PDF/UA-1 that veraPDF finds broken. */
    static List<String> faults(byte[] pdf) throws Exception {
        VeraGreenfieldFoundryProvider.initialise();
        VeraPDFFoundry vera = Foundries.defaultInstance();
        try (PDFAParser parser = vera.createParser(new ByteArrayInputStream(pdf), PDFAFlavour.PDFUA_1)) {
            ValidationResult result =
                    vera.createValidator(PDFAFlavour.PDFUA_1, false).validate(parser);
            assertThat(result.getTotalAssertions()).isPositive();
            return result.getTestAssertions().stream()
                    .map(failed -> failed.getRuleId().getClause() + " " + failed.getMessage())
                    .distinct()
                    .toList();
        }
    }

    /** The tags in reading order, each with its text or description, as in {@code TR[TH[Due date]TD[April 21]]}. */
    static String outline(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            var pages = new TaggedPages();
            for (PDPage page : document.getPages()) {
                pages.read(page);
            }
            return pages.contents(document.getDocumentCatalog().getStructureTreeRoot());
        }
    }

    private void read(PDPage page) throws IOException {
        var extractor = new PDFMarkedContentExtractor();
        extractor.setSuppressDuplicateOverlappingText(false);
        extractor.processPage(page);
        Map<Integer, String> texts = new HashMap<>();
        for (PDMarkedContent marked : extractor.getMarkedContents()) {
            texts.put(
                    marked.getMCID(),
                    marked.getContents().stream()
                            .filter(TextPosition.class::isInstance)
                            .map(Object::toString)
                            .collect(Collectors.joining()));
        }
        textByPage.put(page.getCOSObject(), texts);
    }

    private String contents(PDStructureNode node) {
        StringBuilder outline = new StringBuilder();
        for (Object kid : node.getKids()) {
            if (kid instanceof PDStructureElement tag) {
                String description = tag.getActualText() == null ? tag.getAlternateDescription() : tag.getActualText();
                outline.append(
                        tag.getStructureType() + "[" + (description == null ? contents(tag) : description) + "]");
            } else {
                outline.append(textByPage
                        .get(((PDStructureElement) node).getPage().getCOSObject())
                        .get(kid));
            }
        }
        return outline.toString();
    }
}
