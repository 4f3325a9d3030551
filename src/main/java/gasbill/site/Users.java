package gasbill.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import gasbill.home.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;

/** The people who may sign in. Their file has a line for each, {@code name:hash}, as {@code htpasswd -B} writes it, and perhaps {@code :role} after that. */
public record Users(Map<String, String> hashes, Map<String, Role> roles) {
    public static final Users NONE = new Users(Map.of(), Map.of());

    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._@-]{0,63}");
    private static final Pattern BCRYPT = Pattern.compile("\\$2[aby]\\$\\d\\d\\$[./0-9A-Za-z]{53}");
    private static final int SHORTEST_PASSWORD = 12;
    private static final int BYTES_THAT_BCRYPT_READS = 72;

    public static Users read(Path file) {
        Map<String, String> hashes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        Map<String, Role> roles = new HashMap<>();
        List<String> lines = linesOf(file);
        for (int at = 0; at < lines.size(); at++) {
            String line = lines.get(at).strip();
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            String where = file + ", line " + (at + 1) + ": ";
            String[] parts = line.split(":", 3);
            if (parts.length < 2
                    || !NAME.matcher(parts[0]).matches()
                    || !BCRYPT.matcher(parts[1]).matches()) {
                throw new Refusal(where + "this is not a name and a bcrypt hash. Remove it, and use --add-user.");
            }
            if (parts.length == 3) {
                roles.put(
                        parts[0],
                        Role.ofCode(parts[2])
                                .orElseThrow(() -> new Refusal(
                                        where + "the role is none of viewer, clerk and finance. Correct it.")));
            }
            if (hashes.put(parts[0], parts[1]) != null) {
                throw new Refusal(where + parts[0] + " is listed twice. Remove one of the lines.");
            }
        }
        if (hashes.isEmpty()) {
            throw new Refusal(file + " names nobody. Add a user with --add-user NAME.");
        }
        return new Users(hashes, roles);
    }

    /**
     * Gives a user a password, in a file that only its owner can read if it is new.
     *
     * @param role null to keep the one that the user has
     */
    public static void add(Path file, String name, String password, @Nullable Role role) {
        if (!NAME.matcher(name).matches()) {
            throw new Refusal("A user's name is up to 64 letters, digits and the signs . _ @ -");
        }
        if (password.length() < SHORTEST_PASSWORD || password.getBytes(UTF_8).length > BYTES_THAT_BCRYPT_READS) {
            throw new Refusal("A password needs at least " + SHORTEST_PASSWORD + " characters, and at most "
                    + BYTES_THAT_BCRYPT_READS + " bytes.");
        }
        List<String> lines = new ArrayList<>(Files.exists(file) ? linesOf(file) : List.of());
        Predicate<String> theirs = line -> line.strip().regionMatches(true, 0, name + ":", 0, name.length() + 1);
        String kept = lines.stream()
                .filter(theirs)
                .map(line -> line.strip().split(":", 3))
                .filter(parts -> parts.length == 3)
                .map(parts -> ":" + parts[2])
                .findFirst()
                .orElse("");
        lines.removeIf(theirs);
        lines.add(
                name + ":" + new BCryptPasswordEncoder().encode(password) + (role == null ? kept : ":" + role.code()));
        try {
            if (!Files.exists(file)
                    && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.createFile(
                        file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            }
            Files.write(file, lines);
        } catch (IOException e) {
            throw new Refusal("Cannot write " + file + " (" + e + "). Choose a writable file with --users.");
        }
    }

    /** A user with no role may do all. */
    Role roleOf(String name) {
        return roles.getOrDefault(name, Role.FINANCE);
    }

    boolean mustSignIn() {
        return !hashes.isEmpty();
    }

    private static List<String> linesOf(Path file) {
        try {
            return Files.readString(file).replace("\uFEFF", "").lines().toList();
        } catch (NoSuchFileException e) {
            throw new Refusal("There is no " + file + ". Create it with --add-user NAME.");
        } catch (IOException e) {
            throw new Refusal("Cannot read " + file + " as UTF-8 text (" + e + "). Check --users.");
        }
    }
}
