package gasbill.store.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.ByteString;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.UUID;
import org.apache.commons.codec.digest.DigestUtils;

/** The first 128 bits of a SHA-256, held as a UUID because both databases store that in sixteen bytes. */
public final class Digest {
    private final MessageDigest sha256 = DigestUtils.getSha256Digest();

    public static UUID of(String... parts) {
        Digest digest = new Digest();
        for (String part : parts) {
            digest.add(part);
        }
        return digest.result();
    }

    public Digest add(String part) {
        return add(part.getBytes(UTF_8));
    }

    public Digest add(UUID part) {
        sha256.update(ByteBuffer.allocate(2 * Long.BYTES)
                .putLong(part.getMostSignificantBits())
                .putLong(part.getLeastSignificantBits())
                .array());
        return this;
    }

    /** The length goes in too, so that where one part ends counts. */
    public Digest add(byte[] part) {
        sha256.update(ByteBuffer.allocate(Integer.BYTES).putInt(part.length).array());
        sha256.update(part);
        return this;
    }

    public Digest add(ByteString part) {
        return add(part.toByteArray());
    }

    /** Starts afresh afterwards. */
    public UUID result() {
        ByteBuffer bytes = ByteBuffer.wrap(sha256.digest());
        return new UUID(bytes.getLong(), bytes.getLong());
    }
}
