package gasbill.output.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.value.Money;
import gasbill.billing.value.Therms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvTest {

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "Ada|Ada",
                "=1+1|'=1+1",
                "+1|'+1",
                "-credit|'-credit",
                "@SUM(A1)|'@SUM(A1)",
                "Elm, Inc.|\"Elm, Inc.\"",
                "6\" pipe|\"6\"\" pipe\"",
                "a;=1|\"a;=1\"",
                "Şahin|Şahin"
            })
    void textCannotRunAsAFormulaOrBreakARow(String text, String cell) {
        assertThat(row(new Csv().text(text))).isEqualTo(cell + "\n");
    }

    @Test
    void negativeAmountsStayNumbers() {
        Csv csv = new Csv()
                .money(Money.dollars("-0.05"))
                .therms(Therms.therms("-12.5"))
                .date(null)
                .number(3);

        assertThat(row(csv)).isEqualTo("-0.05,-12.500,,3\n");
    }

    private static String row(Csv csv) {
        csv.endRow();
        return new String(csv.bytes(), UTF_8);
    }
}
