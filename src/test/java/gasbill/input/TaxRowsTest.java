package gasbill.input;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.reference.ReferenceData;
import gasbill.billing.reference.Tax;
import gasbill.billing.value.Origin;
import gasbill.testing.CityTax;
import gasbill.testing.TaxFile;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TaxRowsTest {
    private static final Tax PLAIN_CITY_TAX = CityTax.of(
            new ReferenceData.City("OR", "Bend"),
            LocalDate.of(2020, 1, 1),
            new BigDecimal("3"),
            new Origin("taxes.csv", 2));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            OR,Bend,2020-01-01,3,X,,,charges tax_X,,,  | this tax itself
            OR,Bend,2020-01-01,3,,,,tax,,,             | this tax itself
            OR,Bend,2020-01-01,3,X,,,bsae,,,           | "bsae", which is not a line that OR bills
            OR,Bend,2020-01-01,3,X,,,rider_999,,,      | not a line that OR bills
            OR,Bend,2020-01-01,100,X,,,,,yes,          | only a percent below 100
            OR,Bend,2020-01-01,,X,,0.01,,40.00,,       | only for a tax with a percent
            OR,Bend,2020-01-01,,X,,-0.01,,,,           | negative
            OR,Bend,2020-01-01,3,,,,,4O.00,,           | cap is "4O.00"
            OR,Bend,2020-01-01,3,X,,,,none,,           | cap is "none"
            OR,Bend,2020-01-01,,X,,,,,,                | percent is empty
            OR,Bend,2020-01-01,3,A B,,,,,,             | not a line code
            """)
    void aBrokenTaxIsRefusedWithItsLine(String row, String cause) {
        assertThat(TaxFile.of(row).refusals()).singleElement().asString().contains("taxes.csv, line 2", cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        OR,Bend,2020-01-01,3,,,varies,,,,     | per_therm
        OR,Bend,2020-01-01,3,,,,,none,,       | cap
        OR,Bend,2020-01-01,3,,,,,,see notes,  | gross_up
        OR,Bend,2020-01-01,3,,,,,,,since then | included
        """)
    void aNoteInAColumnThatRelease1IgnoredIsOnlyWarnedOf(String row, String column) {
        TaxFile file = TaxFile.of(row);

        assertThat(file.refusals()).isEmpty();
        assertThat(file.warnings())
                .singleElement()
                .asString()
                .contains("taxes.csv, line 2", column, "taken for a note");
        assertThat(file.table().due("OR", "Bend", List.of(), LocalDate.of(2021, 4, 1)))
                .containsExactly(PLAIN_CITY_TAX);
    }

    @Test
    void taxesThatComeToNameEachOtherAreRefused() {
        TaxFile file = TaxFile.of(
                "OR,Bend,2020-01-01,3,CITY,,,charges tax_ST,,,",
                "OR,*,2020-01-01,1,ST,,,,,,",
                "OR,*,2021-01-01,1,ST,,,tax_CITY,,,");

        assertThat(file.refusals())
                .singleElement()
                .asString()
                .contains("line 4", "tax_ST applies to tax_CITY (line 2)");
    }
}
