package gasbill.service.study;

import gasbill.billing.reference.ReferenceData;
import gasbill.billing.tariff.TariffBook;
import gasbill.home.Folders;
import gasbill.home.Refusal;
import gasbill.input.InputReport;
import gasbill.input.ReferenceFiles;
import gasbill.input.RiderBasisCheck;
import gasbill.input.yaml.TariffFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rates to try on a billed month. They add to or replace the month's own, just as a run would read them.
 *
 * @param tariffs a folder of tariff files, of a {@code rider-rates.csv}, or of both
 * @param riderRates rows that replace the folder's where both have a rider, schedule and date
 */
public record ProposedRates(
        @Nullable Path tariffs, @Nullable Path riderRates) {
    private static final String RIDER_FILE = "(?i)rider[-_ ]?rates\\.(csv|csv\\.gz|xlsx)";

    /** Returns the files of rider rates. Rows of a later file replace those of an earlier one. */
    public List<Path> riderFiles() {
        return Stream.concat(inFolder(ProposedRates::isRiderRates).stream(), Stream.ofNullable(riderRates))
                .toList();
    }

    TariffBook applyTo(ReferenceFiles billedOn, ReferenceData month) {
        InputReport report = new InputReport();
        List<Path> inFolder = inFolder(ProposedRates::isRiderRates);
        if (inFolder.size() > 1) {
            throw new Refusal(inFolder.get(0) + " and " + inFolder.get(1)
                    + " are both there, and only one can be read. Remove the other.");
        }
        boolean ridersAlone =
                !inFolder.isEmpty() && inFolder(TariffFiles::isTariff).isEmpty();
        Map<String, byte[]> files = tariffs == null || ridersAlone ? Map.of() : TariffFiles.in(tariffs, report::refuse);
        TariffBook book = billedOn.readWith(files, month.month(), month.billDate(), report)
                .book();
        for (Path file : riderFiles()) {
            book = book.withRiderRates(
                    ReferenceFiles.riderRates(file, month.utility().settings(), report));
        }
        new RiderBasisCheck(book, report).run();
        Refusal.ifRefused(report, "The proposed rates cannot be read:");
        return book;
    }

    private List<Path> inFolder(Predicate<Path> wanted) {
        return tariffs == null
                ? List.of()
                : Folders.list(tariffs).stream().filter(wanted).toList();
    }

    private static boolean isRiderRates(Path file) {
        return String.valueOf(file.getFileName()).matches(RIDER_FILE);
    }
}
