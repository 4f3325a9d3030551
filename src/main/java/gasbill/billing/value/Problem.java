package gasbill.billing.value;

/**
 * Something wrong with the input. It holds an account, refuses a run or only warns, according to who reports it.
 *
 * @param text what is wrong and what to do, without the row's own file and line
 */
public record Problem(ProblemKind kind, Origin origin, Message text) {
    public Problem(ProblemKind kind, Origin origin, String message) {
        this(kind, origin, Message.of(message));
    }

    public String code() {
        return kind.code();
    }

    public String message() {
        return text.toString();
    }

    /** The text, after the row's file and line. */
    public Message located() {
        return Message.format("%s: %s", origin, text);
    }

    @Override
    public String toString() {
        return located().toString();
    }
}
