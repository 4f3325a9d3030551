package gasbill.input.yaml;

import gasbill.billing.tariff.Schedule;
import gasbill.billing.tariff.Terms;
import gasbill.billing.tariff.Terms.AnnualMinimum;
import gasbill.billing.tariff.Terms.Decoupling;
import gasbill.billing.tariff.Terms.OverrunStep;
import gasbill.billing.tariff.Terms.PeakMultiple;
import gasbill.billing.tariff.Terms.RevenueClass;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Reads a schedule's provisions beyond its monthly rates. */
record TermsReader(Schedule schedule) {

    Terms terms(YamlValue item) {
        YamlSection keys = item.section(
                "effective",
                "source",
                "revenue-class",
                "decoupling",
                "contract-minimum",
                "minimum-accumulates",
                "annual-minimum",
                "seasonal-minimum",
                "eligibility-therms",
                "season",
                "notice-to-leave-days",
                "after-transportation-only",
                "reopening-months",
                "allocation-overrun",
                "transportation");
        checkCombination(keys);
        String source = keys.source("Schedule " + schedule.number());
        return new Terms(
                keys.get("effective").date(),
                source,
                keys.get("revenue-class").orNull(value -> value.oneOf(RevenueClass.class)),
                keys.get("decoupling").orNull(TermsReader::decoupling),
                keys.get("contract-minimum").or(false, YamlValue::yes),
                keys.get("minimum-accumulates").or(false, YamlValue::yes),
                keys.get("annual-minimum").orNull(this::annualMinimum),
                keys.get("seasonal-minimum").orNull(YamlValue::money),
                keys.get("eligibility-therms").orNull(YamlValue::therms),
                keys.get("season").orNull(value -> value.section("from", "to").season()),
                keys.get("notice-to-leave-days").orNull(value -> value.whole(NumberRange.DAYS)),
                keys.get("after-transportation-only").or(false, YamlValue::yes),
                keys.get("reopening-months").orNull(value -> value.whole(NumberRange.MONTHS)),
                overrunSteps(keys.get("allocation-overrun")),
                keys.get("transportation").orNull(value -> TransportReader.rules(value, source)));
    }

    private void checkCombination(YamlSection keys) {
        YamlValue seasonalMinimum = keys.get("seasonal-minimum");
        if (seasonalMinimum.isPresent() && !keys.get("season").isPresent()) {
            seasonalMinimum.fault("has no season. Add one, such as season: {from: March, to: November}.");
        }
        if (seasonalMinimum.isPresent() && keys.get("annual-minimum").isPresent()) {
            seasonalMinimum.fault("is given beside annual-minimum. Keep one of the two.");
        }
        if (keys.get("transportation").isPresent() && !schedule.isTransport()) {
            keys.get("transportation").fault("is given for a sales schedule. Remove it, or set service: transport.");
        }
        if (keys.get("allocation-overrun").isPresent() && schedule.isTransport()) {
            keys.get("allocation-overrun")
                    .fault("is given for a transport schedule. Use transportation.overrun, or set service: sales.");
        }
    }

    private static Decoupling decoupling(YamlValue value) {
        YamlSection keys = value.section("group", "rider");
        return new Decoupling(keys.get("group").code(), keys.get("rider").code());
    }

    private AnnualMinimum annualMinimum(YamlValue value) {
        YamlSection keys = value.section("year-ends", "therms", "rate", "peak", "alternative-schedule");
        String alternative = keys.get("alternative-schedule").orNull(YamlValue::code);
        if (schedule.number().equals(alternative)) {
            keys.get("alternative-schedule").fault("is this schedule itself. Name another, or remove the key.");
        }
        return new AnnualMinimum(
                keys.get("year-ends").orNull(YamlValue::month),
                keys.get("therms").therms(),
                keys.get("rate").number(NumberRange.RATE),
                keys.get("peak").orNull(TermsReader::peak),
                alternative);
    }

    private static PeakMultiple peak(YamlValue value) {
        YamlSection keys = value.section("times", "from", "to");
        return new PeakMultiple(keys.get("times").number(NumberRange.MULTIPLE), keys.season());
    }

    private static List<OverrunStep> overrunSteps(YamlValue list) {
        List<OverrunStep> steps = new ArrayList<>();
        for (YamlValue item : list.items()) {
            YamlSection keys = item.section("above-percent", "rate");
            BigDecimal above = keys.get("above-percent").number(NumberRange.of("100", "1000", 10, "percent"));
            if (!steps.isEmpty() && above.compareTo(steps.get(steps.size() - 1).abovePercent()) <= 0) {
                keys.get("above-percent").fault("is not above the step before it. List the steps in rising order.");
            }
            steps.add(new OverrunStep(above, keys.get("rate").number(NumberRange.RATE)));
        }
        return steps;
    }
}
