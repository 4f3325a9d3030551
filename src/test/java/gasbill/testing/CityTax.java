package gasbill.testing;

import gasbill.billing.reference.ReferenceData;
import gasbill.billing.reference.Tax;
import gasbill.billing.value.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;

public final class CityTax {

    private CityTax() {}

    /** The simplest tax, which is a city's percent of all charges. */
    public static Tax of(ReferenceData.City city, LocalDate effective, BigDecimal percent, Origin origin) {
        return new Tax(
                city.state(),
                new Tax.Label(city.name(), "", ""),
                city.name().charAt(0) + city.name().substring(1).toLowerCase(Locale.ROOT),
                effective,
                percent,
                null,
                List.of(Tax.CHARGES),
                null,
                false,
                false,
                origin);
    }
}
