package gasbill.service.notice;

import gasbill.billing.value.Numbers;
import gasbill.input.FileKind;
import gasbill.input.InputFile;
import gasbill.input.InputFolder;
import gasbill.input.InputReport;
import gasbill.store.Runs;
import gasbill.store.Store;
import java.time.YearMonth;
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
        List<String> unread = Stream.of(latest, latest.plusMonths(1))
                .flatMap(month ->
                        InputFolder.open(run.options().input(), month, new InputReport()).accountFiles().stream())
                .filter(file -> file.kind().hasEntries()
                        || file.kind() == FileKind.PROTECTIONS
                        || file.kind() == FileKind.PROGRAMS)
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
}
