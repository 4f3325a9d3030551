package gasbill.input.yaml;

import gasbill.billing.tariff.Proration;
import gasbill.billing.tariff.StateRules;
import gasbill.billing.tariff.StateRules.CorrectionLimits;
import gasbill.billing.tariff.StateRules.Switching;
import org.jspecify.annotations.Nullable;

/** Reads the rules that hold for all of a state's schedules. */
final class StateReader {
    private static final NumberRange PERIOD_DAYS = NumberRange.of("1", "366", 0, "days");

    private StateReader() {}

    static StateRules rules(YamlValue item) {
        YamlSection keys = item.section(
                "effective",
                "source",
                "proration",
                "least-days-to-pay",
                "switching",
                "transportation",
                "corrections",
                "gas-cost");
        String source = keys.source("General rules");
        return new StateRules(
                keys.get("effective").date(),
                source,
                keys.get("proration").or(Proration.GENERAL, StateReader::proration),
                keys.get("least-days-to-pay").orNull(days -> days.whole(NumberRange.DAYS)),
                keys.get("switching").orNull(value -> switching(value, source)),
                keys.get("transportation").orNull(value -> TransportReader.rules(value, source)),
                keys.get("corrections").orNull(value -> corrections(value, source)),
                keys.get("gas-cost").orNull(StateReader::gasCost));
    }

    private static Proration proration(YamlValue value) {
        YamlSection keys = value.section("shortest-days", "longest-days", "standard-days", "prorate-short");
        Proration general = Proration.GENERAL;
        int shortest = days(keys.get("shortest-days"), general.shortest());
        int longest = days(keys.get("longest-days"), general.longest());
        if (longest < shortest && !keys.get("longest-days").isFaulty()) {
            value.fault("makes a normal month run from " + shortest + " to " + longest
                    + " days. Give longest-days at least as large as shortest-days.");
        }
        return new Proration(
                shortest,
                longest,
                days(keys.get("standard-days"), general.standardDays()),
                keys.get("prorate-short").or(general.proratesShort(), YamlValue::yes));
    }

    private static int days(YamlValue value, int absent) {
        return value.or(absent, days -> days.whole(PERIOD_DAYS));
    }

    private static Switching switching(YamlValue value, String source) {
        YamlSection keys = value.section("source", "notice-days", "stay-months");
        return new Switching(
                keys.source(source), keys.get("notice-days").whole(NumberRange.DAYS), months(keys.get("stay-months")));
    }

    private static CorrectionLimits corrections(YamlValue value, String source) {
        YamlSection keys =
                value.section("source", "collect-months", "collect-span-months", "refund-months", "refund-span-months");
        return new CorrectionLimits(
                keys.source(source),
                months(keys.get("collect-months")),
                months(keys.get("collect-span-months")),
                months(keys.get("refund-months")),
                months(keys.get("refund-span-months")));
    }

    private static StateRules.GasCostRiders gasCost(YamlValue value) {
        YamlSection keys = value.section("rider", "adjustment-rider");
        return new StateRules.GasCostRiders(
                keys.get("rider").code(), keys.get("adjustment-rider").code());
    }

    private static @Nullable Integer months(YamlValue value) {
        return value.orNull(months -> months.whole(NumberRange.MONTHS));
    }
}
