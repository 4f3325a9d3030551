package gasbill.job.spool;

/** Packed text under a key, which is an account id or a payment id. */
public record Entry(String key, String packed) {}
