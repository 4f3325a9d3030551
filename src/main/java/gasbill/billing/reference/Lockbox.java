package gasbill.billing.reference;

import gasbill.billing.value.Origin;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * How the payment stub's scan line is printed for a bank's lockbox.
 *
 * @param font the path of an OCR font, relative to the input folder
 * @param zeroFill whether a shorter id gets leading zeros, which the bank drops again
 * @param origin the line that names the font
 */
public record Lockbox(String font, int accountWidth, boolean zeroFill, Origin origin) {

    private static final Pattern READABLE = Pattern.compile("[0-9A-Z-]+");

    /** The id at the fixed width, or empty if it does not fit. No two ids give the same field, as 42 and 042 might. */
    public Optional<String> fieldOf(String id) {
        boolean fits = zeroFill ? id.length() <= accountWidth && !id.startsWith("0") : id.length() == accountWidth;
        return fits && READABLE.matcher(id).matches()
                ? Optional.of("0".repeat(accountWidth - id.length()) + id)
                : Optional.empty();
    }

    /** Says which ids {@link #fieldOf} takes. */
    public String rule() {
        return zeroFill
                ? "up to " + accountWidth + " digits, capitals or hyphens, with no leading zero"
                : "exactly " + accountWidth + " digits, capitals or hyphens";
    }
}
