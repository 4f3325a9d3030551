package gasbill.output.statement;

import gasbill.billing.reference.Lockbox;
import gasbill.billing.value.Money;
import gasbill.output.pdf.OcrFont;
import gasbill.output.pdf.TemplateException;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Fills what the bank's machines read from the payment stub. */
final class StubSection {

    /** The parameter whose value gives a template's stub the layout for a lockbox. */
    static final String FONT = "ocrFont";

    private StubSection() {}

    static void put(String id, Money due, @Nullable Lockbox lockbox, Map<String, Object> parameters) {
        if (lockbox == null) {
            ScanLine.of(id, due).ifPresent(line -> {
                parameters.put("scanLine", line.printed());
                parameters.put("barCode", line.encoded());
            });
        } else {
            lockbox.fieldOf(id)
                    .flatMap(account -> ScanLine.of(account, due))
                    .ifPresent(line -> parameters.put("ocrLine", line.encoded()));
        }
    }

    static OcrFont font(Lockbox lockbox, byte[] file) {
        try {
            return OcrFont.read(file);
        } catch (IOException e) {
            throw new TemplateException(
                    lockbox.origin().toString(),
                    "the lockbox font \"" + lockbox.font() + "\" cannot be used: " + e.getMessage(),
                    "Give a whole OCR-A or OCR-B TrueType file that may be embedded.",
                    e);
        }
    }
}
