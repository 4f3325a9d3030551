package gasbill.home;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.reference.ReferenceData;
import gasbill.billing.value.Origin;
import gasbill.testing.CityTax;
import gasbill.testing.TaxFile;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class UpgradeTest {
    @Test
    void aMonthOfRelease1KeepsTheTaxesThatItRead() {
        var upgrade = new Upgrade(new HomeFolder(Path.of("unused"), null), new ProgressMonitor() {});

        TaxFile file = TaxFile.of(upgrade.withCityTaxesAlone(
                TaxFile.filesWith("OR,Bend,2020-01-01,3,X,Fee,,notes,none,,yes", "OR,*,2020-01-01,1,,,,,,,")));

        assertThat(file.refusals()).isEmpty();
        assertThat(file.table().due("OR", "Bend", List.of(), LocalDate.of(2021, 4, 1)))
                .containsExactly(CityTax.of(
                        new ReferenceData.City("OR", "Bend"),
                        LocalDate.of(2020, 1, 1),
                        new BigDecimal("3"),
                        new Origin("taxes.csv", 2)));
    }
}
