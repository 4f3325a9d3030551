package gasbill.billing.value;

/** Something about a bill that deserves a reviewer's look. A flag never stops the account from being billed. */
public record Flag(FlagKind kind, Message text) {
    public Flag(FlagKind kind, String message) {
        this(kind, Message.of(message));
    }

    public String code() {
        return kind.code();
    }

    public String message() {
        return text.toString();
    }
}
