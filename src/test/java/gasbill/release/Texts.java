package gasbill.release;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;

/** Picks words and figures out of text and PDF files. */
final class Texts {
    private Texts() {}

    /** The first group of each match. */
    static List<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    /** Every amount of money that a PDF shows. */
    static List<String> dollarsIn(Path pdf) throws IOException {
        return matches("(\\$[\\d,]+\\.\\d\\d)", textOf(pdf));
    }

    static String textOf(Path pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
            return new PDFTextStripper().getText(document);
        }
    }
}
