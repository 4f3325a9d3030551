package gasbill.output.statement;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StatementPathsTest {

    private static final List<String> AWKWARD = List.of(
            "../x",
            "..",
            ".",
            "",
            "a/b",
            "a\\b",
            "a_b",
            "A_B",
            "CON",
            "con",
            "NUL",
            "COM1",
            "LPT9",
            "CON.txt",
            "abc",
            "ABC",
            "Abc",
            "ABC ",
            "ABC.",
            "ABC\n",
            "-rf",
            "é",
            "e\u0301",
            "C:x",
            "9".repeat(300),
            "9".repeat(301));

    @Test
    void anOrdinaryIdIsTheFilesName() {
        assertThat(StatementPaths.of("0004417")).matches("statements/\\d{3}/0004417\\.pdf");
        assertThat(StatementPaths.of("POOL-1")).endsWith("/POOL-1.pdf");
        assertThat(StatementPaths.of("pool-1")).contains("/pool-1~");
    }

    @Test
    void noIdEscapesOrNamesADevice() {
        assertThat(AWKWARD.stream().map(StatementPaths::of))
                .allMatch(path -> path.matches("statements/\\d{3}/[\\w~][\\w~-]{0,63}\\.pdf"))
                .noneMatch(path -> path.matches("(?i).*/(CON|NUL|COM1|LPT9)\\.pdf"));
    }

    @Test
    void noTwoIdsShareANameWhereCaseIsIgnored() {
        assertThat(AWKWARD.stream()
                        .map(StatementPaths::of)
                        .map(path -> path.substring(15).toLowerCase(Locale.ROOT)))
                .doesNotHaveDuplicates();
    }

    @Test
    void aSmallUtilityHasOneFolderAndALargeOneIsSpreadEvenly() {
        assertThat(folders(30, 1)).hasSize(1);
        // One id in each hundred of 2,600,000, so a folder holds a hundred times its count.
        assertThat(folders(26_000, 100).values()).allMatch(count -> count <= 60);
    }

    private static Map<String, Long> folders(int accounts, int step) {
        return IntStream.range(0, accounts)
                .mapToObj(n -> StatementPaths.of(String.valueOf(1_000_001 + n * step)))
                .collect(groupingBy(path -> path.substring(0, path.lastIndexOf('/')), counting()));
    }
}
