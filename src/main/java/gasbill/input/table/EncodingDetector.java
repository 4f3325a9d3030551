package gasbill.input.table;

import gasbill.billing.value.ProblemKind;
import java.io.IOException;
import java.io.InputStream;

/** Tells UTF-8 from Windows-1252 by a whole file's bytes, and refuses a file that is neither. */
final class EncodingDetector {
    /** A few pairs of Windows-1252 letters are valid UTF-8 by chance, such as É before a curly quote. */
    private static final int INVALID_PER_CHANCE_MATCH = 4;
    /** Western words don't run to this many accented letters together. Cyrillic or Japanese ones do. */
    private static final int FOREIGN_RUN = 4;

    private static final String UNUSED_IN_1252 = "\u0081\u008d\u008f\u0090\u009d";

    private int line = 1;
    private int previous;
    private int continuationBytesDue;
    private int run;
    private long validSequences;
    private long invalidSequences;
    private int firstInvalidLine;
    private int firstForeignLine;

    private EncodingDetector() {}

    static boolean isUtf8(InputStream in) throws IOException {
        EncodingDetector seen = new EncodingDetector();
        byte[] chunk = new byte[1 << 16];
        for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
            for (int at = 0; at < count; at++) {
                // Within a run of ASCII letters, only the first changes anything.
                if (at == 0 || chunk[at] < ' ' || chunk[at - 1] < ' ') {
                    seen.add(chunk[at] & 0xFF);
                }
            }
        }
        return seen.verdict();
    }

    private void add(int b) {
        if (continuationBytesDue > 0 && (b & 0xC0) == 0x80) {
            validSequences += --continuationBytesDue == 0 ? 1 : 0;
        } else if (continuationBytesDue > 0 || b >= 0x80) {
            boolean lead = b >= 0xC2 && b <= 0xF4;
            if (continuationBytesDue > 0 || !lead) {
                countInvalid();
            }
            continuationBytesDue = !lead ? 0 : b < 0xE0 ? 1 : b < 0xF0 ? 2 : 3;
        }
        run = b >= 0x80 && b != 0xA0 ? run + 1 : 0;
        if (run > 0 && firstForeignLine == 0 && (run >= FOREIGN_RUN || UNUSED_IN_1252.indexOf(b) >= 0)) {
            firstForeignLine = line;
        }
        if (b == '\r' || (b == '\n' && previous != '\r')) {
            line++;
        }
        previous = b;
    }

    private void countInvalid() {
        if (invalidSequences++ == 0) {
            firstInvalidLine = line;
        }
    }

    private boolean verdict() {
        if (continuationBytesDue > 0) {
            countInvalid();
        }
        if (invalidSequences == 0) {
            return true;
        }
        if (validSequences * INVALID_PER_CHANCE_MATCH > invalidSequences) {
            throw new BadFileException(
                    ProblemKind.BAD_ENCODING,
                    firstInvalidLine,
                    "the file is UTF-8 in part, but a letter on this line is not. Retype it, and save as UTF-8.");
        }
        if (firstForeignLine > 0) {
            throw new BadFileException(
                    ProblemKind.BAD_ENCODING,
                    firstForeignLine,
                    "the text is neither UTF-8 nor Windows-1252. Save it as UTF-8.");
        }
        return false;
    }
}
