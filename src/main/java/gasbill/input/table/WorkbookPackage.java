package gasbill.input.table;

import gasbill.billing.value.ProblemKind;
import java.io.IOException;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;

/**
 * Finds a workbook's parts through Apache POI, to be streamed. POI's own handlers for those parts are not used: they
 * pass over strict workbooks, and do not tell whether a formula was calculated.
 */
final class WorkbookPackage implements AutoCloseable {
    private static final Pattern XML_OR_WORKBOOK = Pattern.compile("(?i).*(\\.xml|\\.rels|workbook\\.bin)");
    private static final Pattern BESIDE_THE_CELLS = Pattern.compile("(?i)/?(docProps|customXml|__MACOSX)\\W.*"
            + "|.*(\\W(calcChain|pivotCache|externalLinks|drawings)|sheets\\W_rels)\\W.*");

    private final OPCPackage parts;
    private final PackagePart workbook;

    WorkbookPackage(TableSource source) throws IOException, InvalidFormatException {
        ZipFile zip = source.zip();
        try {
            parts = OPCPackage.open(new NeededEntries(zip));
            workbook = mainPart(parts);
        } catch (InvalidFormatException | RuntimeException e) {
            zip.close();
            throw e;
        }
    }

    /** Whether an entry can bear on the cells. A fault in any other, such as the author's details, does no harm. */
    static boolean isNeeded(ZipArchiveEntry entry) {
        return XML_OR_WORKBOOK.matcher(entry.getName()).matches()
                && !BESIDE_THE_CELLS.matcher(entry.getName()).matches();
    }

    /** Whether an entry lists the parts or their links. POI holds these whole in memory. */
    static boolean isIndex(ZipArchiveEntry entry) {
        return entry.getName().matches("(?i).*(\\.rels|\\[Content_Types]\\.xml)");
    }

    XmlPart workbook() throws IOException, XMLStreamException {
        return new XmlPart(workbook.getInputStream());
    }

    XmlPart sheet(String linkId) throws IOException, XMLStreamException, InvalidFormatException {
        return new XmlPart(
                workbook.getRelatedPart(workbook.getRelationship(linkId)).getInputStream());
    }

    /** @param kind {@code styles} or {@code sharedStrings}, either of which a workbook may leave out */
    Optional<XmlPart> optionalPart(String kind) throws IOException, XMLStreamException, InvalidFormatException {
        for (PackagePart part : parts.getParts()) {
            if (part.getContentType().endsWith("spreadsheetml." + kind + "+xml") || isLinkedAs(kind, part)) {
                return Optional.of(new XmlPart(part.getInputStream()));
            }
        }
        return Optional.empty();
    }

    private boolean isLinkedAs(String kind, PackagePart part) throws InvalidFormatException {
        for (PackageRelationship link : workbook.getRelationships()) {
            if (link.getRelationshipType().endsWith("/" + kind)) {
                return part.getPartName()
                        .getName()
                        .equalsIgnoreCase(link.getTargetURI().getPath());
            }
        }
        return false;
    }

    private static PackagePart mainPart(OPCPackage parts) throws InvalidFormatException {
        for (PackageRelationship link : parts.getRelationships()) {
            if (link.getRelationshipType().endsWith("/officeDocument")) {
                PackagePart main = parts.getPart(link);
                if (main == null) {
                    throw new InvalidFormatException("The main part is missing");
                }
                if (main.getPartName().getExtension().equalsIgnoreCase("bin")) {
                    throw notAWorkbook("a binary .xlsb workbook");
                }
                return main;
            }
        }
        throw new InvalidFormatException("No link leads to the main part");
    }

    static BadFileException notAWorkbook(String what) {
        return new BadFileException(
                ProblemKind.UNREADABLE_FILE,
                "it is " + what + ", not an .xlsx workbook. Save the table as .xlsx or CSV.");
    }

    @Override
    public void close() {
        parts.revert();
    }

    /** POI refuses a whole package for a fault in any entry, so it is shown only those that are needed. */
    private static final class NeededEntries extends ZipFileZipEntrySource {
        NeededEntries(ZipFile zip) {
            super(zip);
        }

        @Override
        public Enumeration<? extends ZipArchiveEntry> getEntries() {
            return Collections.enumeration(Collections.list(super.getEntries()).stream()
                    .filter(WorkbookPackage::isNeeded)
                    .toList());
        }
    }
}
