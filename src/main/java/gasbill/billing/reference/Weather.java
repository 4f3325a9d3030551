package gasbill.billing.reference;

import gasbill.billing.value.BillingPeriod;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;

/** Daily mean temperatures, by station. They are kept in tenths of a degree Fahrenheit. */
public final class Weather {
    public static final Weather NONE = new Weather(Map.of());

    private final Map<String, NavigableMap<LocalDate, Integer>> stations;

    /** @param stations by their names in upper case; the name is empty if the file gives none */
    public Weather(Map<String, NavigableMap<LocalDate, Integer>> stations) {
        this.stations = stations;
    }

    /** The temperatures that are on record for the period. An account need not name the only station. */
    public int[] tenthsIn(BillingPeriod period, String station) {
        NavigableMap<LocalDate, Integer> days = stations.size() == 1 && (station.isEmpty() || stations.containsKey(""))
                ? stations.values().iterator().next()
                : stations.getOrDefault(station, Collections.emptyNavigableMap());
        return days.subMap(period.start(), period.end()).values().stream()
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
