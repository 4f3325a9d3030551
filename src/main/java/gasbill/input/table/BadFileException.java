package gasbill.input.table;

import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import gasbill.input.cell.CellText;
import java.io.EOFException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/** Ends the reading of a file, after a fault that puts the rest of it in doubt. */
final class BadFileException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final ProblemKind kind;
    private final int line;

    BadFileException(ProblemKind kind, int line, String text) {
        super(text, null, false, false);
        this.kind = kind;
        this.line = line;
    }

    /** Reports a fault that has no line. */
    BadFileException(ProblemKind kind, String text) {
        this(kind, 0, text);
    }

    static BadFileException unreadable(Exception cause) {
        if (cause instanceof NoSuchFileException) {
            return new BadFileException(ProblemKind.MISSING_FILE, "there is no such file. Check its name.");
        }
        if (cause instanceof AccessDeniedException) {
            return new BadFileException(
                    ProblemKind.UNREADABLE_FILE, "permission to read it is denied. Let this user read it.");
        }
        if (cause instanceof EOFException) {
            return new BadFileException(ProblemKind.CUT_OFF, "the file is cut off. Copy or export it again.");
        }
        if (cause instanceof CharacterCodingException) {
            return new BadFileException(
                    ProblemKind.BAD_ENCODING, "its text is damaged or cut off. Export it again as UTF-8.");
        }
        String reason = CellText.quoted(String.valueOf(cause.getMessage()));
        return new BadFileException(
                ProblemKind.UNREADABLE_FILE, "it cannot be read (" + reason + "). Copy or export it again.");
    }

    Problem in(String file) {
        return new Problem(kind, new Origin(file, line), String.valueOf(getMessage()));
    }
}
