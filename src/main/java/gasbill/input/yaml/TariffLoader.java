package gasbill.input.yaml;

import gasbill.billing.tariff.RateVersion;
import gasbill.billing.tariff.RiderRate;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.tariff.ServiceType;
import gasbill.billing.tariff.StateRules;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.tariff.Terms;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import gasbill.billing.value.Timeline;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;

/** Builds the tariff book from the shipped files, and then from a user's files on top of them. */
public final class TariffLoader {

    private record Parsed(YamlFile file, YamlValue top) {
        boolean isSchedule() {
            return top.hasKey("schedule") || top.hasKey("versions") || top.hasKey("terms") || top.hasKey("service");
        }

        /** States come first, then the files that can introduce a schedule, with its unit or without, then those that add to one. */
        int loadOrder() {
            if (!isSchedule()) {
                return 0;
            }
            if (top.hasKey("name") && top.hasKey("state") && top.hasKey("service")) {
                return top.hasKey("unit") ? 1 : 2;
            }
            return 3;
        }
    }

    private final Map<String, Schedule> schedules = new HashMap<>();
    private final Map<String, Timeline<StateRules>> states = new HashMap<>();
    private final Map<String, String> taxSchedules = new HashMap<>();
    private final Map<String, Map<String, String>> riderNames = new HashMap<>();
    private final List<RiderRate> riderRates = new ArrayList<>();

    /** Where each dated entry of the current layer was given. Only a later layer may replace one. */
    private final Map<String, YamlValue> given = new HashMap<>();

    private TariffLoader() {}

    /** Reports every fault that it finds, and never throws. A file with a fault adds nothing to the book. */
    public static TariffBook load(Map<String, byte[]> shipped, Map<String, byte[]> added, Consumer<Problem> faults) {
        return load(List.of(shipped, added), faults);
    }

    /** Loads any number of sets of files, each on top of those before it. */
    public static TariffBook load(List<Map<String, byte[]>> layers, Consumer<Problem> faults) {
        TariffLoader loader = new TariffLoader();
        List<Problem> found = new ArrayList<>();
        layers.forEach(layer -> loader.addLayer(layer, found::add));
        found.sort(Comparator.comparing((Problem fault) -> fault.origin().file())
                .thenComparingInt(fault -> fault.origin().line()));
        found.forEach(faults);
        loader.riderNames.replaceAll((state, names) -> Map.copyOf(names));
        return new TariffBook(loader.schedules, loader.states, Map.of(), loader.riderNames)
                .withRiderRates(loader.riderRates);
    }

    private void addLayer(Map<String, byte[]> files, Consumer<Problem> faults) {
        given.clear();
        List<Parsed> layer = new ArrayList<>();
        new TreeMap<>(files).forEach((name, bytes) -> {
            YamlFile file = new YamlFile(name, ProblemKind.BAD_TARIFF, faults);
            file.parse(bytes).ifPresent(top -> layer.add(new Parsed(file, top)));
        });
        layer.sort(Comparator.comparingInt(Parsed::loadOrder));
        for (Parsed parsed : layer) {
            if (parsed.isSchedule() || !parsed.top().hasKey("state")) {
                addSchedule(parsed.file(), parsed.top());
            } else {
                addState(parsed.file(), parsed.top());
            }
        }
    }

    private void addState(YamlFile file, YamlValue top) {
        YamlSection keys = top.section("state", "tax-schedule", "rules", "rider-names");
        String state = keys.get("state").state();
        String taxSchedule = keys.get("tax-schedule").orNull(YamlValue::code);
        Timeline<StateRules> rules =
                dated(keys.get("rules"), "rules of " + state, StateReader::rules, StateRules::effective);
        Map<String, String> names = names(keys.get("rider-names"));
        if (file.isValid()) {
            states.merge(state, rules, Timeline::with);
            riderNames.computeIfAbsent(state, none -> new HashMap<>()).putAll(names);
            if (taxSchedule != null) {
                taxSchedules.put(state, taxSchedule);
            }
        }
    }

