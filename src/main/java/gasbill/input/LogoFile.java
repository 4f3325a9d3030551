package gasbill.input;

import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import gasbill.input.cell.CellText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** Finds and checks the picture that {@code utility.yaml} names for the statements. */
final class LogoFile {
    private static final List<String> PNG_JPEG_GIF = List.of("89504e", "ffd8ff", "474946");

    private LogoFile() {}

    static Optional<InputFile> find(Path dir, String named, Origin origin, InputReport report) {
        String fault;
        try {
            Path path = dir.resolve(named.replace('\\', '/')).normalize();
            if (Files.isRegularFile(path) && isPicture(path)) {
                return Optional.of(new InputFile(named.replace('\\', '/'), path));
            }
            fault = Files.exists(path)
                    ? "is not a PNG, JPEG or GIF picture. Save it as one."
                    : "is not there. Give its path from the input folder.";
        } catch (IOException | InvalidPathException e) {
            fault = "cannot be read. Check its name and permissions.";
        }
        report.refuse(new Problem(ProblemKind.BAD_LOGO, origin, "the logo " + CellText.quoted(named) + " " + fault));
        return Optional.empty();
    }

    private static boolean isPicture(Path path) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return PNG_JPEG_GIF.contains(HexFormat.of().formatHex(in.readNBytes(3)));
        }
    }
}
