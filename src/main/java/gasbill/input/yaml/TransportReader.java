package gasbill.input.yaml;

import gasbill.billing.tariff.Season;
import gasbill.billing.tariff.TransportRules;
import gasbill.billing.tariff.TransportRules.Imbalance;
import gasbill.billing.tariff.TransportRules.Overrun;
import gasbill.billing.tariff.TransportRules.PricePoint;
import gasbill.billing.tariff.TransportRules.Removal;
import gasbill.billing.tariff.TransportRules.SeasonalTolerance;
import gasbill.billing.tariff.TransportRules.Stage;
import gasbill.billing.tariff.TransportRules.Underrun;
import java.math.BigDecimal;
import java.time.Month;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Reads the balancing rules of a state or of one transportation schedule. */
final class TransportReader {

    private TransportReader() {}

    static TransportRules rules(Value value, String source) {
        Section keys = value.section("overrun", "underrun", "imbalance");
        return new TransportRules(
                overrun(keys.get("overrun"), source),
                underrun(keys.get("underrun"), source),
                imbalance(keys.get("imbalance"), source));
    }

    private static Overrun overrun(Value value, String source) {
        Section keys = value.section("source", "floor-rate", "market-percent", "points", "stages");
        List<PricePoint> points =
                keys.get("points").items().stream().map(TransportReader::point).toList();
        Value market = keys.get("market-percent");
        if (points.isEmpty() && market.isPresent()) {
            keys.get("points").fault("is missing. List the pricing points, or remove market-percent.");
        }
        return new Overrun(
                keys.source(source),
                keys.get("floor-rate").number(Range.RATE),
                points.isEmpty() ? BigDecimal.ZERO : market.number(Range.MARKUP),
                points,
                stages(keys.get("stages")));
    }

    private static PricePoint point(Value item) {
        Section keys = item.section("name", "aliases");
        return new PricePoint(
                keys.get("name").text(),
                keys.get("aliases").items().stream().map(Value::text).toList());
    }

    private static Map<Integer, Stage> stages(Value list) {
        Map<Integer, Stage> stages = new TreeMap<>();
        for (Value item : list.items()) {
            Section keys = item.section("stage", "percent", "short-notice-percent");
            Stage stage = new Stage(
                    keys.get("percent").number(Range.PERCENT),
                    keys.get("short-notice-percent").orNull(percent -> percent.number(Range.PERCENT)));
            if (stages.put(keys.get("stage").whole(Range.of("0", "99", 0, "a number")), stage) != null) {
                keys.get("stage").fault("repeats an earlier stage. Keep one.");
            }
        }
        return Collections.unmodifiableMap(stages);
    }

    private static Underrun underrun(Value value, String source) {
        Section keys = value.section("source", "rate", "removal");
        return new Underrun(
                keys.source(source),
                keys.get("rate").number(Range.RATE),
                keys.get("removal").orNull(TransportReader::removal));
    }

    private static Removal removal(Value value) {
        Section keys = value.section("days", "rate");
        return new Removal(keys.get("days").whole(Range.DAYS), keys.get("rate").number(Range.RATE));
    }

    private static Imbalance imbalance(Value value, String source) {
        Section keys = value.section("source", "percent", "seasons", "notice-by-day", "cure-days", "rate");
        return new Imbalance(
                keys.source(source),
                keys.get("percent").number(Range.PERCENT),
                seasons(keys.get("seasons")),
                keys.get("notice-by-day").whole(Range.of("1", "31", 0, "a day of the month")),
                keys.get("cure-days").whole(Range.DAYS),
                keys.get("rate").number(Range.RATE));
    }

    private static List<SeasonalTolerance> seasons(Value list) {
        List<SeasonalTolerance> seasons = new ArrayList<>();
        Set<Month> covered = EnumSet.noneOf(Month.class);
        for (Value item : list.items()) {
            Section keys = item.section("from", "to", "percent");
            Season season = keys.season();
            for (int i = 0; i < season.length(); i++) {
                if (!covered.add(season.first().plus(i))) {
                    item.fault("overlaps an earlier season. Give each month one tolerance.");
                }
            }
            seasons.add(new SeasonalTolerance(season, keys.get("percent").number(Range.PERCENT)));
        }
        return List.copyOf(seasons);
    }
}
