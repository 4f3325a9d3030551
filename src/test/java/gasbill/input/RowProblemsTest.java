package gasbill.input;

import static gasbill.billing.value.Therms.therms;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Charge;
import gasbill.billing.account.Usage;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A bad row holds its account, or in a reference file refuses the run. */
class RowProblemsTest {
    @TempDir
    Path dir;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            USAGE    | 7,,2021-03-01,2021-04-01,,,9480,10000,1,4,    | read_beyond_dials   | 10000 does not fit on 4 dials
            USAGE    | 7,,2021-03-01,2021-04-01,,-4,,,,,             | negative_number     | therms is "-4"
            USAGE    | 7,,2021-03-01,2021-04-01,,50,100,150,1.02,,   | therms_disagree     | the reads come to 51
            USAGE    | 7,,2021-03-01,2021-04-01,,,,,,,               | missing_value       | neither therms nor reads
            USAGE    | 7,,2021-03-01,2021-04-01,,,100,,1,,           | missing_value       | current_read is empty
            USAGE    | 7,,2021-03-01,2021-04-01,,,100,150,1,,0       | bad_number          | above zero
            USAGE    | 7,,2021-03-01,2021-04-01,,,100,150,1,4.5,     | bad_number          | whole number from 1 to 12
            USAGE    | 7,,2021-03-01,2021-04-01,,6%,,,,,             | bad_number          | % has no place
            USAGE    | 7,,2021-03-01,2021-04-01,maybe,4,,,,,         | bad_yes_or_no       | estimated is "maybe"
            USAGE    | 7,,2021-03-02,2021-03-01,,4,,,,,              | bad_period          | is before
            USAGE    | 7,,2021-02-29,2021-04-01,,4,,,,,              | bad_date            | period_start is "2021-02-29"
            USAGE    | 7,,44256,44287,,4,,,,,                        | bad_date            | day number
            USAGE    | 7,,04/02/2021,04/03/2021,,4,,,,,              | ambiguous_date      | day-first-dates
            USAGE    | 7,,01.02.2021,03.03.2021,,4,,,,,              | ambiguous_date      | 2021-02-01 or 2021-01-02
            USAGE    | 7,,2018-03-01,2021-03-06,,4,,,,,              | period_too_long     | 1,100 days
            USAGE    | 7,,2021-03-01,2021-04-01,,1e999999999,,,,,    | number_out_of_range | limit
            USAGE    | 7,,2021-03-01,2021-04-01,,1e-99,,,,,          | number_out_of_range | 40 decimals
            USAGE    | 7,,2021-03-01,2021-04-01,,1000000001,,,,,     | number_out_of_range | 1,000,000,000
            USAGE    | 7,,2021-03-01,2021-04-01,,,0,999999,1,,9999   | number_out_of_range | the reads come to
            HISTORY  | 7,2021-01,2021-01-01,2021-02-01,1,234,        | too_many_cells      | quotes
            HISTORY  | 7,2021-01,2021-01-01,2021-02-01,47,5,         | too_many_cells      | quotes
            HISTORY  | 7,2026-01-21,2021-01-01,2021-02-01,12,        | bad_month           | like 2021-03
            DAILY    | 7,2021-03-01,5,-1,,                           | negative_number     | nomination
            CHARGES  | 7,Fee,1,234.50                                | too_many_cells      | quotes
            CHARGES  | 7,Fee,1.005                                   | bad_amount          | fraction of a cent
            CHARGES  | 7,Fee,10000000000.01                          | number_out_of_range | 10,000,000,000
            CHARGES  | 7,#REF!,5                                     | spreadsheet_error   | description
            PAYMENTS | 1.23E+11,7,2021-03-01,5                       | mangled_id          | Excel
            ACCOUNTS | 7,A,1 St,Bend,Oregon,1,410,2020-01-01         | bad_state           | two letters
            ACCOUNTS | 7,,1 St,Bend,OR,1,410,2020-01-01              | missing_value       | name is empty
            ACCOUNTS | 7,A,1 St,Bend,OR,1,410,2020-01-01,2019-12-31  | bad_period          | before service_start
            ACCOUNTS | 7,A,1 St,Bend,OR,1,410,2020-01-01,,,-5        | negative_number     | contract_minimum
            ACCOUNTS | 7,A,1 St,Bend,OR,1,456,2020-01-01,,,,,100     | missing_value       | sales_schedule
            """)
    void holdsTheAccount(FileKind kind, String row, String code, String words) {
        Folder.Read read = Folder.least(dir).with(kind, row).read();

        assertThat(read.refusals()).isEmpty();
        assertThat(read.rows()).isEmpty();
        assertThat(read.holds())
                .singleElement()
                .asString()
                .startsWith(code + " " + Folder.placeOf(kind) + ", line 2: ")
                .contains(words);
        assertThat(read.report().holds().get(0).accounts()).containsExactly("7");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TAXES               | OR,Bend,2020-01-01,-3                            | negative_number
            TAXES               | OR,Bend,2020-01-01,300                           | number_out_of_range
            TAXES               | OR,Bend,2020-01-01,3~or,BEND,1/1/2020,4          | duplicate_row
            RIDER_RATES         | 461,410,2021-01-01,6%,per_therm                  | bad_number
            RIDER_RATES         | 461,410,2021-01-01,$6,percent                    | bad_number
            RIDER_RATES         | 461,410,2021-01-01,100001,per_month              | number_out_of_range
            RIDER_RATES         | 461,410,2021-01-01,1001,percent                  | number_out_of_range
            RIDER_RATES         | 461,410,2021-01-01,,per_therm                    | missing_value
            RIDER_RATES         | 461,410,2021-01-01,1,per_day                     | bad_choice
            DECOUPLING_BASELINE | 1,2021-03,-5,4,                                  | negative_number
            DECOUPLING_BASELINE | 1,2021-03,5,4,~1,Mar-21,6,4,                     | duplicate_row
            DEFERRED_GAS_COSTS  | OR,2021-03,100,0                                 | bad_number
            ENTITLEMENTS        | OR,2021-03-02,overrun,,,5,                       | incomplete_order
            ENTITLEMENTS        | OR,2021-03-02,overrun,4,,,                       | incomplete_order
            ENTITLEMENTS        | OR,2021-03-02,underrun,,,,                       | incomplete_order
            ENTITLEMENTS        | WA,2021-03-02,overrun,1,,,                       | incomplete_order
            ENTITLEMENTS        | OR,2021-03-02,curtailment~OR,2021-03-02,overrun,1 | duplicate_row
            GAS_PRICES          | 2021-03-02,Stanfield,4~2021-03-02,Stanfield ORE,5 | duplicate_row
            """)
    void refusesTheRun(FileKind kind, String rows, String code) {
        assertThat(Folder.least(dir).with(kind, rows.split("~")).read().refusals())
                .singleElement()
                .asString()
                .startsWith(code + " " + Folder.placeOf(kind));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RIDER_RATES  | 461,410,2021-01-01,0.21,per_therm~461,410,2021-02-01,21,per_therm | rate_jump
            TAXES        | OR,Bend,2021-01-01,6~OR,Bend,2020-01-01,0.06 | rate_jump
            RIDER_RATES  | 461,999,2021-01-01,0.21,per_therm | unused_rider_rate
            RIDER_RATES  | 999,410,2021-01-01,0.21,per_therm | unused_rider_rate
            ENTITLEMENTS | ID,2021-03-02,curtailment         | unused_order
            ENTITLEMENTS | OR,2021-10-03,curtailment         | unused_order
            GAS_PRICES   | 2021-03-02,Henry Hub,4            | unknown_price_point
            """)
    void onlyWarns(FileKind kind, String rows, String code) {
        Folder.Read read = Folder.least(dir).with(kind, rows.split("~")).read();

        assertThat(read.refusals()).isEmpty();
        assertThat(read.warnings()).singleElement().asString().startsWith(code + " " + Folder.placeOf(kind));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            7,,2021-03-01,2021-04-01,,51,100,150,1.02,,  | 51
            7,,2021-03-01,2021-04-01,,47,100,150,,,      | 47
            7,,2021-03-01,2021-04-01,,47,,,1.02,4,       | 47
            7,,2021-03-01,2021-04-01,,,0,5,0.9657,,      | 4.829
            7,,2018-03-01,2021-03-05,,1000000000,,,,,    | 1000000000
            7,,3/1/2021,3/2/2021,,2,,,,,~8,,3/1/2021,3/31/2021,,2,,,,, | 2
            """)
    void acceptsUsageThatIsUnusualButClear(String rows, String therms) {
        Folder.Read read =
                Folder.least(dir).with(FileKind.USAGE, rows.split("~")).read();

        assertThat(read.holds()).isEmpty();
        assertThat(read.rows(Usage.class).get(0).therms()).isEqualTo(therms(therms));
    }

    @Test
    void theRowsAroundABadOneAreRead() {
        Folder.Read read = Folder.least(dir)
                .with(FileKind.CHARGES, "6,Fee,1", "7,Fee,x", "8,Fee,y", "9,Fee,1")
                .read();

        assertThat(read.rows()).extracting(Folder.Keyed::id).containsExactly("6", "9");
        assertThat(read.holds())
                .singleElement()
                .asString()
                .contains("line 3: amount is \"x\"")
                .endsWith("(and 1 more like it)");
    }

    @Test
    void textIsKeptButItsControlCharactersAreNot() {
        Folder.Read read = Folder.least(dir)
                .with(FileKind.CHARGES, "7,\"=SUM(A1)\u001B[0m\t\r\n Cafe\u0301\u202E\",5")
                .read();

        assertThat(read.rows(Charge.class).get(0).description()).isEqualTo("=SUM(A1) [0m Café");
    }
}
