package gasbill.input.yaml;

import gasbill.billing.tariff.RateVersion;
import gasbill.billing.tariff.RateVersion.Block;
import gasbill.billing.tariff.RiderRate;
import gasbill.billing.value.Therms;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads a schedule's monthly rates and rider rates.
 *
 * @param taxSchedule the code that the state's sheets list among the riders, but that is billed as the tax
 */
record ScheduleReader(String number, @Nullable String taxSchedule) {

    RateVersion version(YamlValue item) {
        YamlSection keys = item.section(
                "effective", "source", "customer-charge", "customer-charge-per-day", "blocks", "minimum", "riders");
        YamlValue monthly = keys.get("customer-charge");
        YamlValue daily = keys.get("customer-charge-per-day");
        if (monthly.isPresent() && daily.isPresent()) {
            daily.fault("is given beside customer-charge. Keep one of the two.");
        }
        return new RateVersion(
                keys.get("effective").date(),
                keys.source("Schedule " + number),
                monthly.orNull(charge -> charge.number(NumberRange.CHARGE)),
                daily.orNull(charge -> charge.number(NumberRange.CHARGE)),
                blocks(keys.get("blocks")),
                keys.get("minimum").orNull(YamlValue::money),
                riders(keys.get("riders")));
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
            YamlSection keys = item.section("therms", "rate");
            YamlValue width = keys.get("therms");
            Therms therms = width.orNull(YamlValue::therms);
            boolean last = blocks.size() == items.size() - 1;
            if (last && therms != null) {
                width.fault("bounds the last block, so use beyond it would have no rate. Remove it, or add a block "
                        + "with a rate alone.");
            } else if (!last && therms == null) {
                width.fault("is missing. Only the last block is unbounded: give this one's width.");
            } else if (therms != null && therms.isZero()) {
                width.fault("is zero. Give the block's width, or remove the block.");
            }
            blocks.add(new Block(therms, keys.get("rate").number(NumberRange.RATE)));
        }
        return blocks;
    }

    private List<String> riders(YamlValue list) {
        Set<String> riders = new LinkedHashSet<>();
        for (YamlValue item : list.items()) {
            String rider = rider(item);
            if (!riders.add(rider)) {
                item.fault("lists " + rider + " again. Keep one.");
            }
        }
        return List.copyOf(riders);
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
