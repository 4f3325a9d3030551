package gasbill.store.format;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import gasbill.billing.account.HistoryRow;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Therms;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;

class HistoryFormatTest {
    private static final YearMonth APRIL = YearMonth.of(2021, 4);

    @Test
    void anUnchangedOrMissingFileKeepsWhatWasStored() {
        ByteString stored = history("2020-03 30", "2021-01 10", "2021-02 20");

        assertThat(HistoryFormat.carried(history("2020-03 30", "2021-01 10", "2021-02 20"), stored, APRIL))
                .isSameAs(stored);
        assertThat(HistoryFormat.carried(history("2021-02 20", "2021-01 10"), stored, APRIL))
                .isSameAs(stored);
        assertThat(HistoryFormat.carried(ByteString.EMPTY, stored, APRIL)).isSameAs(stored);
    }

    @Test
    void todaysRowReplacesThatOfItsMonthAndLeavesTheOthers() {
        assertThat(HistoryFormat.carried(history("2021-02 25"), history("2021-01 10", "2021-02 20"), APRIL))
                .isEqualTo(history("2021-01 10", "2021-02 25"));
    }

    @Test
    void aRepeatedMonthIsKeptOnlyWhileTheFileRepeatsIt() {
        ByteString repeated = history("2021-01 10", "2021-01 11");

        assertThat(HistoryFormat.carried(repeated, ByteString.EMPTY, APRIL)).isEqualTo(repeated);
        assertThat(HistoryFormat.carried(ByteString.EMPTY, repeated, APRIL)).isEqualTo(history("2021-01 10"));
    }

    @Test
    void nothingIsKeptOnceEveryRowIsOverAYearOld() {
        assertThat(HistoryFormat.carried(ByteString.EMPTY, history("2020-03 30"), APRIL))
                .isEqualTo(ByteString.EMPTY);
    }

    @Test
    void aRowThatWasNotYetPastWhenItWasStoredGoesWithTheFile() {
        ByteString storedInMarch = history("2021-02 20", "2021-03 30", "2021-06 60");

        assertThat(HistoryFormat.carried(ByteString.EMPTY, storedInMarch, APRIL))
                .isEqualTo(history("2021-02 20"));
        assertThat(HistoryFormat.carried(history("2021-01 10"), storedInMarch, APRIL))
                .isEqualTo(history("2021-01 10", "2021-02 20"));
    }

    /** Each row is a month and its therms. */
    private static ByteString history(String... rows) {
        return HistoryFormat.write(Lists.map(List.of(rows), row -> {
                    YearMonth month = YearMonth.parse(row.split(" ")[0]);
                    return new HistoryRow(
                            month,
                            new BillingPeriod(month.atDay(1), month.atEndOfMonth()),
                            Therms.therms(row.split(" ")[1]),
                            null,
                            Origin.of("history.csv"));
                }))
                .toByteString();
    }
}
