package gasbill.site.page;

import gasbill.home.Folders;
import gasbill.home.HomeFolder;
import gasbill.home.RecordedFile;
import gasbill.home.Refusal;
import gasbill.output.statement.StatementPaths;
import gasbill.store.CsvFiles;
import gasbill.store.PrintedStatements;
import gasbill.store.StatementHeader;
import gasbill.store.Store;
import jakarta.servlet.http.HttpServletResponse;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.MediaTypeFactory;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Serves a month's files. A request picks from what the store or the folder lists, and never supplies a path. */
@Controller
record FileController(PageReader pages) {
    private static final Map<String, String> CONTENTS = Map.ofEntries(
            Map.entry("summary.pdf", "The month at a glance, with a sign-off block"),
            Map.entry("summary.xlsx", "The summary's tables as a workbook"),
            Map.entry("journal.csv", "Balanced entries for the general ledger"),
            Map.entry("decoupling.csv", "Each group's roll-forward"),
            Map.entry("gas-cost.csv", "Each state's gas cost balance"),
            Map.entry("tax-return.csv", "Each tax, with the charges that it was on"),
            Map.entry("cash.csv", "Cash by day, file and method"),
            Map.entry("entries.csv", "Each payment and adjustment in the books"),
            Map.entry("deposits.csv", "The deposits that are held"),
            Map.entry("unbilled.csv", "Gas delivered and not yet billed, by schedule"),
            Map.entry("invoices.csv", "A row for each invoice"),
            Map.entry("invoice-lines.csv", "A row for each charge, with its rate and sheet"),
            Map.entry("statements.csv", "Each account's balance and amount due"),
            Map.entry("receivables.csv", "What each account owes, by age"),
            Map.entry("imbalances.csv", "Transportation accounts' and pools' imbalances"),
            Map.entry("exceptions.csv", "Accounts held, and what to do"),
            Map.entry("flags.csv", "Bills worth a look"),
            Map.entry("run.json", "The last run, for a scheduler"));

    /** @param name relative to the month's folder */
    record Download(String name, String contents, long size, Path path) {}

    /** @param start a file to download at once, as after signing in from its link */
    @GetMapping(SiteUrls.MONTH + "/downloads")
    ModelAndView downloads(
            @PathVariable YearMonth month,
            @RequestParam(defaultValue = "1") long page,
            @RequestParam(defaultValue = "") String start,
            HttpServletResponse response) {
        if (!start.isEmpty()) {
            response.setHeader("Refresh", "0; url=" + SiteUrls.page(month, "download?name=" + SiteUrls.encoded(start)));
        }
        return pages.show("downloads", month, (store, frame) -> Paged.of(page, filesOf(store, frame), Paged.SIZE));
    }

    @GetMapping(SiteUrls.MONTH + "/download")
    ResponseEntity<Resource> download(@PathVariable YearMonth month, @RequestParam String name) {
        Path file = pages.read(month, this::filesOf).stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(() -> PageReader.notFound(month + " has no such file."))
                .path();
        // A large file is slow to hash, so that is done once the store has been let go.
        Optional<CsvFiles.Row> csv = pages.shared()
                .use(store -> Optional.ofNullable(store.csvFiles().of(month).get(name))
                        .filter(row -> !row.sha256().isEmpty()));
        requireUnchanged(month, name, csv.flatMap(row -> RecordedFile.changeTo(file, row.sha256())));
        pages.shared().use(store -> store.summaries().of(month)).stream()
                .filter(row -> row.name().equals(name))
                .forEach(row ->
                        requireUnchanged(month, name, RecordedFile.changeTo(file, row.fileDigest(), row.fileSize())));
        return send(file, ContentDisposition.attachment().filename(month + "-" + file.getFileName()));
    }

    @GetMapping(SiteUrls.MONTH + "/statement.pdf")
    ResponseEntity<Resource> statement(
            @PathVariable YearMonth month, @RequestParam String id, @RequestParam(defaultValue = "1") int sequence) {
        Path file = pages.read(month, (store, frame) -> statementOf(pages.home(), store, month, id, sequence))
                .orElseThrow(() -> PageReader.notFound("That account has no statement for " + month + "."));
        pages.shared()
                .use(store -> printed(store, month, id, sequence))
                .ifPresent(row -> requireUnchanged(
                        month, "The statement", RecordedFile.changeTo(file, row.fileDigest(), row.fileSize())));
        return send(file, ContentDisposition.inline().filename(month + "-" + file.getFileName()));
    }

    /** Returns the account's statement, if it was rendered from the bill as that now stands. */
    static Optional<Path> statementOf(HomeFolder home, Store store, YearMonth month, String id, int sequence) {
        return printed(store, month, id, sequence)
                .map(row -> home.out(month).resolve(StatementPaths.of(row.key().accountId(), sequence)))
                .filter(FileController::isPlainFile);
    }

    private static Optional<PrintedStatements.Row> printed(Store store, YearMonth month, String id, int sequence) {
        return store.headers()
                .find(month, id)
                .map(header -> store.printed().of(header.statements()).get(new StatementHeader.Key(id, sequence)));
    }

    private static void requireUnchanged(YearMonth month, String name, Optional<String> change) {
        change.ifPresent(how -> {
            throw new Refusal(name + how
                    + " Unless a run is writing it now, have it written again: gasbill reprint --month " + month);
        });
    }

    private List<Download> filesOf(Store store, PageFrame frame) {
        String ofBundles = store.batches().of(frame.month()).isEmpty()
                ? "For the mail house"
                : "The whole month, for the record. Do not mail it: each batch has its own.";
        Path folder = pages.home().out(frame.month());
        Stream<Download> reports = Folders.list(folder).stream()
                .map(file -> file.getFileName().toString())
                .filter(CONTENTS::containsKey)
                .sorted(Comparator.comparing(name -> !name.startsWith("summary")))
                .map(name -> listed(folder, name, CONTENTS.getOrDefault(name, "")));
        Stream<Download> bundles = Folders.list(folder.resolve("print")).stream()
                .map(file -> listed(folder, "print/" + file.getFileName(), ofBundles));
        return Stream.concat(reports, bundles)
                .filter(file -> isPlainFile(file.path()))
                .toList();
    }

    private static Download listed(Path folder, String name, String contents) {
        Path file = folder.resolve(name);
        return new Download(name, contents, file.toFile().length(), file);
    }

    /** A symbolic link is left out, since it could lead out of the month's folder. */
    static boolean isPlainFile(Path file) {
        return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS);
    }

    static ResponseEntity<Resource> send(Path file, ContentDisposition.Builder disposition) {
        Resource resource = new FileSystemResource(file);
        return ResponseEntity.ok()
                .contentType(MediaTypeFactory.getMediaType(resource).orElse(MediaType.APPLICATION_OCTET_STREAM))
                .header(HttpHeaders.CONTENT_DISPOSITION, disposition.build().toString())
                .body(resource);
    }
}
