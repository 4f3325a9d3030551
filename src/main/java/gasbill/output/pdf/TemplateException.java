package gasbill.output.pdf;

import org.jspecify.annotations.Nullable;

/** A template, logo or font that cannot be used. The message names the file, the cause and the remedy. */
public final class TemplateException extends RuntimeException {

    private static final long serialVersionUID = 1;

    static final String REMEDY = "Correct the template, or take it out of the folder to use the shipped one.";

    public TemplateException(String where, String cause, String remedy, @Nullable Throwable reason) {
        super(where + ": " + cause + (cause.endsWith(".") ? " " : ". ") + remedy, reason);
    }

    /** Describes a template that compiled, and then failed while it was filled or exported. */
    public static TemplateException whilePrinting(String file, Exception failure) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        String cause = firstLine(failure);
        if (!cause.contains(firstLine(root))) {
            cause += " (" + firstLine(root) + ")";
        }
        return new TemplateException(file, "it cannot be printed: " + cause, REMEDY, failure);
    }

    static String firstLine(Throwable failure) {
        String message = failure.getMessage() == null ? "" : failure.getMessage();
        return message.strip()
                .lines()
                .findFirst()
                .orElse(failure.getClass().getSimpleName())
                .strip();
    }
}
