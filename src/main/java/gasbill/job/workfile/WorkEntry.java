package gasbill.job.workfile;

/** Packed text under a key, which is an account id or a payment id. */
public record WorkEntry(String key, String packed) {}
