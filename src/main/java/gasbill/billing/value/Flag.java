package gasbill.billing.value;

/**
 * Billed, but worth a look.
 *
 * @param code the kind of flag in snake_case, which scripts may rely on
 */
public record Flag(String code, String message) {}
