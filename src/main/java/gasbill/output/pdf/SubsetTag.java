package gasbill.output.pdf;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Arrays;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * The six capitals that begin an embedded font's name. A program that merges PDFs may keep only one font of each name,
 * so different subsets need different tags. A digest of the subset gives that, and is the same on every run.
 */
final class SubsetTag {

    private SubsetTag() {}

    /** @param parts everything that decides which glyph a letter gets */
    static String of(byte[]... parts) {
        MessageDigest digest = DigestUtils.getSha256Digest();
        Arrays.stream(parts).forEach(digest::update);
        StringBuilder tag = new StringBuilder();
        for (long rest = ByteBuffer.wrap(digest.digest()).getLong() >>> 1; tag.length() < 6; rest /= 26) {
            tag.append((char) ('A' + rest % 26));
        }
        return tag.toString();
    }
}