    private void addSchedule(YamlFile file, YamlValue top) {
        YamlSection keys = top.section(
                "schedule", "name", "state", "service", "unit", "versions", "terms", "rider-rates", "rider-names");
        String number = keys.get("schedule").code();
        Schedule base = heading(number, keys, schedules.get(number));
        ScheduleReader reader = new ScheduleReader(number, taxSchedules.get(base.state()));
        Timeline<RateVersion> versions = base.versions()
                .with(dated(keys.get("versions"), "version of " + number, reader::version, RateVersion::effective));
        if (versions.values().isEmpty() && !number.isEmpty()) {
            keys.get("versions").fault("is missing. A new schedule needs a version with its date and blocks.");
        }
        TermsReader termsReader = new TermsReader(base);
        Timeline<Terms> terms =
                base.terms().with(dated(keys.get("terms"), "terms of " + number, termsReader::terms, Terms::effective));
        checkGroups(base, terms, keys.get("terms"));
        List<RiderRate> rates = new ArrayList<>();
        for (YamlValue item : keys.get("rider-rates").items()) {
            RiderRate rate = reader.riderRate(item);
            checkUnique(item, "rate of rider " + rate.rider() + " on " + number, rate.effective());
            rates.add(rate);
        }
        Map<String, String> names = names(keys.get("rider-names"));
        if (file.isValid()) {
            schedules.put(
                    number,
                    new Schedule(number, base.name(), base.state(), base.service(), base.unit(), versions, terms));
            riderRates.addAll(rates);
            riderNames.computeIfAbsent(base.state(), none -> new HashMap<>()).putAll(names);
        }
    }

    /** A known schedule keeps its state, service and unit, because its past bills rest on them. */
    private static Schedule heading(String number, YamlSection keys, @Nullable Schedule known) {
        YamlValue name = keys.get("name");
        YamlValue state = keys.get("state");
        YamlValue service = keys.get("service");
        YamlValue unit = keys.get("unit");
        if (number.isEmpty()) {
            List.of(name, state, service).forEach(YamlValue::suppressFaults);
        }
        if (known == null) {
            return new Schedule(
                    number,
                    name.text(),
                    state.state(),
                    service.oneOf(ServiceType.class),
                    unit.or(GasUnit.THERM, value -> value.oneOf(GasUnit.class)),
                    Timeline.empty(),
                    Timeline.empty());
        }
        String remedy = ". Leave the key out, or give a different schedule a number of its own.";
        if (state.isPresent() && !state.state().equals(known.state())) {
            state.fault("contradicts the tariff book, where schedule " + number + " is in " + known.state() + remedy);
        }
        if (service.isPresent() && service.oneOf(ServiceType.class) != known.service()) {
            service.fault("contradicts the tariff book, where schedule " + number + " is "
                    + (known.isTransport() ? "transport" : "sales") + remedy);
        }
        if (unit.isPresent() && unit.oneOf(GasUnit.class) != known.unit()) {
            unit.fault("contradicts the tariff book, where schedule " + number + " is in "
                    + known.unit().plural() + remedy);
        }
        return new Schedule(
                number,
                name.or(known.name(), YamlValue::text),
                known.state(),
                known.service(),
                known.unit(),
                known.versions(),
                known.terms());
    }

    private void checkGroups(Schedule schedule, Timeline<Terms> terms, YamlValue where) {
        for (Schedule other : new TreeMap<>(schedules).values()) {
            if (other.unit() != schedule.unit()) {
                groupsOf(terms)
                        .filter(group -> groupsOf(other.terms()).anyMatch(group::equals))
                        .findFirst()
                        .ifPresent(group -> where.fault(
                                "put gas in %s into decoupling group %s, where schedule %s bills %s. Give each unit a group of its own."
                                        .formatted(
                                                schedule.unit().plural(),
                                                group,
                                                other.number(),
                                                other.unit().plural())));
            }
        }
    }

    private static Stream<String> groupsOf(Timeline<Terms> terms) {
        return terms.values().stream()
                .flatMap(each -> Stream.ofNullable(each.decoupling()))
                .map(Terms.Decoupling::group);
    }

    private <T> Timeline<T> dated(
            YamlValue list, String what, Function<YamlValue, T> read, Function<T, LocalDate> effective) {
        List<T> entries = new ArrayList<>();
        for (YamlValue item : list.items()) {
            T entry = read.apply(item);
            checkUnique(item, what, effective.apply(entry));
            entries.add(entry);
        }
        return Timeline.of(entries, effective);
    }

    private void checkUnique(YamlValue item, String what, LocalDate effective) {
        YamlValue first = effective.equals(YamlValue.NO_DATE) ? null : given.putIfAbsent(what + " " + effective, item);
        if (first != null) {
            item.fault("repeats the " + what + " effective " + effective + " (" + first.place()
                    + "). Keep one, or change its date.");
        }
    }

    private static Map<String, String> names(YamlValue value) {
        Map<String, String> names = new HashMap<>();
        if (value.isPresent()) {
            for (NodeTuple entry : value.mapping().map(MappingNode::getValue).orElse(List.of())) {
                YamlValue name = YamlSection.valueOf(value, entry);
                String code =
                        value.child("code", name.line(), entry.getKeyNode()).code();
                if (names.put(code, name.text()) != null) {
                    name.fault("is given twice. Keep one.");
                }
            }
        }
        return names;
    }
}
