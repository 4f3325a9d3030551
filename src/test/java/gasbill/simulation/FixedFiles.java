package gasbill.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.testing.Output;
import gasbill.testing.TestHome;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;

/** Remembers the files that must never change: batches, issued statements and the months that have ended. */
final class FixedFiles {
    private final Office office;
    private final TestHome home;
    private final Map<Output, Map<String, String>> folders = new HashMap<>();
    private final Map<AccountModel, Pdf> statements = new HashMap<>();

    private static final class Pdf {
        final Path file;
        final byte[] bytes;

        Pdf(Path file) {
            this.file = file;
            try {
                this.bytes = Files.readAllBytes(file);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    FixedFiles(Office office, TestHome home) {
        this.office = office;
        this.home = home;
    }

    void add(Operator.Batch batch) {
        folders.put(batch.folder(), batch.folder().digests());
        Map<String, String> files = new HashMap<>();
        batch.folder().rows("manifest.csv").forEach(row -> files.put(row.get("account_id"), row.get("file")));
        Path month = home.out(office.month().toString()).dir();
        batch.accounts()
                .forEach(account -> statements.put(account, new Pdf(month.resolve(files.get(account.customer.id)))));
    }

    void add(YearMonth ended) {
        Output out = home.out(ended.toString());
        folders.put(out, out.digests());
    }

    void check() {
        folders.forEach((folder, digests) -> {
            Map<String, String> now = folder.digests();
            // A recall adds its list to the batch, and leaves the batch's own files alone.
            now.remove("recalled.csv");
            assertThat(now).as("files of %s", folder.dir()).isEqualTo(digests);
        });
        statements.keySet().removeIf(account -> !account.isIssued());
        statements.values().forEach(pdf -> assertThat(pdf.file).hasBinaryContent(pdf.bytes));
    }
}
