package gasbill.billing.value;

/**
 * Something wrong with the input. It holds an account, refuses a run or only warns, according to who reports it.
 *
 * @param message what is wrong and what to do, without the file and line
 */
public record Problem(ProblemKind kind, Origin origin, String message) {

    public String code() {
        return kind.code();
    }

    @Override
    public String toString() {
        return origin + ": " + message;
    }
}
