package gasbill.input;

import gasbill.billing.reference.FileMappings;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import gasbill.input.cell.CellText;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.io.FilenameUtils;

/** Says why nothing reads a file of the input folder. */
final class UnreadFiles {
    private UnreadFiles() {}

    static Problem warningOf(InputFile file, YearMonth month, FileMappings mappings) {
        return new Problem(
                ProblemKind.UNREAD_FILE,
                Origin.of(file.name()),
                "nothing reads this. " + remedy(file, month, mappings));
    }

    /** The kind whose name is in the file's, or nearly is the file's. */
    static Optional<FileKind> kindSpeltBy(InputFile file) {
        String letters = CellText.letters(FilenameUtils.getName(file.name()).split("\\.", 2)[0]);
        return Arrays.stream(FileKind.values())
                .filter(kind -> letters.contains(CellText.letters(kind.name()))
                        || CellText.withinTypos(letters, CellText.letters(kind.name()), 2))
                .findFirst();
    }

    private static String remedy(InputFile file, YearMonth month, FileMappings mappings) {
        String name = FilenameUtils.getName(file.name());
        String elsewhere = name.equals(file.name()) ? month + "/" + name : name;
        if (!mappings.of(elsewhere).isNone()) {
            return "If it is meant to be read, move it to " + elsewhere + ".";
        }
        return FileKind.of(file.name(), mappings)
                .map(kind -> "If it is meant to be read, give it the columns "
                        + String.join(", ", kind.columns().names()) + ".")
                .or(() -> kindSpeltBy(file)
                        .map(kind -> "If it is meant to be read, save it as " + kind.placeIn(month) + "."))
                .orElse(
                        "If it is input, check its name, or map it in utility.yaml. Otherwise move it out of the folder.");
    }
}
