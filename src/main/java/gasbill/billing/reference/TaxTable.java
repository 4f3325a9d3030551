package gasbill.billing.reference;

import gasbill.billing.value.Hold;
import gasbill.billing.value.ProblemKind;
import gasbill.billing.value.Spelling;
import gasbill.billing.value.Timeline;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Every tax of every area. Spacing and punctuation never make another area. */
public final class TaxTable {
    private static final Comparator<Tax> BY_LABEL =
            Comparator.comparing((Tax tax) -> tax.label().area()).thenComparing(Tax::lineCode);

    private final Map<ReferenceData.City, List<Timeline<Tax>>> byArea = new HashMap<>();
    private final Map<String, ReferenceData.City> byLetters = new HashMap<>();
    private final Map<String, ReferenceData.City> statewide = new HashMap<>();

    public TaxTable(Collection<Tax> rows) {
        rows.stream()
                .sorted(BY_LABEL)
                .collect(Collectors.groupingBy(
                        tax -> Map.entry(tax.area(), tax.lineCode()), LinkedHashMap::new, Collectors.toList()))
                .forEach((key, dated) -> add(key.getKey(), Timeline.of(dated, Tax::effective)));
    }

    public Set<ReferenceData.City> areas() {
        return Collections.unmodifiableSet(byArea.keySet());
    }

    /** The area as {@code taxes.csv} spells it, if it is there. */
    public ReferenceData.City spelling(String state, String name) {
        var area = new ReferenceData.City(state, name);
        return byArea.containsKey(area) ? area : byLetters.getOrDefault(letters(area), area);
    }

    /** Whether any tax of the state has this code. */
    public boolean hasCode(String state, String code) {
        return byArea.entrySet().stream()
                .filter(area -> area.getKey().state().equals(state))
                .flatMap(area -> area.getValue().stream())
                .flatMap(dated -> dated.values().stream())
                .anyMatch(tax -> tax.isCalled(code));
    }

    public boolean knows(String state, String area) {
        return byArea.containsKey(spelling(state, area));
    }

    /** One area's own taxes. */
    public List<Tax> in(ReferenceData.City area, LocalDate day) {
        List<Tax> taxes = new ArrayList<>(1);
        byArea.getOrDefault(area, List.of()).forEach(dated -> dated.on(day).ifPresent(taxes::add));
        return taxes;
    }

    /**
     * The taxes of the state and of the named areas, or of the city if none of those is known. Each follows those that it applies to.
     *
     * @throws Hold if some apply to each other
     */
    public List<Tax> due(String state, String city, List<String> named, LocalDate day) {
        Set<ReferenceData.City> areas = new HashSet<>(2);
        named.forEach(name -> areas.add(spelling(state, name)));
        if (areas.stream().noneMatch(byArea::containsKey)) {
            areas.add(spelling(state, city));
        }
        Optional.ofNullable(statewide.get(state)).ifPresent(areas::add);
        List<Tax> taxes = new ArrayList<>(1);
        areas.forEach(area -> taxes.addAll(in(area, day)));
        return taxes.size() > 1 ? inOrder(taxes) : taxes;
    }

    private void add(ReferenceData.City area, Timeline<Tax> dated) {
        byArea.computeIfAbsent(area, none -> new ArrayList<>()).add(dated);
        if (area.name().equals(Tax.STATEWIDE)) {
            statewide.put(area.state(), area);
        } else {
            byLetters.putIfAbsent(letters(area), area);
        }
    }

    private static List<Tax> inOrder(List<Tax> left) {
        left.sort(BY_LABEL);
        List<Tax> ordered = new ArrayList<>();
        while (!left.isEmpty()) {
            Tax next = left.stream()
                    .filter(tax -> firstNamedBy(tax, left).isEmpty())
                    .findFirst()
                    .orElseThrow(() -> circle(left));
            left.remove(next);
            ordered.add(next);
        }
        return ordered;
    }

    private static Optional<Tax> firstNamedBy(Tax tax, List<Tax> others) {
        return others.stream()
                .filter(other -> tax.of().contains(other.lineCode()))
                .findFirst();
    }

    private static Hold circle(List<Tax> stuck) {
        // As many steps as there are taxes lead past any that only wait for the circle.
        Tax tax = stuck.get(0);
        for (int step = 0; step < stuck.size(); step++) {
            tax = firstNamedBy(tax, stuck).orElseThrow();
        }
        Tax other = firstNamedBy(tax, stuck).orElseThrow();
        return new Hold(
                ProblemKind.BAD_TAX,
                tax.origin(),
                "%s applies to %s (line %s), which in turn depends on it. Take one of them out of the other's \"of\" column."
                        .formatted(
                                tax.lineCode(), other.lineCode(), other.origin().line()));
    }

    private static String letters(ReferenceData.City area) {
        return area.state() + Spelling.lettersOf(area.name());
    }

    /** The area as its first row writes it, or as given if no row has it. */
    public String asWritten(String state, String area) {
        return byArea.getOrDefault(new ReferenceData.City(state, area), List.of()).stream()
                .flatMap(dated -> dated.values().stream())
                .map(Tax::areaAsWritten)
                .findFirst()
                .orElse(area);
    }
}
