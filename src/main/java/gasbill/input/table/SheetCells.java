package gasbill.input.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;

/** Turns a workbook's cells into the text that a CSV file would hold, with no digit rounded away by a format. */
final class SheetCells {
    private static final String NO_RESULT = "#UNCALCULATED!";

    /** A spreadsheet keeps 15 digits. Any more are binary noise: 0.96560000000000001. */
    private static final MathContext SPREADSHEET = new MathContext(15, RoundingMode.HALF_UP);

    private static final int PLAIN_SCALE = 30;
    private static final BigDecimal LAST_DAY = BigDecimal.valueOf(2_958_465);
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*][^-]|\\\\|general");
    private static final Pattern ZEROS = Pattern.compile("0[0-]*0");
    private static final Pattern ESCAPE = Pattern.compile("_x00[01][0-9A-F]_");

    private enum Look {
        PLAIN,
        DATE,
        PERCENT,
        ZERO_PADDED
    }

    private record Format(Look look, String pattern) {}

    private final LocalDate dayZero;
    private final Map<Integer, Format> formats = new HashMap<>();

    SheetCells(ReadableWorkbook workbook) {
        dayZero = workbook.isDate1904() ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    }

    String text(Cell cell) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            return shown(number, formats.computeIfAbsent(cell.getDataFormatId(), id -> formatOf(cell)));
        }
        if (value != null) {
            String text = value.toString();
            return text.contains("_x00") ? ESCAPE.matcher(text).replaceAll(" ") : text;
        }
        if (cell.getType() == CellType.FORMULA || cell.getType() == CellType.ERROR) {
            return cell.getRawValue() == null || cell.getRawValue().isEmpty() ? NO_RESULT : cell.getRawValue();
        }
        return "";
    }

    private String shown(BigDecimal stored, Format format) {
        if (Math.abs((long) stored.scale()) > PLAIN_SCALE) {
            return stored.toString();
        }
        BigDecimal number = stored.round(SPREADSHEET).stripTrailingZeros();
        return switch (format.look()) {
            case DATE ->
                number.compareTo(BigDecimal.ONE) >= 0 && number.compareTo(LAST_DAY) <= 0
                        ? dayZero.plusDays(number.longValue()).toString()
                        : number.toPlainString();
            case PERCENT -> number.movePointRight(2).toPlainString() + "%";
            case ZERO_PADDED ->
                number.signum() >= 0 && number.scale() <= 0
                        ? padded(number.toPlainString(), format.pattern())
                        : number.toPlainString();
            case PLAIN -> number.toPlainString();
        };
    }

    /** Ids and ZIP codes are often numbers that a format such as 0000000 or 00000-0000 pads. */
    private static String padded(String digits, String pattern) {
        StringBuilder text = new StringBuilder(pattern);
        int left = digits.length();
        for (int at = text.length() - 1; at >= 0 && left > 0; at--) {
            if (text.charAt(at) == '0') {
                text.setCharAt(at, digits.charAt(--left));
            }
        }
        return digits.substring(0, left) + text;
    }

    private static Format formatOf(Cell cell) {
        int id = cell.getDataFormatId() == null ? 0 : cell.getDataFormatId();
        String written = cell.getDataFormatString() == null ? "" : cell.getDataFormatString();
        String pattern = LITERALS.matcher(written.toLowerCase(Locale.ROOT)).replaceAll("");
        if ((id >= 14 && id <= 17) || id == 22 || pattern.contains("y") || pattern.contains("d")) {
            return new Format(Look.DATE, pattern);
        }
        if (id == 9 || id == 10 || pattern.contains("%")) {
            return new Format(Look.PERCENT, pattern);
        }
        return new Format(ZEROS.matcher(pattern).matches() ? Look.ZERO_PADDED : Look.PLAIN, pattern);
    }
}
