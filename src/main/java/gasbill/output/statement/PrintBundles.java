package gasbill.output.statement;

import static java.nio.charset.StandardCharsets.UTF_8;

import gasbill.billing.Bill;
import gasbill.billing.account.Address;
import gasbill.output.pdf.Pdf;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import net.sf.jasperreports.engine.JasperPrint;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/**
 * Statements for a mail house: large PDFs in the order given, and a manifest of where each statement is. The manifest
 * appears only on {@link #finish}, so a folder without one is not ready to send. For one thread.
 */
public final class PrintBundles implements AutoCloseable {

    private static final int STATEMENTS_IN_A_BUNDLE = 500;
    private static final String MANIFEST = "manifest.csv";

    private final Path folder;
    private final StatementRenderer renderer;
    private final int size;
    private final CSVPrinter manifest;
    private final List<JasperPrint> waiting = new ArrayList<>();
    private int written;
    private int pages;

    /** Removes the bundles and manifest of an earlier run from the folder. */
    public PrintBundles(Path folder, StatementRenderer renderer) {
        this(folder, renderer, STATEMENTS_IN_A_BUNDLE);
    }

    PrintBundles(Path folder, StatementRenderer renderer, int size) {
        this.folder = folder;
        this.renderer = renderer;
        this.size = size;
        try {
            clear(folder);
            manifest = CSVFormat.DEFAULT.print(folder.resolve(MANIFEST + ".part"), UTF_8);
            manifest.printRecord("bundle", "account_id", "zip", "first_page", "pages");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void add(Bill bill) {
        JasperPrint print = renderer.fill(bill);
        String zip = bill.input().address().map(Address::zip).orElse("");
        try {
            manifest.printRecord(bundle(), bill.id(), zip, pages + 1, print.getPages().size());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        pages += print.getPages().size();
        waiting.add(print);
        if (waiting.size() == size) {
            writeBundle();
        }
    }

    /** Writes the last bundle and then the manifest. Returns the number of bundles. */
    public int finish() {
        if (!waiting.isEmpty()) {
            writeBundle();
        }
        close();
        publish(MANIFEST);
        return written;
    }

    @Override
    public void close() {
        try {
            manifest.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void publish(String name) {
        try {
            Files.move(folder.resolve(name + ".part"), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void writeBundle() {
        try {
            Files.write(folder.resolve(bundle() + ".part"), Pdf.of("Gas statements, " + bundle(), waiting));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        publish(bundle());
        waiting.clear();
        pages = 0;
        written++;
    }

    private String bundle() {
        return "bundle-" + String.valueOf(100_001 + written).substring(1) + ".pdf";
    }

    /** The manifest goes first, so that it never lists a bundle that is gone. */
    private static void clear(Path folder) throws IOException {
        Files.deleteIfExists(Files.createDirectories(folder).resolve(MANIFEST));
        try (DirectoryStream<Path> old = Files.newDirectoryStream(folder, "bundle-*.pdf")) {
            for (Path bundle : old) {
                Files.delete(bundle);
            }
        }
    }
}
