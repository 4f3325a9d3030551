package gasbill.input;

import gasbill.billing.reference.Given;
import gasbill.billing.reference.Utility;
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
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Finds and checks a kind of file that {@code utility.yaml} names for the statements or the notices.
 *
 * @param starts the bytes that such a file may begin with, in hexadecimal
 * @param otherKind what to say of a file that begins otherwise
 */
record NamedFile(String what, ProblemKind kind, List<String> starts, String otherKind) {
    /** The names under which a month stores the files. A notice font's number follows its name. */
    static final String STORED_LOGO = "logo";

    static final String STORED_LOCKBOX_FONT = "lockbox-font";
    static final String STORED_NOTICE_FONTS = "notice-font/";

    private static final NamedFile LOGO = new NamedFile(
            "logo",
            ProblemKind.BAD_LOGO,
            List.of("89504e", "ffd8ff", "474946"),
            "is not a PNG, JPEG or GIF picture. Save it as one.");
    private static final NamedFile FONT = new NamedFile(
            "lockbox font",
            ProblemKind.BAD_UTILITY,
            List.of("000100", "747275"),
            "is not a TrueType font. Give the font's .ttf file.");

    private static final NamedFile NOTICE_FONT = new NamedFile(
            "notice font",
            ProblemKind.BAD_UTILITY,
            List.of("000100", "747275", "4f5454"),
            "is not a TrueType or OpenType font. Give the font's .ttf or .otf file.");

    /** By their stored names. A file at fault is reported and left out. */
    static Map<String, InputFile> allIn(Path dir, Utility utility, Origin yaml, InputReport report) {
        Map<String, InputFile> found = new TreeMap<>();
        Optional.ofNullable(utility.logo())
                .flatMap(named -> LOGO.find(dir, named, yaml, report))
                .ifPresent(file -> found.put(STORED_LOGO, file));
        Optional.ofNullable(utility.lockbox())
                .flatMap(lockbox -> FONT.find(dir, lockbox.font(), lockbox.origin(), report))
                .ifPresent(file -> found.put(STORED_LOCKBOX_FONT, file));
        List<Given> fonts = utility.noticeText().fonts();
        for (int n = 0; n < fonts.size(); n++) {
            String stored = STORED_NOTICE_FONTS + n;
            NOTICE_FONT
                    .find(dir, fonts.get(n).text(), fonts.get(n).origin(), report)
                    .ifPresent(file -> found.put(stored, file));
        }
        return found;
    }

    private Optional<InputFile> find(Path dir, String named, Origin origin, InputReport report) {
        String fault;
        try {
            Path path = dir.resolve(named.replace('\\', '/')).normalize();
            if (Files.isRegularFile(path) && isOfThisKind(path)) {
                return Optional.of(new InputFile(named.replace('\\', '/'), path));
            }
            fault = Files.exists(path) ? otherKind : "is not there. Give its path from the input folder.";
        } catch (IOException | InvalidPathException e) {
            fault = "cannot be read. Check its name and permissions.";
        }
        report.refuse(new Problem(kind, origin, "the " + what + " " + CellText.quoted(named) + " " + fault));
        return Optional.empty();
    }

    private boolean isOfThisKind(Path path) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return starts.contains(HexFormat.of().formatHex(in.readNBytes(3)));
        }
    }
}
