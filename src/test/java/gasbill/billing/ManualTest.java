package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.value.FlagKind;
import gasbill.billing.value.ProblemKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;

/** The manual's pages on billing name only what exists, and every code that the rules raise. */
class ManualTest {

    @Test
    void everyTestNamedAmongTheProvisionsExists() throws IOException {
        Set<String> named = found("`(\\w+Test\\.\\w+)`", page("provisions.md"));

        assertThat(named).isNotEmpty().allSatisfy(name -> {
            String[] parts = name.split("\\.");
            assertThat(Class.forName("gasbill.billing." + parts[0]).getDeclaredMethods())
                    .as(name)
                    .anyMatch(method -> method.getName().equals(parts[1])
                            && (method.isAnnotationPresent(Test.class)
                                    || method.isAnnotationPresent(ParameterizedTest.class)));
        });
    }

    @Test
    void theTablesListExactlyTheCodesThatTheRulesRaise() throws IOException {
        StringBuilder rules = new StringBuilder();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java/gasbill/billing"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                rules.append(Files.readString(file));
            }
        }
        String charges = page("charges.md");
        int flags = charges.indexOf("## Flags");
        int exceptions = charges.indexOf("## Exceptions");

        assertThat(codesIn(charges.substring(flags, exceptions)))
                .isEqualTo(Stream.of(FlagKind.values()).map(FlagKind::code).collect(Collectors.toSet()));
        assertThat(codesIn(charges.substring(exceptions)))
                .isEqualTo(found("ProblemKind\\.([A-Z_]+)", rules).stream()
                        .map(name -> ProblemKind.valueOf(name).code())
                        .collect(Collectors.toSet()));
    }

    @Test
    void everyLinkToAnAssumptionHasItsAnchor() throws IOException {
        assertThat(found("<a id=\"([^\"]+)\"", page("assumptions.md")))
                .containsAll(found("assumptions\\.md#([\\w-]+)", page("provisions.md")));
    }

    private static Set<String> codesIn(String table) {
        return found("`(\\w+)`", String.join(" ", found("(?m)^\\| (`[^|]+)", table)));
    }

    private static Set<String> found(String pattern, CharSequence text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static String page(String name) throws IOException {
        return Files.readString(Path.of("docs", name));
    }
}
