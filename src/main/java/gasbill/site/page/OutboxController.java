package gasbill.site.page;

import gasbill.home.Folders;
import gasbill.home.HomeFolder;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.core.io.Resource;
import org.springframework.http.ContentDisposition;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** Serves the files of a batch, of a day's draws and of a day's notices. A request picks from what a folder lists, and never supplies a path. */
@Controller
record OutboxController(PageReader pages) {
    private static final Pattern FOLDER = Pattern.compile("\\d{4}-\\d\\d-\\d+|(draws|notices)-\\d{4}-\\d\\d-\\d\\d");

    /** @param name relative to its folder */
    record File(String folder, String name, long size) {}

    @GetMapping(SiteUrls.MONTH + "/outbox")
    ResponseEntity<Resource> download(@RequestParam String folder, @RequestParam String name) {
        File file = filesIn(pages.home(), folder).stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(() -> PageReader.notFound("The outbox has no such file. It may have been collected."));
        return FileController.send(
                pages.home().outbox().resolve(folder).resolve(file.name()),
                ContentDisposition.attachment()
                        .filename(folder + "-" + file.name().replace('/', '-')));
    }

    /** Its lists and print bundles, which are none once the folder has been collected. */
    static List<File> filesIn(HomeFolder home, String folder) {
        if (!FOLDER.matcher(folder).matches()) {
            return List.of();
        }
        Path top = home.outbox().resolve(folder);
        return Stream.of("", "print/")
                .flatMap(within -> Folders.list(top.resolve(within)).stream()
                        .filter(FileController::isPlainFile)
                        .map(file -> new File(
                                folder,
                                within + file.getFileName(),
                                file.toFile().length())))
                .toList();
    }
}
