package gasbill.input.table;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/** Unpacks gzip, and stops as soon as it has grown past the limits. */
final class Gunzip extends GzipCompressorInputStream {

    Gunzip(InputStream packed) throws IOException {
        super(packed, true);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        Limits.checkUnpacked(getUncompressedCount(), getCompressedCount(), Limits.GZIP_BYTES);
        return super.read(buffer, offset, length);
    }
}
