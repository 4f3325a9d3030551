package gasbill.input;

import static java.util.Objects.requireNonNull;

import gasbill.billing.tariff.RateVersion;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Timeline;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes an input folder for a user to fill in: each file's header, and a row for each figure that the book lacks. */
public record StarterFolder(TariffBook book, List<Schedule> schedules, YearMonth month) {
    private static final CSVFormat CSV =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

    /** Rows of {@code rider-rates.csv} with no rate, dated early enough for a long period to be covered. */
    public List<List<String>> ratesToFillIn() {
        BillingPeriod reach = new BillingPeriod(
                month.minusMonths(2).atDay(1), month.plusMonths(1).atDay(1));
        List<List<String>> rows = new ArrayList<>();
        for (Schedule schedule : schedules) {
            Set<String> seen = new HashSet<>();
            for (Timeline.Span<RateVersion> span : schedule.versions().spans(reach)) {
                LocalDate from = span.period().start();
                for (String rider : span.value().riders()) {
                    if (seen.add(rider)
                            && book.ratesOf(rider, schedule.number()).on(from).isEmpty()) {
                        rows.add(List.of(rider, schedule.number(), from.toString(), "", "per_therm"));
                    }
                }
            }
        }
        return rows;
    }

    /** Rows of {@code decoupling-baseline.csv} with no figures, without which a decoupled schedule can't be billed. */
    public List<List<String>> baselinesToFillIn() {
        return schedules.stream()
                .flatMap(schedule ->
                        Stream.ofNullable(schedule.termsOn(month.atDay(1)).decoupling()))
                .map(decoupling -> List.of(decoupling.group(), month.toString(), "", "", ""))
                .distinct()
                .toList();
    }

    public void writeTo(Path dir) throws IOException {
        Path monthDir = Files.createDirectories(dir.resolve(month.toString()));
        for (FileKind kind : FileKind.values()) {
            Path file = (kind.isMonthly() ? monthDir : dir).resolve(kind.fileName());
            try (CSVPrinter out = CSV.print(Files.newBufferedWriter(file, StandardOpenOption.CREATE_NEW))) {
                out.printRecord(kind.columns().names());
                if (kind == FileKind.RIDER_RATES) {
                    out.printRecords(ratesToFillIn());
                } else if (kind == FileKind.DECOUPLING_BASELINE) {
                    out.printRecords(baselinesToFillIn());
                }
            }
        }
        try (InputStream utility = StarterFolder.class.getResourceAsStream("/starter/utility.yaml")) {
            Files.copy(requireNonNull(utility), dir.resolve("utility.yaml"));
        }
    }
}
