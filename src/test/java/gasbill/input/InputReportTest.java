package gasbill.input;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InputReportTest {
    private final InputReport report = new InputReport();

    @Test
    void oneMistakeOnEveryRowIsOneMessageFromAnyNumberOfThreads() {
        IntStream.range(2, 200_002).parallel().forEach(line -> report.hold("A" + line, problem(line, "bad " + line)));

        assertThat(report.refused()).isFalse();
        assertThat(report.holds()).singleElement().satisfies(group -> {
            assertThat(group).hasToString("usage.csv, line 2: bad 2 (and 199,999 more like it)");
            assertThat(group.accounts()).hasSize(5);
        });
    }

    @Test
    void differentRefusalsAreListedUpToACapAndThenCounted() {
        IntStream.rangeClosed(1, 150).forEach(line -> report.refuse(problem(line, "no rate " + line)));
        report.refuse(problem(151, "no rate 1"));

        assertThat(report.refusals()).hasSize(101);
        assertThat(report.refusals().get(0).count()).isEqualTo(2);
        assertThat(report.refusals().get(100).count()).isEqualTo(50);
    }

    private static Problem problem(int line, String message) {
        return new Problem(ProblemKind.BAD_NUMBER, new Origin("usage.csv", line), message);
    }
}
