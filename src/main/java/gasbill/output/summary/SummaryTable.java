package gasbill.output.summary;

import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One table of the summary.
 *
 * @param title short enough to name a worksheet
 * @param subject the heading of the rows' labels
 */
record SummaryTable(String title, String note, String subject, List<Heading> headings, List<Line> lines, Line total) {

    record Heading(String name, FigureFormat format) {

        static List<Heading> inDollars(String... names) {
            return Stream.of(names)
                    .map(name -> new Heading(name, FigureFormat.DOLLARS))
                    .toList();
        }

        static List<Heading> counted(String count, String dollars) {
            return withGas(count, List.of(), dollars);
        }

        /** Returns the headings of a count, a column for each unit of gas, and an amount. */
        static List<Heading> withGas(String count, List<GasUnit> units, String dollars) {
            List<Heading> headings = new ArrayList<>(List.of(new Heading(count, FigureFormat.WHOLE)));
            units.forEach(unit -> headings.add(new Heading(unit.heading(), FigureFormat.WHOLE)));
            headings.addAll(inDollars(dollars));
            return headings;
        }
    }

    /** @param figures one for each heading; empty where there is nothing to compare with */
    record Line(String label, List<Optional<BigDecimal>> figures) {

        static Line of(String label, Money... amounts) {
            return new Line(
                    label,
                    Stream.of(amounts)
                            .map(amount -> Optional.of(amount.toDecimal()))
                            .toList());
        }

        static Line counted(String label, long count, Money dollars) {
            return withGas(label, count, List.of(), dollars);
        }

        /** Returns a line that fits {@link Heading#withGas}. */
        static Line withGas(String label, long count, List<Therms> gas, Money dollars) {
            List<BigDecimal> figures = new ArrayList<>(List.of(BigDecimal.valueOf(count)));
            gas.forEach(each -> figures.add(each.value()));
            figures.add(dollars.toDecimal());
            return new Line(label, Lists.map(figures, Optional::of));
        }
    }

    /** Whether each line runs from an opening balance to a closing one, so that the lines are not to be compared. */
    boolean rollsForward() {
        return headings.get(0).name().equals("Opening");
    }

    SummaryTable inOrderOf(List<String> labels) {
        return new SummaryTable(
                title,
                note,
                subject,
                headings,
                lines.stream()
                        .sorted(Comparator.comparing(line -> labels.indexOf(line.label())))
                        .toList(),
                total);
    }
}
