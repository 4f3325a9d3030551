package gasbill.input.table;

import gasbill.billing.value.ProblemKind;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Checks that a zip file is a workbook, whole and within the limits. It unpacks the parts, since the sizes that they
 * declare may be wrong. Rows are streamed, but whatever lies between one row's end and the next may be kept in memory:
 * a row, or all of the shared text.
 */
final class WorkbookZipCheck {
    private static final int ROW_END = 'r' << 24 | 'o' << 16 | 'w' << 8 | '>';

    private final byte[] chunk = new byte[1 << 16];
    private long packed;
    private long unpacked;
    private long indexBytes;
    private int lastFour;
    private long heldBytes;
    private int heldTags;
    private int sinceTag;

    private WorkbookZipCheck() {}

    static void check(TableSource source) throws IOException {
        WorkbookZipCheck check = new WorkbookZipCheck();
        try (ZipFile zip = source.zip()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            for (ZipArchiveEntry entry : entries) {
                if (WorkbookPackage.isNeeded(entry)) {
                    check.unpack(zip, entry);
                }
            }
            if (entries.stream().noneMatch(WorkbookPackage::isIndex)) {
                throw WorkbookPackage.notAWorkbook(
                        zip.getEntry("content.xml") != null ? "an OpenDocument file" : "a zip archive");
            }
        }
    }

    private void unpack(ZipFile zip, ZipArchiveEntry entry) throws IOException {
        if (!zip.canReadEntryData(entry)) {
            throw WorkbookPackage.notAWorkbook("a zip archive with a password or an unusual compression");
        }
        packed += entry.getCompressedSize();
        heldBytes = 0;
        heldTags = 0;
        sinceTag = 0;
        boolean index = WorkbookPackage.isIndex(entry);
        CRC32 checksum = new CRC32();
        try (InputStream in = new CheckedInputStream(zip.getInputStream(entry), checksum)) {
            for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
                unpacked += count;
                indexBytes += index ? count : 0;
                Limits.checkUnpacked(unpacked, packed, Limits.WORKBOOK_BYTES);
                measure(count);
            }
        }
        if (checksum.getValue() != entry.getCrc()) {
            throw new ZipException(entry.getName() + " fails its checksum");
        }
    }

    private void measure(int count) {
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
                || indexBytes > Limits.WORKBOOK_INDEX_BYTES
                || sinceTag > Limits.ROW_CHARS) {
            throw new BadFileException(
                    ProblemKind.FILE_TOO_LARGE, "it holds more text than the limit for a workbook. Save it as CSV.");
        }
    }
}
