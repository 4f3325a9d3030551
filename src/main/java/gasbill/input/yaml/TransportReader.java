package gasbill.input.yaml;

import gasbill.billing.tariff.TransportRules;
import gasbill.billing.tariff.TransportRules.Imbalance;
import gasbill.billing.tariff.TransportRules.Overrun;
import gasbill.billing.tariff.TransportRules.PricePoint;
import gasbill.billing.tariff.TransportRules.Removal;
import gasbill.billing.tariff.TransportRules.SeasonalTolerance;
import gasbill.billing.tariff.TransportRules.Stage;
import gasbill.billing.tariff.TransportRules.Underrun;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads the balancing rules of a state or of one transportation schedule. */
final class TransportReader {

    private TransportReader() {}

    static TransportRules rules(YamlValue value, String source) {
        YamlSection keys = value.section("overrun", "underrun", "imbalance");
        return new TransportRules(
                overrun(keys.get("overrun"), source),
                underrun(keys.get("underrun"), source),
                imbalance(keys.get("imbalance"), source));
    }

    private static Overrun overrun(YamlValue value, String source) {
        YamlSection keys = value.section("source", "floor-rate", "market-percent", "points", "stages");
        List<PricePoint> points =
                keys.get("points").items().stream().map(TransportReader::point).toList();
        YamlValue market = keys.get("market-percent");
        if (points.isEmpty() && market.isPresent()) {
            keys.get("points").fault("is missing. List the pricing points, or remove market-percent.");
        }
        return new Overrun(
                keys.source(source),
                keys.get("floor-rate").number(NumberRange.RATE),
                points.isEmpty() ? BigDecimal.ZERO : market.number(NumberRange.MARKUP),
                points,
                stages(keys.get("stages")));
    }

    private static PricePoint point(YamlValue item) {
        YamlSection keys = item.section("name", "aliases");
        return new PricePoint(
                keys.get("name").text(),
                keys.get("aliases").items().stream().map(YamlValue::text).toList());
    }

    private static Map<Integer, Stage> stages(YamlValue list) {
        Map<Integer, Stage> stages = new TreeMap<>();
        for (YamlValue item : list.items()) {
            YamlSection keys = item.section("stage", "percent", "short-notice-percent");
            Stage stage = new Stage(
                    keys.get("percent").number(NumberRange.PERCENT),
                    keys.get("short-notice-percent").orNull(percent -> percent.number(NumberRange.PERCENT)));
            if (stages.put(keys.get("stage").whole(NumberRange.of("0", "99", 0, "a number")), stage) != null) {
                keys.get("stage").fault("repeats an earlier stage. Keep one.");
            }
        }
        return Collections.unmodifiableMap(stages);
    }

    private static Underrun underrun(YamlValue value, String source) {
        YamlSection keys = value.section("source", "rate", "removal");
        return new Underrun(
                keys.source(source),
                keys.get("rate").number(NumberRange.RATE),
                keys.get("removal").orNull(TransportReader::removal));
    }

    private static Removal removal(YamlValue value) {
        YamlSection keys = value.section("days", "rate");
        return new Removal(
                keys.get("days").whole(NumberRange.DAYS), keys.get("rate").number(NumberRange.RATE));
    }

    private static Imbalance imbalance(YamlValue value, String source) {
        YamlSection keys = value.section("source", "percent", "seasons", "notice-by-day", "cure-days", "rate");
        return new Imbalance(
                keys.source(source),
                keys.get("percent").number(NumberRange.PERCENT),
                keys.get("seasons")
                        .seasons(
                                "percent",
                                (months, percent) ->
                                        new SeasonalTolerance(months, percent.number(NumberRange.PERCENT))),
                keys.get("notice-by-day").whole(NumberRange.of("1", "31", 0, "a day of the month")),
                keys.get("cure-days").whole(NumberRange.DAYS),
                keys.get("rate").number(NumberRange.RATE));
    }
}
