package gasbill.input.table;

import gasbill.billing.value.Numbers;
import gasbill.billing.value.ProblemKind;
import java.math.BigDecimal;

/**
 * Bounds on input, far above real use. The largest therms at the largest rate, under the largest percent rider and
 * tax, come to about 10^17 cents, which a long holds ninety times over.
 */
public final class Limits {
    static final int ID_CHARS = 64;
    static final int CELL_CHARS = 2_000;
    static final int ROW_CHARS = 200_000;
    static final int ROW_CELLS = 20_000;
    static final int ROWS_ABOVE_HEADER = 30;

    public static final BigDecimal THERMS = new BigDecimal("1000000000");
    static final BigDecimal DOLLARS = new BigDecimal("10000000000");
    public static final BigDecimal RATE = new BigDecimal("100000");
    static final BigDecimal PERCENT = new BigDecimal("1000");

    static final long MEGABYTE = 1 << 20;
    /** Real tables compress 5 to 40 times. The ratio is not applied to small files, which can do no harm. */
    static final int PACKING_RATIO = 200;

    static final long UNPACKED_AT_ANY_RATIO = 16 * MEGABYTE;
    static final long GZIP_BYTES = 8_192 * MEGABYTE;
    static final long WORKBOOK_BYTES = 1_024 * MEGABYTE;
    /** A workbook's shared text is held in memory, unlike its rows. */
    static final long WORKBOOK_TEXT_BYTES = 64 * MEGABYTE;

    static final int WORKBOOK_TEXT_TAGS = 6_000_000;
    /** A workbook's lists of its parts take many times their size in memory. */
    static final long WORKBOOK_INDEX_BYTES = 4 * MEGABYTE;

    static final int SHEETS = 100;

    private Limits() {}

    static BadFileException rowTooLong(int line) {
        return new BadFileException(
                ProblemKind.ROW_TOO_LONG,
                line,
                "the row passes the limit of " + Numbers.grouped(ROW_CHARS) + " characters or "
                        + Numbers.count(ROW_CELLS, "cell") + ". Look for a quote that is never closed.");
    }

    static void checkUnpacked(long unpacked, long packed, long most) {
        if (unpacked > most || unpacked > UNPACKED_AT_ANY_RATIO + packed * PACKING_RATIO) {
            throw new BadFileException(
                    ProblemKind.FILE_TOO_LARGE,
                    "it unpacks to more than the limit of " + most / MEGABYTE + " MB, or of " + PACKING_RATIO
                            + " times its size. If it is the right file, save it as plain CSV.");
        }
    }
}
