package gasbill.output.statement;

import gasbill.output.file.Csv;
import gasbill.output.file.WholeFile;
import gasbill.output.pdf.PdfExporter;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.sf.jasperreports.engine.JasperPrint;
import net.sf.jasperreports.engine.base.JRBasePrintPage;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.function.Uncheck;

/**
 * Writes statements or notices for a mail house as large PDFs, in the order given, with a manifest of where each one is. The
 * manifest appears only on {@link #finish}, so a folder without one is not ready to send. Not thread-safe.
 */
public final class PrintBundles implements AutoCloseable {

    private static final int STATEMENTS_IN_A_BUNDLE = 500;
    private static final String MANIFEST = "manifest.csv";
    private static final String DIGEST = "bundle_sha256";

    private final Path folder;
    private final String title;
    private final boolean duplex;
    private final int size;
    private final WholeFile manifest;
    private final List<JasperPrint> waiting = new ArrayList<>();
    private final List<Place> places = new ArrayList<>();
    private Csv rows = Csv.withHeader("bundle,account_id,zip,first_page,pages,country," + DIGEST);
    private int written;
    private int pages;

    private record Place(FilledStatement statement, int firstPage, int pages) {}

    /** Removes the bundles and manifest of an earlier run from the folder. */
    PrintBundles(Path folder, String title, boolean duplex) {
        this(folder, title, duplex, STATEMENTS_IN_A_BUNDLE);
    }

    PrintBundles(Path folder, String title, boolean duplex, int size) {
        this.folder = folder;
        this.title = title;
        this.duplex = duplex;
        this.size = size;
        try {
            clear(folder);
            manifest = new WholeFile(folder.resolve(MANIFEST));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether the manifest lists at least so many statements, and each of its bundles is as it was written. */
    public static boolean areWhole(Path folder, long statements) {
        CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
        try (Reader manifest = Files.newBufferedReader(folder.resolve(MANIFEST))) {
            Map<String, String> digests = new HashMap<>();
            long listed = 0;
            for (CSVRecord row : format.parse(manifest)) {
                String digest = digests.computeIfAbsent(row.get("bundle"), name -> digestOf(folder.resolve(name)));
                // Releases up to 2.0.0 gave no digest, so it is enough that their bundles can be read.
                if (row.isMapped(DIGEST) && !row.get(DIGEST).equals(digest)) {
                    return false;
                }
                listed++;
            }
            return listed >= statements;
        } catch (IOException | UncheckedIOException | IllegalArgumentException missingOrDamaged) {
            return false;
        }
    }

    private static String digestOf(Path bundle) {
        return DigestUtils.sha256Hex(Uncheck.get(() -> Files.readAllBytes(bundle)));
    }

    /** Adds what {@link StatementRenderer#fill} returned. */
    public void add(FilledStatement statement) {
        int length = statement.print.getPages().size();
        waiting.add(statement.print);
        if (duplex && length % 2 == 1) {
            waiting.add(blankBack(statement.print));
            length++;
        }
        places.add(new Place(statement, pages + 1, length));
        pages += length;
        if (places.size() == size) {
            flush();
        }
    }

    /** Writes the last bundle, and then the manifest. */
    public void finish() {
        flush();
        try {
            manifest.commit();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try {
            manifest.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void flush() {
        if (!waiting.isEmpty()) {
            String digest =
                    WholeFile.write(folder.resolve(bundle()), PdfExporter.export(title + ", " + bundle(), waiting));
            for (Place place : places) {
                FilledStatement statement = place.statement();
                rows.text(bundle()).text(statement.accountId).text(statement.mailTo.zip());
                rows.number(place.firstPage()).number(place.pages());
                rows.text(statement.mailTo.country()).text(digest).endRow();
            }
            written++;
        }
        try {
            manifest.out().write(rows.bytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        rows = new Csv();
        waiting.clear();
        places.clear();
        pages = 0;
    }

    private static JasperPrint blankBack(JasperPrint front) {
        JasperPrint back = new JasperPrint();
        back.setPageWidth(front.getPageWidth());
        back.setPageHeight(front.getPageHeight());
        back.setOrientation(front.getOrientation());
        back.addPage(new JRBasePrintPage());
        return back;
    }

    private String bundle() {
        return "bundle-" + String.valueOf(100_001 + written).substring(1) + ".pdf";
    }

    /** The manifest is deleted first, so that it never lists a bundle that is gone. */
    private static void clear(Path folder) throws IOException {
        Files.deleteIfExists(Files.createDirectories(folder).resolve(MANIFEST));
        try (DirectoryStream<Path> old = Files.newDirectoryStream(folder, "bundle-*.pdf")) {
            for (Path bundle : old) {
                Files.delete(bundle);
            }
        }
    }
}
