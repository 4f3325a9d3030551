package gasbill.input;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Payment;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files of the folder 2021-03 in which no date shows its order. In the tables, ~ stands between rows. */
class DateOrderTest {
    @TempDir
    Path dir;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PAYMENTS     | A,7,10/03/2021,5
            PAYMENTS     | A,7,03/03/2021,5~B,7,04/03/2021,5~C,7,05/03/2021,5
            PAYMENTS     | A,7,09/03/2021,5~B,7,10/03/2021,5~C,7,06/11/2020,5
            USAGE        | 7,,01/02/2021,01/03/2021,,4
            USAGE        | 7,,05/02/2021,06/03/2021,,4
            USAGE        | 7,,10/02/2021,09/03/2021,,4
            USAGE        | 7,,2021-02-08,08/03/2021,,4
            DAILY        | 7,01/03/2021,4~7,02/03/2021,4
            GAS_PRICES   | 08/03/2021,Sumas,3
            ENTITLEMENTS | WA,08/03/2021,curtailment
            """)
    void refusesAFileThatFitsTheMonthOnlyDayFirst(FileKind kind, String rows) {
        Folder folder = Folder.least(dir).with(kind, rows.split("~"));

        assertThat(folder.read().refusals())
                .singleElement()
                .asString()
                .startsWith("ambiguous_date " + Folder.placeOf(kind))
                .contains("only day first fits 2021-03", "Set day-first-dates to true in utility.yaml");
        assertThat(dayFirst(folder).read().refusals()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dates of the month          | PAYMENTS    | A,7,3/1/2021,5~B,7,3/10/2021,5
            the month before or after   | PAYMENTS    | A,7,2/3/2021,5~B,7,4/3/2021,5
            one late row among others   | PAYMENTS    | A,7,3/2/2021,5~B,7,3/4/2021,5~C,7,1/3/2021,5
            neither order fits          | PAYMENTS    | A,7,1/2/2021,5~B,7,12/3/2020,5
            a date shows the order      | PAYMENTS    | A,7,1/3/2021,5~B,7,1/25/2021,5
            both orders fit             | USAGE       | 7,,3/2/2021,4/3/2021,,4
            a period billed late        | USAGE       | 7,,12/3/2020,1/3/2021,,4
            periods billed together     | USAGE       | 7,,12/3/2020,1/3/2021,,4~7,,1/3/2021,2/3/2021,,4~7,,2/3/2021,3/3/2021,,4
            an earlier month, restated  | CORRECTIONS | 7,2021-01,Misread,,12/3/2020,1/3/2021,,4
            """)
    void readsMonthFirstWhereThatMayBeRight(String why, FileKind kind, String rows) {
        Folder.Read read = Folder.least(dir).with(kind, rows.split("~")).read();

        assertThat(read.refusals()).as(why).isEmpty();
        assertThat(read.rows()).hasSameSizeAs(rows.split("~"));
    }

    @Test
    void theMessageShowsBothReadingsAndTheSettingMendsTheFile() {
        Folder folder = Folder.least(dir).with(FileKind.PAYMENTS, "A,7,03/03/2021,5", "B,7,10/03/2021,5");

        assertThat(folder.read().refusals().get(0))
                .contains("line 3:", "\"10/03/2021\" would be read as 2021-10-03, not 2021-03-10");
        assertThat(dayFirst(folder).read().rows(Payment.class))
                .map(Payment::date)
                .containsExactly(LocalDate.of(2021, 3, 3), LocalDate.of(2021, 3, 10));
    }

    @Test
    void theSettingDoesNotExcuseAFileThatFitsOnlyMonthFirst() {
        assertThat(dayFirst(Folder.least(dir))
                        .with(FileKind.PAYMENTS, "A,7,3/10/2021,5")
                        .read()
                        .refusals())
                .singleElement()
                .asString()
                .contains("only month first fits 2021-03", "day-first-dates to false");
    }

    @Test
    void aFileThatIsStoredWithABilledMonthStaysReadable() {
        Folder.Read first = Folder.least(dir)
                .with(FileKind.GAS_PRICES, "08/03/2021,Sumas,3")
                .read();
        InputReport later = new InputReport();

        new ReferenceFiles(first.files().files()).read(Folder.MARCH, LocalDate.of(2021, 4, 1), later);

        assertThat(first.refusals()).hasSize(1);
        assertThat(later.refusals()).isEmpty();
    }

    private static Folder dayFirst(Folder folder) {
        return folder.with("utility.yaml", "settings: {day-first-dates: true}");
    }
}
