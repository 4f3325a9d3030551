package gasbill.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.reference.Utility;
import gasbill.billing.value.Numbers;
import gasbill.input.cell.DateParser;
import gasbill.input.cell.NumberParser;
import gasbill.input.table.Column;
import gasbill.input.table.Columns;
import gasbill.input.table.TableSource;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;

/** Any text gives the right value or a named problem, and never another exception. */
class ParserPropertiesTest {
    private static final String SEED = "20210301";
    private static final Columns COLUMNS =
            Columns.of(Column.key("account_id"), Column.text("long_name"), Column.text("zip"));

    @Property(seed = SEED, tries = 300)
    void aDateComesBackFromEachWayOfWritingIt(@ForAll @IntRange(min = -7_305, max = 29_219) int from1950To2049) {
        LocalDate day = LocalDate.ofEpochDay(from1950To2049);
        for (String pattern : List.of("uuuu-MM-dd", "M/d/uuuu", "MM/dd/uu", "dd-MMM-uu", "MMMM d, uuuu", "uuuuMMdd")) {
            assertThat(DateParser.date(written(day, pattern)).american()).isEqualTo(day);
        }
        assertThat(DateParser.date(written(day, "d/M/uuuu '0:00'")).european()).isEqualTo(day);
        assertThat(DateParser.month(written(day, "MMM-uu")).value()).isEqualTo(day.withDayOfMonth(1));
    }

    @Property(seed = SEED, tries = 300)
    void aNumberComesBackFromEachWayOfWritingIt(
            @ForAll @LongRange(max = 999_999_999_999L) long digits, @ForAll @IntRange(max = 8) int decimals) {
        BigDecimal number = BigDecimal.valueOf(digits, decimals);
        BigDecimal negative = Numbers.trimmed(number.negate());

        assertThat(NumberParser.plain("-" + number.toPlainString(), '.')).isEqualTo(negative);
        assertThat(NumberParser.read("($" + Numbers.grouped(number) + ")").american())
                .isEqualTo(negative);
        assertThat(NumberParser.read(number.toPlainString().replace('.', ',') + "-")
                        .european())
                .isEqualTo(negative);
    }

    @Property(seed = SEED, tries = 200)
    void aHeaderIsFoundInAnyOrderCaseAndSpacing(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> names = new ArrayList<>(COLUMNS.names());
        Collections.shuffle(names, random);
        String separator = pick(random, ",", ";", "\t", "|");
        String header = names.stream()
                .map(name -> random.nextBoolean() ? name.toUpperCase(Locale.ROOT) : " " + name)
                .map(name -> name.replace("_", pick(random, "", " ", "-", "_")))
                .collect(Collectors.joining(separator));

        assertThat(rows(header + "\n" + String.join("1" + separator, names) + "1\n"))
                .containsExactly("2 account_id1 long_name1 zip1");
    }

    @Property(seed = SEED, tries = 20)
    void eachRowKeepsItsLineUnderAnyLineEndings(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder("account_id,long_name,zip\n");
        List<String> expected = new ArrayList<>();
        for (int row = 0, line = 2; row < 1_500; row++) {
            String name = "n".repeat(1 + random.nextInt(40));
            String end = pick(random, "\n", "\r\n", "\r", "\n\n");
            text.append(row + ", " + name + ",9" + end);
            expected.add(line + " " + row + " " + name + " 9");
            line += end.equals("\n\n") ? 2 : 1;
        }

        assertThat(rows(text.toString())).isEqualTo(expected);
    }

    @Property(seed = SEED)
    void anyCellIsAValueOrANamedProblem(@ForAll("scraps") String text) {
        Fuzz.Dates.fuzzerTestOneInput(text.getBytes(UTF_8));
        Fuzz.Decimals.fuzzerTestOneInput(text.getBytes(UTF_8));
    }

    @Property(seed = SEED, tries = 300)
    void anyHeaderAndRowAreReadOrNamed(
            @ForAll("scraps") String header, @ForAll("scraps") String row, @ForAll byte[] noise) {
        Fuzz.Tables.fuzzerTestOneInput(noise);
        Fuzz.Tables.fuzzerTestOneInput((header + ",account_id,period_start,period_end,therms\n" + row).getBytes(UTF_8));
    }

    @Provide
    Arbitrary<String> scraps() {
        return Arbitraries.oneOf(
                        Arbitraries.of(
                                "2021", "03", "1", "31", "000", "-", "/", ".", ",", ";", " ", "$", "%", "(", ")", "e",
                                "Mar", "T", "00:00", "\"", "\n", "dials"),
                        Arbitraries.strings().ofMaxLength(2))
                .list()
                .ofMaxSize(9)
                .map(parts -> String.join("", parts));
    }

    private static List<String> rows(String text) {
        List<String> rows = new ArrayList<>();
        InputTable.read(
                TableSource.of("test.csv", text.getBytes(UTF_8)),
                COLUMNS,
                Utility.Settings.DEFAULT,
                new InputReport(),
                row -> rows.add(row.origin().line() + " " + row.id("account_id") + " " + row.text("long_name") + " "
                        + row.text("zip")));
        return rows;
    }

    private static String written(LocalDate day, String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.US).format(day);
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
