package gasbill.service.notice;

import gasbill.billing.notice.NoticeRules;
import gasbill.billing.notice.PastDueAccount;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Numbers;
import gasbill.home.BilledMonths;
import gasbill.home.DiskSync;
import gasbill.home.FirstFew;
import gasbill.home.Folders;
import gasbill.home.HomeFolder;
import gasbill.home.MailingDate;
import gasbill.home.Refusal;
import gasbill.home.RunLock;
import gasbill.input.ReferenceFiles;
import gasbill.job.step.SummaryWriter;
import gasbill.output.pdf.TemplateException;
import gasbill.output.pdf.Templates;
import gasbill.output.statement.NoticeRenderer;
import gasbill.service.outbox.NoticeRecord;
import gasbill.service.outbox.OutboxFolder;
import gasbill.service.outbox.Recovery;
import gasbill.service.status.UnreadInput;
import gasbill.store.Months;
import gasbill.store.Notices;
import gasbill.store.Store;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** Gives one day's notices, under the run lock. It can be killed at any moment: the day is then on record whole, or not at all. */
public final class Noticing {

    private final HomeFolder home;
    private final Store store;
    private final BilledMonths billedMonths;
    private final Months.Row latest;
    private final LocalDate day;
    private final @Nullable Path reports;

    /**
     * @param folder where the day's files are, or would be
     * @param accounts those that are past due, in id order
     */
    public record Result(Outcome outcome, Path folder, List<PastDueAccount> accounts) {
        public List<PastDueAccount> givenNotice() {
            return Lists.filter(accounts, account -> account.notice().isPresent());
        }
    }

    public enum Outcome {
        LISTED,
        LISTED_BEFORE,
        NO_STEPS
    }

    /**
     * @param reports null for the templates that the latest month was run with
     * @param onlyWithSteps whether to make no list where the utility has no notice steps
     */
    public record Request(LocalDate day, @Nullable Path reports, boolean onlyWithSteps) {}

    private Noticing(HomeFolder home, Store store, Request request) {
        this.home = home;
        this.store = store;
        this.day = request.day();
        YearMonth month =
                store.months().latest().orElseThrow(home::nothingBilled).month();
        this.billedMonths = BilledMonths.of(store, month);
        this.latest = billedMonths.requireFinished(month);
        this.reports = request.reports() != null
                ? request.reports()
                : store.runs().lastOptions(month).reports();
        MailingDate.requireNear(day, month, "No notice was given");
    }

    /** Changes nothing. It lays out one notice, so that a faulty template is refused here too. */
    public static Result dryRun(HomeFolder home, Request request) {
        return home.readUnchanged(store -> {
            var noticing = new Noticing(home, store, request);
            Result result = noticing.list(request);
            result.givenNotice().stream()
                    .findFirst()
                    .ifPresent(first -> refusingFaults(() -> noticing.renderer().fill(first)));
            return result;
        });
    }

    public static Result give(HomeFolder home, Request request) {
        try (RunLock lock = home.lockBilled();
                Store store = home.requireStoreToWrite()) {
            Recovery.run(home, store);
            var noticing = new Noticing(home, store, request);
            Result result = noticing.list(request);
            if (result.outcome() == Outcome.LISTED) {
                noticing.publish(result, lock);
            }
            if (result.outcome() == Outcome.LISTED_BEFORE
                    || !result.givenNotice().isEmpty()) {
                noticing.updateSummary();
            }
            return result;
        }
    }

    private Result list(Request request) {
        Path folder = NoticeRecord.folderOf(home, day).path();
        // A dry run cannot store the notices that a restore has lost, so they are read from the home's copies.
        Map<LocalDate, List<Notices.Row>> forgotten = NoticeRecord.forgotten(home, store);
        if (store.notices().days().contains(day) || forgotten.containsKey(day) || Files.exists(folder)) {
            return new Result(Outcome.LISTED_BEFORE, folder, List.of());
        }
        if (request.onlyWithSteps() && reference().credit().noticeSteps().isEmpty()) {
            return new Result(Outcome.NO_STEPS, folder, List.of());
        }
        UnreadInput.beforeNotices(store, latest.month()).ifPresent(home.monitor()::warn);
        Map<String, List<Notices.Row>> byAccount = forgotten.values().stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(Notices.Row::accountId));
        var result = new Result(
                Outcome.LISTED,
                folder,
                new PastDueList(store, billedMonths, latest.month(), day, byAccount).accounts());
        warnOf(
                result.accounts(),
                each -> NoticeRules.hasUnreadRow(each.account()),
                "No notice goes to %s whose input has a fault, such as %s, since the faulty row may be a payment or a protection.");
        warnOf(
                result.givenNotice(),
                each -> !NoticeRenderer.canAddress(each.account()),
                "The name or address of %s has a letter that the font lacks, such as %s. A replacement mark is printed for it.");
        return result;
    }

    private void publish(Result result, RunLock lock) {
        OutboxFolder folder = NoticeRecord.folderOf(home, day);
        boolean draft = latest.state() == Months.State.DRAFT;
        // A closed month's summary never changes, so the next one counts these.
        YearMonth counted = draft ? latest.month() : latest.month().plusMonths(1);
        List<Notices.Row> rows = result.accounts().stream()
                .flatMap(each -> Stream.ofNullable(each.today())
                        .map(notice -> new Notices.Row(each.account().id(), counted, notice)))
                .toList();
        try {
            var files = new NoticeFiles(folder.hidden(), home.monitor());
            files.writeList(result.accounts());
            refusingFaults(() -> files.writeNotices(result.givenNotice(), this::renderer));
            Uncheck.run(() -> NoticeRecord.write(folder, day, rows));
        } catch (RuntimeException failure) {
            Folders.delete(folder.hidden());
            throw failure;
        }
        new DiskSync(folder.hidden()).finish();
        store.inTransaction(() -> {
            store.notices().add(day, rows);
            lock.requireHeld();
        });
        store.database().sync();
        folder.publish();
    }

    /** It counts the notices. A day that was given already may have been killed before it got this far. */
    private void updateSummary() {
        if (latest.state() == Months.State.DRAFT && Files.isDirectory(home.out(latest.month()))) {
            Path ofRun = store.runs().lastOptions(latest.month()).reports();
            SummaryWriter.write(billedMonths, reference(), templatesIn(ofRun), home.out(latest.month()));
        }
    }

    private NoticeRenderer renderer() {
        ReferenceFiles files = billedMonths.referenceFiles(latest.month());
        return new NoticeRenderer(
                templatesIn(reports),
                reference(),
                files.logo().orElse(null),
                files.lockboxFont().orElse(null),
                files.noticeFonts());
    }

    private static Templates templatesIn(@Nullable Path folder) {
        return folder == null ? Templates.shipped() : Templates.in(folder);
    }

    private static void refusingFaults(Runnable printing) {
        try {
            printing.run();
        } catch (TemplateException e) {
            throw new Refusal(e.getMessage() + " No notice was given.", e);
        }
    }

    private void warnOf(List<PastDueAccount> accounts, Predicate<PastDueAccount> concerned, String warning) {
        FirstFew<String> ids = new FirstFew<>(5);
        accounts.stream()
                .filter(concerned)
                .forEach(each -> ids.add(each.account().id()));
        if (ids.count() > 0) {
            home.monitor()
                    .warn(warning.formatted(Numbers.count(ids.count(), "account"), String.join(", ", ids.first())));
        }
    }

    private ReferenceData reference() {
        return billedMonths.reference(latest.month());
    }
}
