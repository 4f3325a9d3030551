package gasbill.input.table;

import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import gasbill.input.cell.CellText;
import java.io.EOFException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/** A fault after which no more of a file can be trusted. */
final class BadFile extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final ProblemKind kind;
    private final int line;

    BadFile(ProblemKind kind, int line, String text) {
        super(text, null, false, false);
        this.kind = kind;
        this.line = line;
    }

    static BadFile unreadable(Exception cause) {
        if (cause instanceof NoSuchFileException) {
            return new BadFile(ProblemKind.MISSING_FILE, 0, "there is no such file. Check its name.");
        }
        if (cause instanceof AccessDeniedException) {
            return new BadFile(
                    ProblemKind.UNREADABLE_FILE, 0, "permission to read it is denied. Let this user read it.");
        }
        if (cause instanceof EOFException) {
            return new BadFile(ProblemKind.CUT_OFF, 0, "the file is cut off. Copy or export it again.");
        }
        if (cause instanceof CharacterCodingException) {
            return new BadFile(
                    ProblemKind.BAD_ENCODING, 0, "its text is damaged or cut off. Export it again as UTF-8.");
        }
        String reason = CellText.quoted(String.valueOf(cause.getMessage()));
        return new BadFile(
                ProblemKind.UNREADABLE_FILE, 0, "it cannot be read (" + reason + "). Copy or export it again.");
    }

    Problem in(String file) {
        return new Problem(kind, new Origin(file, line), String.valueOf(getMessage()));
    }
}
