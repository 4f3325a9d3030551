package gasbill.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.reference.Utility;
import gasbill.billing.value.Numbers;
import gasbill.billing.value.Problem;
import gasbill.input.cell.BadCellException;
import gasbill.input.cell.CellText;
import gasbill.input.cell.DateParser;
import gasbill.input.cell.Interpretations;
import gasbill.input.cell.NumberParser;
import gasbill.input.table.TableReader;
import gasbill.input.table.TableSource;
import gasbill.input.yaml.TariffLoader;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What must hold for any input at all: a value or a named problem, never another exception. The property tests call
 * these targets, and so does Jazzer (see docs/architecture.md).
 */
public final class Fuzz {

    private Fuzz() {}

    public static final class Dates {
        public static void fuzzerTestOneInput(byte[] bytes) {
            String text = CellText.clean(new String(bytes, UTF_8));
            Stream.concat(readings(() -> DateParser.date(text)), readings(() -> DateParser.month(text)))
                    .forEach(day -> assertThat(day.getYear()).isBetween(1900, 9999));
        }
    }

    public static final class Decimals {
        public static void fuzzerTestOneInput(byte[] bytes) {
            String text = CellText.clean(new String(bytes, UTF_8));
            BigDecimal plain = NumberParser.plain(text, '.');
            if (plain != null) {
                assertThat(plain)
                        .isEqualTo(Numbers.trimmed(new BigDecimal(text)))
                        .isEqualTo(NumberParser.read(text).american());
            }
            readings(() -> NumberParser.read(text)).forEach(number -> {
                assertThat(number).isEqualTo(Numbers.trimmed(number));
                assertThat(number.scale()).isBetween(0, NumberParser.MOST_DECIMALS);
                assertThat(number.precision() - number.scale()).isLessThanOrEqualTo(NumberParser.MOST_DIGITS);
            });
        }
    }

    /** The header, and with it the encoding, the separator and the rows. */
    public static final class Tables {
        public static void fuzzerTestOneInput(byte[] bytes) {
            TableReader.read(
                    TableSource.of("usage.csv", bytes),
                    FileKind.USAGE.columns(),
                    Utility.Settings.DEFAULT,
                    new TableReader.Listener(
                            (id, row) -> UsageRows.usageOrPresentRead(row, new RowReader.Options(false, "")),
                            (id, problem) -> isNamed(problem),
                            Fuzz::isNamed,
                            Fuzz::isNamed));
        }
    }

    public static final class Tariffs {
        public static void fuzzerTestOneInput(byte[] bytes) {
            TariffLoader.load(Map.of(), Map.of("fuzz.yaml", bytes), Fuzz::isNamed);
        }
    }

    private static <T> Stream<T> readings(Supplier<Interpretations<T>> parser) {
        try {
            Interpretations<T> readings = parser.get();
            return Stream.of(readings.value(), readings.european()).filter(Objects::nonNull);
        } catch (BadCellException named) {
            assertThat(named.getMessage()).endsWith(".");
            return Stream.empty();
        }
    }

    private static void isNamed(Problem problem) {
        assertThat(problem.code()).isNotEmpty();
        assertThat(problem.message()).isNotEmpty().hasSizeLessThan(2_000);
        assertThat(problem.message().chars().anyMatch(Character::isISOControl))
                .as("control characters in %s", problem)
                .isFalse();
    }
}
