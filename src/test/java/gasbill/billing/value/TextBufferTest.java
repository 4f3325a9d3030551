package gasbill.billing.value;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextBufferTest {

    @Property(seed = "1", tries = 300)
    void writesADecimalAsBigDecimalDoes(
            @ForAll @LongRange(min = -Long.MAX_VALUE) long digits, @ForAll @IntRange(min = -2, max = 22) int scale) {
        BigDecimal number = BigDecimal.valueOf(digits, scale);

        assertThat(new TextBuffer(1).decimal(number).toString()).isEqualTo(number.toPlainString());
    }

    @ParameterizedTest
    @CsvSource({
        "5, 2, 0.05",
        "-5, 2, -0.05",
        "0, 2, 0.00",
        "100, 2, 1.00",
        "9, 0, 9",
        "10, 0, 10",
        "9223372036854775807, 0, 9223372036854775807"
    })
    void putsThePointBeforeTheLastDigits(long digits, int scale, String text) {
        assertThat(new TextBuffer(1).scaled(digits, scale).toString()).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({
        "0.67642, 0.67642",
        "-47, -47",
        "1E+3, 1000",
        "1E-19, 0.0000000000000000001",
        "9999999999999999999.5, 9999999999999999999.5"
    })
    void writesAnyDecimalWithoutAnExponent(BigDecimal number, String text) {
        assertThat(new TextBuffer(1).decimal(number).toString()).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a,b", "a\"b", "a;b", "a\tb", "a\u007fb", "Łukasz"})
    void addsNothingOfTextThatIsNotPlain(String text) {
        TextBuffer buffer = new TextBuffer(1).number(7);

        assertThat(buffer.plain(text)).isFalse();
        assertThat(buffer.toString()).isEqualTo("7");
    }

    @Test
    void growsToHoldPlainAndOtherText() {
        TextBuffer buffer = new TextBuffer(0).ascii('<');

        assertThat(buffer.plain("a b~:")).isTrue();
        assertThat(buffer.text("Nguyễn").toBytes()).isEqualTo("<a b~:Nguyễn".getBytes(UTF_8));
        assertThat(buffer.length()).isEqualTo(14);
    }
}
