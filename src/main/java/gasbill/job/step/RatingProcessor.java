package gasbill.job.step;

import static java.util.Objects.requireNonNull;

import gasbill.billing.Bill;
import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Charge;
import gasbill.billing.account.Correction;
import gasbill.billing.result.CrossAccountData;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.output.pdf.StatementFont;
import gasbill.output.statement.StatementPaths;
import gasbill.store.BillChange;
import gasbill.store.BillHeader;
import gasbill.store.BillRow;
import gasbill.store.pack.InputFormat;
import gasbill.store.pack.PackedBill;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Bills accounts and stores those whose bill came out differently. A held account is a result like any other. */
record RatingProcessor(MonthRun run, ExportPages pages) {

    RatingProcessor(MonthRun run) {
        this(run, new ExportPages(run));
    }

    /** Uses what the stored bill knew of other accounts, which the pool and switching steps then bring up to date. */
    @Nullable
    BillChange rate(RatingItem due) {
        RatingItem.Stored stored = due.stored();
        Bill was = stored == null ? null : stored.bill();
        String input = due.input();
        if (input == null) {
            return stored == null || was == null
                    ? null
                    : new BillChange(
                            due.id(), stored.head(), null, !was.invoices().isEmpty());
        }
        Bill last = due.last() == null ? null : due.last().bill();
        AccountInput rows = withFontFlag(InputFormat.read(due.id(), input));
        Bill now = run.biller()
                .bill(
                        rows,
                        last,
                        was == null ? CrossAccountData.NONE : was.crossAccount().keptFor(rows));
        BillChange change = change(stored, was, now, due.fingerprint());
        if (change != null) {
            pages.add(now, requireNonNull(change.now()));
        }
        return change;
    }

    /** Bills an account again from its stored input, with fresh facts about the others. */
    @Nullable
    BillChange rebill(String id, Function<Bill, CrossAccountData> facts) {
        BillHeader head = run.store().bills().head(run.month(), id).orElseThrow();
        var stored = new RatingItem.Stored(
                head, requireNonNull(run.store().bills().bodies(List.of(head)).get(head.bodyId())));
        Bill was = stored.bill();
        Bill last = run.billedMonths().bill(run.month().minusMonths(1), id).orElse(null);
        return change(stored, was, run.biller().bill(was.input(), last, facts.apply(was)), head.fingerprint());
    }

    /** A statement goes before its invoice does, so that no kill can leave one without the other. */
    void store(List<? extends BillChange> changes) throws IOException {
        for (BillChange change : changes) {
            if (change.outdatesStatement()) {
                Files.deleteIfExists(run.out().resolve(StatementPaths.of(change.id())));
            }
        }
        run.store().billWriter().write(run.month(), run.id(), changes);
    }

    private @Nullable BillChange change(
            RatingItem.@Nullable Stored stored, @Nullable Bill was, Bill now, UUID fingerprint) {
        PackedBill body = PackedBill.of(now);
        if (stored != null && body.equals(stored.body())) {
            return null;
        }
        boolean keepOld = was != null
                && !was.crossAccount().awaitsSales()
                && !body.unpack(now.month(), now.id()).invoices().containsAll(was.invoices());
        return new BillChange(
                now.id(),
                stored == null ? null : stored.head(),
                BillRow.of(now, body, fingerprint, run.reference().book()),
                keepOld);
    }

    private static AccountInput withFontFlag(AccountInput input) {
        StringBuilder printed = new StringBuilder(input.id());
        input.address()
                .ifPresent(address ->
                        printed.append(address.name()).append(address.street()).append(address.city()));
        input.all(Charge.class).forEach(charge -> printed.append(charge.description()));
        input.all(Correction.class).forEach(correction -> printed.append(correction.reason()));
        String lacking = StatementFont.lacks(printed.toString());
        return lacking.isEmpty()
                ? input
                : input.with(new Flag(
                        FlagKind.UNPRINTABLE_LETTER,
                        "The statement's font has no " + lacking
                                + ", so a replacement mark is printed. Give a spelling in other letters."));
    }
}
