package gasbill.billing.reference;

import gasbill.billing.value.Lists;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The user's own names for files and columns. */
public record FileMappings(List<FileMapping> all) {
    public static final FileMappings NONE = new FileMappings(List.of());

    /** A file's name, a name with an underscore, or a message's first word, which is where a cell's column stands. */
    private static final Pattern NAME =
            Pattern.compile("(?<![\\w/\"-])[a-z-]+\\.csv|(?<![\\w/\"])[a-z0-9]+(_[a-z0-9]+)+\\b|^[a-z]+\\b");

    public List<FileMapping> matching(String file) {
        return Lists.filter(all, mapping -> mapping.matches(file));
    }

    /** {@link FileMapping#NONE} for a file that no entry names. */
    public FileMapping of(String file) {
        return matching(file).stream().findFirst().orElse(FileMapping.NONE);
    }

    /** The file's name without its folder and in lower case, or Gasbill's own name for its kind if it is mapped. */
    public String ownNameOf(String file) {
        FileMapping mapping = of(file);
        return mapping.isNone() ? file.substring(file.indexOf('/') + 1).toLowerCase(Locale.ROOT) : mapping.kind();
    }

    /** The problem with the user's names for its file's columns, and for the files that serve every month. */
    public Problem inUsersWords(Problem problem) {
        if (all.isEmpty() || problem.kind().isAboutNames()) {
            return problem;
        }
        Map<String, String> names = new HashMap<>();
        Lists.filter(all, mapping -> !mapping.monthly())
                .forEach(mapping -> names.putIfAbsent(mapping.kind(), mapping.name()));
        Origin origin = problem.origin();
        of(origin.file()).headers().forEach((column, header) -> names.put(column, header.text()));
        names.values().removeIf(String::isEmpty);
        return new Problem(
                problem.kind(),
                origin.line() == 0 ? Origin.of(names.getOrDefault(origin.file(), origin.file())) : origin,
                problem.text().replacing(NAME, name -> names.getOrDefault(name, name)));
    }
}
