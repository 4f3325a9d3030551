package gasbill.job.workfile;

import com.google.protobuf.ByteString;

/** Encoded data under a key, which is an account id or a payment id. */
public record WorkEntry(String key, ByteString value) {}
