package gasbill.input.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/** Unpacks gzip, and stops as soon as it has grown past the limits. */
final class BoundedGzipStream extends GZIPInputStream {
    private long packed;
    private long unpacked;

    BoundedGzipStream(InputStream in) throws IOException {
        super(in, 1 << 14);
    }

    @Override
    protected void fill() throws IOException {
        super.fill();
        packed += len;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        Limits.checkUnpacked(unpacked, packed, Limits.GZIP_BYTES);
        int count = super.read(buffer, offset, length);
        unpacked += Math.max(count, 0);
        return count;
    }
}
