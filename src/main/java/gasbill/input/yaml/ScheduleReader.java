package gasbill.input.yaml;

import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.tariff.RateVersion;
import gasbill.billing.tariff.RateVersion.Block;
import gasbill.billing.tariff.RiderBasis;
import gasbill.billing.tariff.RiderRate;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Therms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a schedule's monthly rates and rider rates.
 *
 * @param taxSchedule the code that the state's sheets list among the riders, but that is billed as the tax
 */
record ScheduleReader(String number, @Nullable String taxSchedule) {

    /** @param keys null for a rider that is given by its code alone */
    private record Listed(YamlValue item, @Nullable YamlSection keys) {}

    RateVersion version(YamlValue item) {
        YamlSection keys = item.section(
                "effective",
                "source",
                "customer-charge",
                "customer-charge-per-day",
                "blocks",
                "seasons",
                "usage-decimals",
                "block-decimals",
                "split-decimals",
                "minimum",
                "riders");
        YamlValue monthly = keys.get("customer-charge");
        YamlValue daily = keys.get("customer-charge-per-day");
        if (monthly.isPresent() && daily.isPresent()) {
            daily.fault("is given beside customer-charge. Keep one of the two.");
        }
        Map<String, Listed> riders = riders(keys.get("riders"));
        return new RateVersion(
                keys.get("effective").date(),
                keys.source("Schedule " + number),
                monthly.orNull(charge -> charge.number(NumberRange.CHARGE)),
                daily.orNull(charge -> charge.number(NumberRange.CHARGE)),
                blocks(keys.get("blocks")),
                seasons(keys.get("seasons")),
                new RateVersion.Rounding(
                        decimals(keys.get("usage-decimals")),
                        decimals(keys.get("block-decimals")),
                        decimals(keys.get("split-decimals"))),
                keys.get("minimum").orNull(YamlValue::money),
                List.copyOf(riders.keySet()),
                bases(riders));
    }

    RiderRate riderRate(YamlValue item) {
        YamlSection keys = item.section("rider", "effective", "rate", "unit", "source");
        String rider = rider(keys.get("rider"));
        RiderRate.Unit unit = keys.get("unit").oneOf(RiderRate.Unit.class);
        NumberRange range = switch (unit) {
            case PER_THERM -> NumberRange.RATE;
            case PER_MONTH -> NumberRange.CHARGE;
            case PERCENT -> NumberRange.PERCENT;
        };
        return new RiderRate(
                rider,
                number,
                keys.get("effective").date(),
                keys.get("rate").number(range.signed()),
                unit,
                keys.source("Schedule " + rider));
    }

    private static List<Block> blocks(YamlValue list) {
        List<YamlValue> items = list.items();
        if (items.isEmpty()) {
            list.fault("is missing. Give at least one block, such as [{rate: 0.50000}].");
        }
        List<Block> blocks = new ArrayList<>();
        for (YamlValue item : items) {
            YamlSection keys = item.section("therms", "therms-per-day", "rate");
            boolean byTheDay = keys.get("therms-per-day").isPresent();
            YamlValue width = keys.get(byTheDay ? "therms-per-day" : "therms");
            if (byTheDay && keys.get("therms").isPresent()) {
                width.fault("is given beside therms. Keep one of the two.");
            }
            Therms therms = width.orNull(
                    value -> new Therms(value.number(byTheDay ? NumberRange.DAILY_THERMS : NumberRange.THERMS)));
            boolean last = blocks.size() == items.size() - 1;
            if (last && therms != null) {
                width.fault("limits the last block, so gas beyond it would have no rate. Remove it, or add a block "
                        + "with a rate alone.");
            } else if (!last && therms == null) {
                width.fault("is missing. Give this block's size in therms, since only the last block has no limit.");
            } else if (therms != null && therms.isZero()) {
                width.fault("is zero. Give the block's width, or remove the block.");
            }
            blocks.add(new Block(therms, byTheDay, keys.get("rate").number(NumberRange.RATE)));
        }
        return blocks;
    }

    private static List<RateVersion.SeasonalBlocks> seasons(YamlValue list) {
        return list.seasons("blocks", (months, blocks) -> new RateVersion.SeasonalBlocks(months, blocks(blocks)));
    }

    private static @Nullable Integer decimals(YamlValue value) {
        return value.orNull(decimals -> decimals.whole(NumberRange.DECIMALS));
    }

    /** By code, in order. */
    private Map<String, Listed> riders(YamlValue list) {
        Map<String, Listed> riders = new LinkedHashMap<>();
        for (YamlValue item : list.items()) {
            YamlSection keys = item.hasKeys() ? item.section("code", "of", "per") : null;
            String rider = rider(keys == null ? item : keys.get("code"));
            if (riders.putIfAbsent(rider, new Listed(item, keys)) != null) {
                item.fault("lists " + rider + " again. Keep one.");
            }
        }
        return riders;
    }

    private static Map<String, RiderBasis> bases(Map<String, Listed> riders) {
        Map<String, RiderBasis> bases = new HashMap<>();
        riders.forEach((rider, listed) -> {
            YamlSection keys = listed.keys();
            if (keys != null && (keys.get("of").isPresent() || keys.get("per").isPresent())) {
                YamlValue of = keys.get("of");
                List<String> lines = Lists.map(of.items(), line -> lineCode(line, rider, riders.keySet()));
                if (of.isPresent() && keys.get("per").isPresent()) {
                    of.fault("is given beside per. Keep \"of\" for a percent rider, or \"per\" for one by the therm.");
                } else if (of.isPresent() && lines.isEmpty()) {
                    of.fault("is empty. Name the lines, or remove the key.");
                }
                bases.put(
                        rider,
                        new RiderBasis(
                                lines,
                                keys.get("per").or("", YamlValue::text).toLowerCase(Locale.ROOT),
                                listed.item().origin()));
            }
        });
        return bases;
    }

    private static String lineCode(YamlValue value, String rider, Set<String> listed) {
        String written = value.text().toUpperCase(Locale.ROOT);
        String code = listed.contains(written)
                ? ChargeKind.RIDER.codeOf(written)
                : ChargeKind.spelling(written).replace("customer-", "customer_");
        List<String> known = Stream.concat(
                        Stream.of(ChargeKind.CUSTOMER_CHARGE, ChargeKind.BASE, ChargeKind.MINIMUM)
                                .map(ChargeKind::code),
                        listed.stream().filter(other -> !other.equals(rider)).map(ChargeKind.RIDER::codeOf))
                .toList();
        if (code.equals(ChargeKind.RIDER.codeOf(rider))) {
            value.fault("is this rider itself. Take it out.");
        } else if (!known.contains(code)) {
            value.fault("is \"" + value.text() + "\", which is not a bill line of this version. Give one of "
                    + String.join(", ", known) + ".");
        }
        return code;
    }

    private String rider(YamlValue value) {
        String rider = value.code();
        if (rider.equals(taxSchedule)) {
            value.fault("is " + rider + ", which is this state's city tax and never a rider. Remove it, and give "
                    + "each city's percent in taxes.csv.");
        }
        return rider;
    }
}
