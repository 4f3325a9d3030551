package gasbill.billing.reference;

import gasbill.billing.value.Origin;
import java.util.List;

/**
 * What the utility has every past-due notice say.
 *
 * @param words empty if it gives none
 * @param fonts the paths of font files for letters that the statements' font lacks, relative to the input folder
 */
public record NoticeText(String words, Origin origin, List<Given> fonts) {
    public static final NoticeText NONE = new NoticeText("", Origin.of("utility.yaml"), List.of());
}
