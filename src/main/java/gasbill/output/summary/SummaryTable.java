package gasbill.output.summary;

import gasbill.billing.value.Money;
import java.math.BigDecimal;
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

    record Heading(String name, FigureFormat format) {}

    /** @param figures one for each heading; empty where there is nothing to compare with */
    record Line(String label, List<Optional<BigDecimal>> figures) {

        static Line of(String label, Money... amounts) {
            return new Line(
                    label,
                    Stream.of(amounts)
                            .map(amount -> Optional.of(amount.toDecimal()))
                            .toList());
        }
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
