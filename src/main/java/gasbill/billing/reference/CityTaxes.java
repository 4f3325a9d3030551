package gasbill.billing.reference;

import gasbill.billing.value.Timeline;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The cities' tax rates in percent. Spacing and punctuation never make another city. */
public final class CityTaxes {
    private final Map<ReferenceData.City, Timeline<BigDecimal>> rates;
    private final Map<String, ReferenceData.City> byLetters = new HashMap<>();

    public CityTaxes(Map<ReferenceData.City, Timeline<BigDecimal>> rates) {
        this.rates = Map.copyOf(rates);
        rates.keySet().stream()
                .sorted(Comparator.comparing(ReferenceData.City::name))
                .forEach(city -> byLetters.putIfAbsent(letters(city), city));
    }

    public Map<ReferenceData.City, Timeline<BigDecimal>> rates() {
        return rates;
    }

    /** The city as {@code taxes.csv} spells it, if it is there. */
    public ReferenceData.City spelling(String state, String name) {
        var city = new ReferenceData.City(state, name);
        return rates.containsKey(city) ? city : byLetters.getOrDefault(letters(city), city);
    }

    public Optional<BigDecimal> percent(String state, String city, LocalDate day) {
        return Optional.ofNullable(rates.get(spelling(state, city))).flatMap(timeline -> timeline.on(day));
    }

    private static String letters(ReferenceData.City city) {
        StringBuilder letters = new StringBuilder(city.state());
        city.name().codePoints().filter(Character::isLetterOrDigit).forEach(letters::appendCodePoint);
        return letters.toString();
    }
}
