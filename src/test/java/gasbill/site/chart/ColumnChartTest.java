package gasbill.site.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnChartTest {

    /** The 150 pixels from 20 to 170 span $2,000 down to -$1,000, so zero is at 120. */
    @Test
    void columnsRiseAndFallFromZeroOnARoundScale() {
        ColumnChart chart = chart("1500.00", "-600.00");

        assertThat(chart.gridlines())
                .extracting(ColumnChart.Gridline::label)
                .containsExactly("-$1k", "$0", "$1k", "$2k");
        assertThat(chart.columns()).extracting(ColumnChart.Column::y).containsExactly(45L, 120L);
        assertThat(chart.columns()).extracting(ColumnChart.Column::height).containsExactly(75L, 30L);
    }

    @Test
    void monthsOfNothingLieOnTheAxis() {
        assertThat(chart("0", "0").columns()).allMatch(column -> column.y() == 170 && column.height() == 0);
    }

    @ParameterizedTest
    @CsvSource({"999.60,$1k", "12345678.90,$12.3M", "-0.25,-$0.25", "250000,$250k"})
    void aLabelHasThreeDigits(String value, String label) {
        assertThat(chart(value, "0").columns().get(0).rounded()).isEqualTo(label);
    }

    private static ColumnChart chart(String march, String april) {
        return ColumnChart.of(
                new TreeMap<>(Map.of(
                        YearMonth.of(2021, 3), new BigDecimal(march), YearMonth.of(2021, 4), new BigDecimal(april))),
                "$");
    }
}
