package gasbill.service.notice;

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
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds payments and protections that have come since the last run, which the notices cannot know of. */
final class UnreadInput {
    private UnreadInput() {}

    static Optional<String> warningOf(Store store, YearMonth latest) {
        Runs.Row run = store.runs().last(latest).orElseThrow();
        Map<String, String> read = store.runs().inputs(run.id());
        Stream<AccountFile> current = Stream.of(latest, latest.plusMonths(1))
                .flatMap(month ->
                        InputFolder.open(run.options().input(), month, new InputReport()).accountFiles().stream())
                .filter(file -> file.kind().hasEntries()
                        || file.kind() == FileKind.PROTECTIONS
                        || file.kind() == FileKind.PROGRAMS);
        List<String> unread = Stream.concat(
                        current, changedSinceBilled(store, run.options().input(), latest))
                .filter(file -> !file.sha256().equals(read.get(file.name())))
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

    /** A run also posts the rows that were added to the payments and adjustments of the months before its own. */
    private static Stream<InputFile> changedSinceBilled(Store store, Path input, YearMonth latest) {
        List<InputFile> changed = new ArrayList<>();
        for (int back = 1; back <= ClosedFolders.MONTHS_READ; back++) {
            YearMonth closed = latest.minusMonths(back);
            store.runs().last(closed).ifPresent(run -> {
                Map<String, String> billedOn = store.runs().inputs(run.id());
                InputFolder.filesOf(input, closed).entrySet().stream()
                        .filter(ofKind -> ofKind.getKey().hasEntries())
                        .flatMap(ofKind -> ofKind.getValue().stream())
                        .filter(file -> !file.sha256().equals(billedOn.get(file.name())))
                        .forEach(changed::add);
            });
        }
        return changed.stream();
    }
}
