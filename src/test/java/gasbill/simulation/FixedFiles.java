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
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Remembers the files that must never change: batches, draws, issued statements, and ended months' bills and books. */
final class FixedFiles {
    /** These follow the ledger for as long as a month's books are open. */
    private static final Set<String> OF_THE_BOOKS =
            Set.of("entries.csv", "cash.csv", "journal.csv", "receivables.csv", "summary.pdf", "summary.xlsx");

    private final Office office;
    private final TestHome home;
    private final Map<Output, Map<String, String>> folders = new HashMap<>();
    private final Map<Mail.Sent, Pdf> statements = new HashMap<>();

    private final Set<Output> withOpenBooks = new HashSet<>();

    private static final class Pdf {
        final AccountModel account;
        final Path file;
        final byte[] bytes;

        Pdf(AccountModel account, Path file) {
            this.account = account;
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
        Output month = home.out(batch.month().toString());
        if (!batch.pickedUp()) {
            add(batch.folder());
        }
        if (batch.month().isBefore(office.month())) {
            // Issuing may print a closed month's statements, and must leave the files that it had alone.
            month.digests().forEach((file, digest) -> {
                if (file.startsWith("statements/")) {
                    folders.get(month).putIfAbsent(file, digest);
                }
            });
            return;
        }
        Map<String, String> files = new HashMap<>();
        batch.folder().rows("manifest.csv").forEach(row -> files.put(row.get("account_id"), row.get("file")));
        batch.mail()
                .forEach((account, sent) ->
                        statements.put(sent, new Pdf(account, month.dir().resolve(files.get(account.customer.id)))));
    }

    void add(Output folder) {
        folders.put(folder, folder.digests());
    }

    /** Fixes all of the month's files as they now are. */
    void addBooks(YearMonth month) {
        check();
        withOpenBooks.remove(home.out(month.toString()));
        add(home.out(month.toString()));
    }

    /** Fixes the files of the month's bills, and leaves those of its books free. */
    void addBills(YearMonth month) {
        Output out = home.out(month.toString());
        add(out);
        folders.get(out).keySet().removeAll(OF_THE_BOOKS);
        withOpenBooks.add(out);
    }

    void check() {
        folders.forEach((folder, digests) -> {
            Map<String, String> now = folder.digests();
            // A recall adds its list to the batch, and leaves the batch's own files alone.
            now.remove("recalled.csv");
            if (withOpenBooks.contains(folder)) {
                now.keySet().removeAll(OF_THE_BOOKS);
            }
            assertThat(now).as("files of %s", folder.dir()).isEqualTo(digests);
        });
        statements
                .entrySet()
                .removeIf(pdf ->
                        !pdf.getValue().account.mail.outIn(office.month()).contains(pdf.getKey()));
        statements.forEach((sent, pdf) -> {
            if (!sent.everLost) {
                assertThat(pdf.file).hasBinaryContent(pdf.bytes);
            } else if (!sent.lost) {
                // One that is made again has the same figures, but its lines follow the rows' present order.
                assertThat(pdf.file).isNotEmptyFile();
            }
        });
    }
}
