package gasbill.service.study;

import gasbill.home.HomeFolder;
import gasbill.home.RecordedFile;
import gasbill.home.Refusal;
import gasbill.output.file.WholeFile;
import gasbill.store.format.Digest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Chooses a study's CSV file, which may be neither among a month's files nor the study's own input. */
public final class StudyFile {
    private StudyFile() {}

    /** @param wanted null for a file of this name in the home's {@code studies} folder */
    public static Path choose(HomeFolder home, @Nullable Path wanted, String name, List<Path> inputs) {
        Path file = wanted != null ? wanted : home.dir().resolve("studies").resolve(name);
        Path real = real(file);
        if (Files.isDirectory(file)) {
            throw new Refusal(file + " is a folder. Give --out the name of a file.");
        }
        if (!String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).endsWith(".csv")) {
            throw new Refusal(file + " would hold CSV. Give --out a name that ends in .csv.");
        }
        if (real.startsWith(real(home.dir().resolve("out")))) {
            throw new Refusal(file + " is among the months' files, which only a run writes. Choose another --out.");
        }
        if (inputs.stream().map(StudyFile::real).anyMatch(real::equals)) {
            throw new Refusal(file + " is this command's own input. Choose another --out.");
        }
        return file;
    }

    /** Writes rows for an input file. A file that the user names may hold other rows, so it is never replaced. */
    public static Path writeRows(HomeFolder home, @Nullable Path wanted, String name, byte[] rows) {
        Path file = choose(home, wanted, name, List.of());
        if (wanted == null) {
            home.create();
        } else if (Files.exists(file)
                && RecordedFile.changeTo(file, new Digest().add(rows).result(), rows.length)
                        .isPresent()) {
            throw new Refusal(
                    file + " exists, and its rows would be lost. Choose a new --out, and add the new rows to it.");
        }
        WholeFile.write(file, rows);
        return file;
    }

    /** Resolves the symbolic links in as much of the path as exists. */
    private static Path real(Path path) {
        Path absolute = path.toAbsolutePath();
        Path parent = absolute.getParent();
        try {
            return absolute.toRealPath();
        } catch (IOException notThere) {
            return parent == null
                    ? absolute
                    : real(parent).resolve(absolute.getFileName()).normalize();
        }
    }
}
