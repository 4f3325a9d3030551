package gasbill.input.table;

import gasbill.billing.value.ProblemKind;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Measures a workbook by unpacking it, since the sizes that it declares may be wrong. The library streams rows, but
 * keeps in memory whatever lies between one row's end and the next: a row, or all of the shared text.
 */
final class WorkbookSize {
    private static final int ROW_END = 'r' << 24 | 'o' << 16 | 'w' << 8 | '>';

    private int lastFour;
    private long heldBytes;
    private int heldTags;
    private int sinceTag;

    private WorkbookSize() {}

    static void check(TableSource source) throws IOException {
        long unpacked = 0;
        long packed = 0;
        byte[] chunk = new byte[1 << 16];
        try (ZipFile zip = source.zip()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                packed += entry.getCompressedSize();
                WorkbookSize part = new WorkbookSize();
                boolean xml = entry.getName().endsWith(".xml");
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
                        unpacked += count;
                        Limits.checkUnpacked(unpacked, packed, Limits.WORKBOOK_BYTES);
                        part.add(chunk, xml ? count : 0);
                    }
                }
            }
        }
    }

    private void add(byte[] chunk, int count) {
        for (int at = 0; at < count; at++) {
            lastFour = lastFour << 8 | (chunk[at] & 0xFF);
            heldBytes++;
            sinceTag++;
            if (chunk[at] == '<') {
                heldTags++;
                sinceTag = 0;
            } else if (lastFour == ROW_END) {
                heldBytes = 0;
                heldTags = 0;
            }
        }
        if (heldBytes > Limits.WORKBOOK_TEXT_BYTES
                || heldTags > Limits.WORKBOOK_TEXT_TAGS
                || sinceTag > Limits.ROW_CHARS) {
            throw new BadFileException(
                    ProblemKind.FILE_TOO_LARGE, "it holds more text than the limit for a workbook. Save it as CSV.");
        }
    }
}
