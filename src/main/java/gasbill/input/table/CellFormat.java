package gasbill.input.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.BuiltinFormats;

/** A workbook's number format. It gives the text that a CSV file would hold, and never rounds a digit away. */
record CellFormat(Look look, String pattern) {
    static final CellFormat GENERAL = new CellFormat(Look.PLAIN, "");

    /** A spreadsheet keeps 15 digits. Any more are binary noise: 0.96560000000000001. */
    private static final MathContext SPREADSHEET = new MathContext(15, RoundingMode.HALF_UP);

    private static final String NOT_A_NUMBER = "#NUM!";
    private static final int LONGEST_NUMBER = 100;
    private static final int PLAIN_SCALE = 30;
    private static final BigDecimal LAST_DAY = BigDecimal.valueOf(2_958_465);
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*][^-]|\\\\|general|;@$");
    /** A unit after the digits, as in {@code 0.00 USD}, does not make a date. */
    private static final Pattern DATE = Pattern.compile("[^0#]*(y|d|mmm).*");

    private static final Pattern ZEROS = Pattern.compile("0[0-]*0");

    enum Look {
        PLAIN,
        DATE,
        PERCENT,
        ZERO_PADDED
    }

    static CellFormat of(String code) {
        String pattern = LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
        if (DATE.matcher(pattern).matches()) {
            return new CellFormat(Look.DATE, pattern);
        }
        if (pattern.contains("%")) {
            return new CellFormat(Look.PERCENT, pattern);
        }
        return new CellFormat(ZEROS.matcher(pattern).matches() ? Look.ZERO_PADDED : Look.PLAIN, pattern);
    }

    /** A format that a workbook names by its number alone. */
    static CellFormat builtIn(int id) {
        // POI has no codes for the dates of Excel's East Asian editions.
        if ((id >= 27 && id <= 31) || id == 36 || (id >= 50 && id <= 54) || id == 57 || id == 58) {
            return new CellFormat(Look.DATE, "");
        }
        String code = BuiltinFormats.getBuiltinFormat(id);
        return code == null || code.startsWith("reserved") ? GENERAL : of(code);
    }

    /** @param dayZero the date from which the workbook counts days */
    String shown(String stored, LocalDate dayZero) {
        try {
            return stored.length() > LONGEST_NUMBER ? NOT_A_NUMBER : shown(new BigDecimal(stored), dayZero);
        } catch (NumberFormatException e) {
            return NOT_A_NUMBER;
        }
    }

    private String shown(BigDecimal stored, LocalDate dayZero) {
        if (Math.abs((long) stored.scale()) > PLAIN_SCALE) {
            return stored.toString();
        }
        // A whole number that is written out in full may be a long id, of which every digit counts.
        BigDecimal number =
                stored.scale() == 0 ? stored : stored.round(SPREADSHEET).stripTrailingZeros();
        return switch (look) {
            case DATE ->
                number.compareTo(BigDecimal.ONE) >= 0 && number.compareTo(LAST_DAY) <= 0
                        ? dayZero.plusDays(number.longValue()).toString()
                        : number.toPlainString();
            case PERCENT -> number.movePointRight(2).toPlainString() + "%";
            case ZERO_PADDED ->
                number.signum() >= 0 && number.scale() <= 0 ? padded(number.toPlainString()) : number.toPlainString();
            case PLAIN -> number.toPlainString();
        };
    }

    /** Ids and ZIP codes are often numbers that a format such as 0000000 or 00000-0000 pads. */
    private String padded(String digits) {
        StringBuilder text = new StringBuilder(pattern);
        int left = digits.length();
        for (int at = text.length() - 1; at >= 0 && left > 0; at--) {
            if (text.charAt(at) == '0') {
                text.setCharAt(at, digits.charAt(--left));
            }
        }
        return digits.substring(0, left) + text;
    }
}
