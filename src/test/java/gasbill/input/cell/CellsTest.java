package gasbill.input.cell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellsTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2021-03-01",
                "2021/3/1",
                "20210301",
                "3/1/2021",
                "03/01/21",
                "3-1-2021",
                "01-MAR-21",
                "1 March 2021",
                "01MAR2021",
                "Mar 1, 2021",
                "Monday, March 1, 2021",
                "2021-03-01 00:00:00.000",
                "2021-03-01T00:00:00Z",
                "2021-03-01 00:00:00-08",
                "3/1/2021 12:00:00 AM",
                "3/1/2021 14:32",
                "01-MAR-21 12.00.00.000000 AM"
            })
    void readsTheFirstOfMarch(String text) {
        assertThat(DateParser.date(text).american()).isEqualTo(LocalDate.of(2021, 3, 1));
    }

    @ParameterizedTest
    @CsvSource({"1/1/49, 2049", "1/1/50, 1950", "9999-12-31, 9999"})
    void placesTheYear(String text, int year) {
        assertThat(DateParser.date(text).value().getYear()).isEqualTo(year);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "2021-02-29",
                "13/13/2021",
                "21-03-01",
                "0000-00-00",
                "1899-12-30",
                "3/1",
                "Mar-21",
                "1-Mai-21",
                "44256",
                "2021-03-01T07:00:00Z",
                "3/1/202"
            })
    void isNoDate(String text) {
        assertThatExceptionOfType(BadCellException.class).isThrownBy(() -> DateParser.date(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2021-03",
                "2021/3",
                "202103",
                "03/2021",
                "Mar-21",
                "MARCH 2021",
                "2021-Mar",
                "3/1/2021",
                "1/3/2021",
                "2021-03-31"
            })
    void readsMarch(String text) {
        assertThat(YearMonth.from(DateParser.month(text).value())).isEqualTo(YearMonth.of(2021, 3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2021-13", "21-Mar", "3/21", "2026-03-21", "2021.1", "March"})
    void isNoMonth(String text) {
        assertThatExceptionOfType(BadCellException.class).isThrownBy(() -> DateParser.month(text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            $1,234.50          | 1234.5 |
            ($12.00)           | -12    |
            $ (12.00)          | -12    |
            12.00-             | -12    |
            -$12               | -12    | -12
            −12                | -12    | -12
            +6%                | 6      | 6
            $ -                | 0      | 0
            .5                 | 0.5    |
            0,125              |        | 0.125
            1,234              | 1234   | 1.234
            1.234,5            |        | 1234.5
            1 234,5            |        | 1234.5
            1.234E+03          | 1234   |
            5e-3               | 0.005  | 0.005
            9.878399999999999  | 9.8784 |
            0.3333333333333333 | 0.3333333333333333 |
            """)
    void readsANumberBothWays(String text, BigDecimal american, BigDecimal european) {
        assertThat(NumberParser.read(text)).isEqualTo(new Interpretations<>(american, european));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "-",
                ".",
                "38.",
                "--5",
                "(-5)",
                "(5",
                "-5-",
                "$5%",
                "1,23,4",
                "1.2.3",
                "12 34",
                "NaN",
                "0x10",
                "5 therms",
                "1e999999999",
                "1e15",
                "1e-41"
            })
    void isNoNumber(String text) {
        assertThatExceptionOfType(BadCellException.class).isThrownBy(() -> NumberParser.read(text));
    }
}
