package gasbill.output.statement;

import gasbill.billing.reference.Utility;
import gasbill.billing.reference.Utility.Letterhead;
import gasbill.output.format.DisplayFormat;
import gasbill.output.pdf.EmbeddedImage;
import gasbill.output.pdf.TemplateException;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Fills the utility's name, address and logo, which are the same on every statement of a run. */
final class LetterheadSection {

    private static final Letterhead PLACEHOLDER = new Letterhead(
            "[Your utility's name]",
            List.of("[Placeholder: give the name and address in utility.yaml]"),
            "[Office hours]",
            "[phone number]",
            "[emergency number]",
            "");

    /** A logo wider than this many times its height is taken to spell the utility's name. */
    private static final float WORDMARK_ASPECT_RATIO = 2;

    private static final int LOGO_WIDTH = 200;
    private static final int EMBLEM_HEIGHT = 38;
    private static final int WORDMARK_HEIGHT = 26;

    private LetterheadSection() {}

    static Map<String, Object> parameters(Utility utility, byte @Nullable [] logo) {
        Letterhead letterhead = Objects.requireNonNullElse(utility.letterhead(), PLACEHOLDER);
        Map<String, Object> parameters = new HashMap<>();
        parameters.put("utility", letterhead.name());
        parameters.put("utilityLine", String.join(", ", letterhead.address()));
        parameters.put("utilityAddress", String.join("\n", letterhead.address()));
        parameters.put("phone", letterhead.phone());
        parameters.put("emergencyPhone", letterhead.emergencyPhone());
        parameters.put("hoursAndWebsite", DisplayFormat.dotted(List.of(letterhead.hours(), letterhead.website())));
        if (logo != null) {
            String file = Objects.requireNonNullElse(utility.logo(), "The logo");
            EmbeddedImage emblem = read(logo, file, EMBLEM_HEIGHT);
            if (emblem.aspectRatio() > WORDMARK_ASPECT_RATIO) {
                parameters.put("wordmark", read(logo, file, WORDMARK_HEIGHT));
            } else {
                parameters.put("emblem", emblem);
            }
        }
        return parameters;
    }

    private static EmbeddedImage read(byte[] logo, String file, int height) {
        try {
            return EmbeddedImage.read(logo, LOGO_WIDTH, height);
        } catch (IOException e) {
            throw new TemplateException(
                    file,
                    "the logo cannot be read: " + e.getMessage(),
                    "Save it as a PNG or JPEG, or take \"logo\" out of utility.yaml.",
                    e);
        }
    }
}
