package gasbill.input;

import gasbill.billing.account.Account;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.reference.ReferenceData.City;
import gasbill.billing.reference.TaxTable;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import gasbill.input.cell.CellText;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Warns of a city with no tax whose name is one letter from a city that has one, and of a tax area that is unknown. Safe for several threads. */
public final class CityCheck {
    private static final int REMEMBERED = 10_000;

    private final TaxTable taxed;
    private final Map<City, Optional<String>> warnings = new ConcurrentHashMap<>();

    public CityCheck(ReferenceData reference) {
        this.taxed = reference.taxes();
    }

    public void check(Account account, InputReport report) {
        String state = account.address().state();
        List<String> unknown = Lists.filter(account.taxAreas(), area -> !taxed.knows(state, area));
        boolean byCity = unknown.size() == account.taxAreas().size();
        unknown.forEach(area -> report.warn(new Problem(
                ProblemKind.UNKNOWN_TAX_AREA,
                account.origin(),
                "taxes.csv has no area " + CellText.quoted(area) + " in " + state
                        + (byCity ? ", so the account is taxed by its city" : "")
                        + ". Correct tax_area, or add the area's taxes.")));
        City city = taxed.spelling(state, account.address().city());
        if (!byCity || account.exemption().fromAll() || taxed.areas().contains(city)) {
            return;
        }
        if (warnings.size() >= REMEMBERED) {
            warnings.clear();
        }
        warnings.computeIfAbsent(city, this::warningFor)
                .ifPresent(message -> report.warn(new Problem(ProblemKind.CITY_NEAR_TAXED, account.origin(), message)));
    }

    private Optional<String> warningFor(City city) {
        String letters = CellText.letters(city.name());
        return taxed.areas().stream()
                .filter(other -> other.state().equals(city.state())
                        && CellText.withinTypos(letters, CellText.letters(other.name()), 1))
                .map(City::name)
                .min(Comparator.naturalOrder())
                .map(near -> CellText.quoted(city.name()) + ", " + city.state() + " has no tax, but "
                        + CellText.quoted(near) + " has. If that is the city, correct the spelling.");
    }
}
