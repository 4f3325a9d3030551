package gasbill.job.step;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.ledger.Totals;
import gasbill.output.csv.BillFile;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExportPageTest {
    private static final Totals TOTALS = new Totals(Map.of(
            new Totals.Key(Totals.Measure.BILLED, YearMonth.of(2021, 3), "410", "base"), new BigDecimal("31.79")));

    @Test
    void aPageReadsBackAsItWasWritten() {
        ExportPage page = ExportPage.fromBytes(bytes()).orElseThrow();

        assertThat(page.totals()).isEqualTo(TOTALS);
        assertThat(page.rows().get(BillFile.FLAGS)).isEqualTo("FLAGS".getBytes(UTF_8));
        assertThat(List.of(page.bills(), page.accounts())).containsExactly(3, 2);
    }

    @Test
    void aPageCutShortOrAlteredAnywhereIsNotUsed() {
        for (int at = 0; at < bytes().length; at++) {
            byte[] altered = bytes();
            altered[at]++;

            assertThat(ExportPage.fromBytes(altered)).isEmpty();
            assertThat(ExportPage.fromBytes(Arrays.copyOf(bytes(), at))).isEmpty();
        }
    }

    private static byte[] bytes() {
        Map<BillFile, byte[]> rows = new EnumMap<>(BillFile.class);
        Stream.of(BillFile.values()).forEach(file -> rows.put(file, file.name().getBytes(UTF_8)));
        return new ExportPage(rows, TOTALS, 3, 2).toBytes();
    }
}
