package gasbill.job.step;

import com.google.protobuf.ByteString;
import gasbill.billing.Bill;
import gasbill.billing.Biller;
import gasbill.billing.account.AccountInput;
import gasbill.billing.result.CrossAccountData;
import gasbill.billing.value.Lists;
import gasbill.output.statement.StatementPaths;
import gasbill.output.statement.UnprintableLetters;
import gasbill.store.BillChange;
import gasbill.store.BillHeader;
import gasbill.store.BillRow;
import gasbill.store.BillUpdate;
import gasbill.store.Bills;
import gasbill.store.Findings;
import gasbill.store.format.EncodedBill;
import gasbill.store.format.InputFormat;
import gasbill.store.format.Work;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Bills accounts and stores those whose bill came out differently. A held account is a result like any other. */
record RatingProcessor(MonthRun run, ExportPages pages) {

    RatingProcessor(MonthRun run) {
        this(run, new ExportPages(run));
    }

    /** Uses what the stored bill knew of other accounts, which the pool and switching steps then bring up to date. */
    @Nullable
    BillUpdate rate(RatingItem item) {
        RatingItem.Saved draft = item.draft();
        Bill was = draft == null ? null : draft.bill();
        Work.Input input = item.input();
        if (input == null && (draft == null || !draft.issued())) {
            return draft == null || was == null
                    ? null
                    : new BillChange(
                            item.id(), draft.header(), null, !was.invoices().isEmpty(), false, true);
        }
        var history = new EarlierBills(
                run.billedMonths(), item.id(), run.monthsReadAhead().get(0), item.earlier());
        Biller biller = run.biller().reading(history);
        Bill last = history.bill(run.month().minusMonths(1), item.id()).orElse(null);
        AccountInput rows = rowsOf(item.id(), input == null ? Work.Input.getDefaultInstance() : input);
        CrossAccountData others =
                was == null ? CrossAccountData.NONE : was.crossAccount().keptFor(rows);
        boolean issued = draft != null && draft.issued();
        Bill now = was != null && issued ? biller.keep(was, rows, last, others) : biller.bill(rows, last, others);
        BillRow row = row(now, issued ? item.fingerprint().ofIssuedBill() : item.fingerprint());
        pages.add(now, row);
        if (draft == null || was == null) {
            return new BillChange(item.id(), null, row, false, false, true);
        }
        BillChange change = replacement(draft, was, now, row);
        return change != null || row.fingerprint().equals(draft.header().fingerprint())
                ? change
                : new BillUpdate.Confirmation(item.id(), row.fingerprint());
    }

    /** Bills an account again with fresh data about the others. */
    @Nullable
    BillChange rebill(String id, Function<Bill, CrossAccountData> others) {
        Bills bills = run.store().bills();
        BillHeader header = bills.header(run.month(), id).orElseThrow();
        Bill was = bills.find(run.month(), id).orElseThrow();
        Bill last = run.billedMonths().bill(run.month().minusMonths(1), id).orElse(null);
        var draft = new RatingItem.Saved(
                header,
                bills.body(header.bodyId()),
                !run.issuedAmong(List.of(header)).isEmpty());
        CrossAccountData data = others.apply(was);
        if (!draft.issued()) {
            Bill now = run.biller().bill(was.input(), last, data);
            return replacement(draft, was, now, row(now, run.fingerprintOf(header)));
        }
        // An issued bill keeps the rows that it was billed on, so today's come from the work files.
        AccountInput given = rowsOf(
                id,
                InputFormat.parse(
                        run.partitioned().inputOf(id).concat(last == null ? ByteString.EMPTY : run.rowsForEveryone())));
        Bill now = run.biller().keep(was, given, last, data.waiting() ? was.crossAccount() : data);
        return replacement(draft, was, now, row(now, run.fingerprintOf(header).ofIssuedBill()));
    }

    /** A statement goes before its invoice does, so that no kill can leave one without the other. */
    void store(List<? extends BillUpdate> updates) throws IOException {
        for (BillChange change : Lists.only(BillChange.class, updates)) {
            if (change.outdatesStatement()) {
                Files.deleteIfExists(run.out().resolve(StatementPaths.of(change.id())));
            }
        }
        run.store().billWriter().write(run.month(), run.id(), updates);
    }

    /** A bill whose rows have only moved is left as it is, unless it quotes their lines. */
    private @Nullable BillChange replacement(RatingItem.Saved draft, Bill was, Bill now, BillRow row) {
        EncodedBill body = row.body();
        boolean onlyMoved = row.printDigest().equals(draft.header().printDigest())
                && Findings.sayTheSame(was, now)
                && was.unbilled().equals(now.unbilled());
        if (body.equals(draft.body()) || (onlyMoved && !now.citesInputLines())) {
            return null;
        }
        boolean keepOld = !was.crossAccount().awaitsSales()
                && !body.read(now.month(), now.id()).invoices().containsAll(was.invoices());
        boolean counts = !onlyMoved && !run.store().bills().wasWrittenBy(run.id(), draft.header());
        return new BillChange(now.id(), draft.header(), row, keepOld, draft.issued(), counts);
    }

    private BillRow row(Bill bill, Fingerprint fingerprint) {
        EncodedBill body = EncodedBill.of(bill);
        return BillRow.of(
                bill, body, fingerprint.of(bill, body), run.reference().book());
    }

    private static AccountInput rowsOf(String id, Work.Input input) {
        return UnprintableLetters.flaggedIn(InputFormat.read(id, input));
    }
}
