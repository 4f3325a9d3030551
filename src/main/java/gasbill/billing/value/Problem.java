package gasbill.billing.value;

/**
 * Something wrong with the input. It holds an account, refuses a run or only warns, according to who reports it.
 *
 * @param code the kind of fault in snake_case, which scripts may rely on
 * @param message what is wrong and what to do, without the file and line
 */
public record Problem(String code, Origin origin, String message) {

    @Override
    public String toString() {
        return origin + ": " + message;
    }
}
