package gasbill.service.status;

import gasbill.billing.value.Numbers;
import gasbill.input.AccountFile;
import gasbill.input.FileKind;
import gasbill.input.InputFile;
import gasbill.input.InputFolder;
import gasbill.input.InputReport;
import gasbill.job.load.ClosedFolders;
import gasbill.store.Runs;
import gasbill.store.Store;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Warns of input files that no run has read as they now are, before a command acts on figures that lack them. */
public final class UnreadInput {
    private UnreadInput() {}

    /** The signed figures agree with one another, but not with a bank file that no run has read. */
    public static Optional<String> atClose(Store store, YearMonth month) {
        List<Runs.Row> runs = Stream.of(month, month.plusMonths(1), month.plusMonths(2))
                .flatMap(each -> store.runs().last(each).stream())
                .toList();
        Set<String> read = runs.stream()
                .flatMap(run -> store.runs().inputs(run.id()).values().stream())
                .collect(Collectors.toSet());
        List<String> unread = entryFiles(runs.get(runs.size() - 1).options().input(), month)
                .filter(file -> !read.contains(file.sha256()))
                .map(InputFile::name)
                .toList();
        return unread.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "No run has read %s as it now is. Its new rows are not in the signed books, and a later month's run will post them."
                                .formatted(String.join(" or ", unread)));
    }

    /** The notices cannot know of a payment or a protection that has come since the last run. */
    public static Optional<String> beforeNotices(Store store, YearMonth latest) {
        Runs.Row run = store.runs().last(latest).orElseThrow();
        Path input = run.options().input();
        Stream<AccountFile> current = Stream.of(latest, latest.plusMonths(1))
                .flatMap(month -> InputFolder.open(input, month, new InputReport()).accountFiles().stream())
                .filter(file -> file.kind().hasEntries()
                        || file.kind() == FileKind.PROTECTIONS
                        || file.kind() == FileKind.PROGRAMS);
        // A run also posts the rows that were added to the payments and adjustments of the months before its own.
        Stream<InputFile> earlier = IntStream.rangeClosed(1, ClosedFolders.MONTHS_READ)
                .mapToObj(latest::minusMonths)
                .flatMap(month -> store.runs().last(month).stream())
                .flatMap(its -> entryFiles(input, its.month()).filter(notReadBy(its, store)));
        List<String> unread = Stream.concat(current, earlier)
                .filter(notReadBy(run, store))
                .map(InputFile::name)
                .distinct()
                .toList();
        return unread.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "No run has read %s%s, so a customer who has paid or is protected may be listed. Run the month before the notices."
                                .formatted(
                                        unread.get(0),
                                        unread.size() == 1
                                                ? " as it now is"
                                                : " or " + Numbers.count(unread.size() - 1L, "other file")));
    }

    /** A month's files of payments and adjustments. */
    private static Stream<InputFile> entryFiles(Path input, YearMonth month) {
        return InputFolder.filesOf(input, month).entrySet().stream()
                .filter(ofKind -> ofKind.getKey().hasEntries())
                .flatMap(ofKind -> ofKind.getValue().stream());
    }

    private static Predicate<InputFile> notReadBy(Runs.Row run, Store store) {
        Map<String, String> read = store.runs().inputs(run.id());
        return file -> !file.sha256().equals(read.get(file.name()));
    }
}
