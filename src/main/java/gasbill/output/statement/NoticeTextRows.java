package gasbill.output.statement;

import gasbill.billing.reference.NoticeText;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Origin;
import gasbill.output.pdf.ScriptFonts;
import gasbill.output.pdf.StatementFont;
import gasbill.output.pdf.TemplateException;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The utility's own text as rows of a notice: a paragraph in the usual font, or a picture of each line of one that needs another. */
final class NoticeTextRows {
    private NoticeTextRows() {}

    /** @throws TemplateException if a letter cannot be printed, since the law sets much of this text */
    static List<Map<String, ?>> of(NoticeText text, List<byte[]> fontFiles) {
        List<Map<String, ?>> rows = new ArrayList<>();
        List<String> paragraphs = paragraphsOf(text.words());
        String unusual = String.join(
                "", Lists.filter(paragraphs, each -> !StatementFont.lacks(each).isEmpty()));
        try {
            ScriptFonts fonts = unusual.isEmpty() || fontFiles.isEmpty() ? null : new ScriptFonts(fontFiles);
            requireNone(
                    fonts == null ? StatementFont.lacks(unusual) : fonts.lacks(unusual),
                    text.origin(),
                    "Name a font that has it under notice-fonts");
            for (String paragraph : paragraphs) {
                if (fonts == null || StatementFont.lacks(paragraph).isEmpty()) {
                    rows.add(Map.of("text", paragraph));
                } else {
                    fonts.draw(paragraph)
                            .forEach(line -> rows.add(Map.of("text", line.words(), "picture", line.picture())));
                }
            }
        } catch (IOException e) {
            throw new TemplateException(
                    text.fonts().get(0).origin().toString(),
                    "the notice fonts cannot be used: " + e.getMessage(),
                    "Put that right, and run the month again.",
                    e);
        }
        return rows;
    }

    static void requireNone(String lacking, Origin origin, String remedy) {
        if (!lacking.isEmpty()) {
            int first = lacking.codePointAt(0);
            throw new TemplateException(
                    origin.toString(),
                    "no font has the letter %s (U+%04X)".formatted(Character.toString(first), first),
                    remedy + ", and run the month again.",
                    null);
        }
    }

    /** A blank line parts paragraphs, and so does each line where there is no blank one. */
    private static List<String> paragraphsOf(String words) {
        String parting = words.contains("\n\n") ? "\n\n+" : "\n";
        return Stream.of(Normalizer.normalize(words, Normalizer.Form.NFC).split(parting))
                .map(each -> each.strip().replaceAll("[\n\t]", " "))
                .filter(each -> !each.isEmpty())
                .toList();
    }
}
