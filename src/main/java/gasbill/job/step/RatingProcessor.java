package gasbill.job.step;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import gasbill.billing.Biller;
import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Approval;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.crossaccount.TransferredDebts;
import gasbill.billing.ledger.BookedEntry;
import gasbill.billing.ledger.Mailings;
import gasbill.billing.ledger.OnRecord;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.month.AccountState;
import gasbill.billing.reference.DailyInput;
import gasbill.billing.result.Bill;
import gasbill.billing.result.CrossAccountData;
import gasbill.billing.value.Lists;
import gasbill.output.statement.StatementPaths;
import gasbill.output.statement.UnprintableLetters;
import gasbill.store.AccountChange;
import gasbill.store.AccountColumns;
import gasbill.store.EncodedMonth;
import gasbill.store.Findings;
import gasbill.store.Fingerprint;
import gasbill.store.StatementHeader;
import gasbill.store.StoredAccount;
import gasbill.store.format.EncodedAccount;
import gasbill.store.format.HistoryFormat;
import gasbill.store.format.InputFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Takes each account through the month, and stores what came out differently. A held account is a result like any other. */
record RatingProcessor(MonthRun run) {
    /** Uses what the draft knew of other accounts, which the later steps then bring up to date. */
    @Nullable
    AccountChange process(RatingItem item) {
        if (item.need() == RatingItem.Need.NOTHING) {
            return null;
        }
        StoredAccount draft = item.draft();
        AccountMonth was = draft == null ? null : draft.read();
        OnRecord onRecord = onRecord(item, was);
        boolean signed = onRecord.booked().stream().anyMatch(entry -> onRecord.isSigned(entry, run.month()));
        if (item.need() == RatingItem.Need.WITHDRAWAL && !item.issued() && !signed) {
            return new AccountChange(item.id(), null, draft, null, was != null && was.statement() != null, true);
        }
        return item.need() == RatingItem.Need.POSTING && was != null
                ? post(item, was, onRecord)
                : rate(item, was, onRecord, keptBy(was));
    }

    boolean hasDebtsToAge(String id) {
        List<BookedEntry> booked =
                run.store().ledger().between(run.month(), id, id).getOrDefault(id, List.of());
        return !aged(new OnRecord(run.lastBooksOpen(), booked, List.of(), Mailings.NONE, List.of(), List::of))
                .booked()
                .equals(booked);
    }

    @Nullable
    AccountChange ageDebts(RatingItem item) {
        AccountMonth was = requireNonNull(item.draft()).read();
        return post(item, was, aged(onRecord(item, was)));
    }

    /** Rates an account again with fresh data about the others. */
    @Nullable
    AccountChange rateLinked(RatingItem item, Function<Bill, CrossAccountData> others) {
        AccountMonth was = requireNonNull(item.draft()).read();
        CrossAccountData data = others.apply(was.bill());
        return rate(
                item,
                was,
                onRecord(item, was),
                rows -> item.issued() && data.waiting() ? was.bill().crossAccount() : data);
    }

    /** A statement's file goes before its invoice does, so that no kill can leave one without the other. */
    void store(List<? extends AccountChange> changes) throws IOException {
        for (AccountChange change : changes) {
            for (StatementHeader old : change.outdated()) {
                Files.deleteIfExists(run.out().resolve(StatementPaths.of(old.accountId(), old.sequence())));
            }
        }
        run.store().writer().write(run.month(), run.id(), changes);
    }

    /** Rates nothing, unless an entry that an issued statement shows has gone, or the account has a deposit or an agreement. */
    private @Nullable AccountChange post(RatingItem item, AccountMonth was, OnRecord onRecord) {
        StoredAccount draft = requireNonNull(item.draft());
        Biller biller = run.biller().forAccount(new AccountHistory(run.billedMonths(), item), onRecord, daily -> {});
        List<LedgerEntry> entries = InputFormat.readEntries(item.input());
        AccountState last = stateBefore(item);
        AccountMonth now = null;
        if (Biller.canPostAlone(was, entries, last)) {
            now = item.issued()
                    ? biller.postAfterIssue(was, entries, last).orElse(null)
                    : biller.post(was, entries, last);
        }
        return now == null
                ? rate(item, was, onRecord, keptBy(was))
                : change(
                        item,
                        was,
                        now,
                        item.issued()
                                ? draft.encoded().withClosingOf(now)
                                : draft.encoded().withLedgerOf(now),
                        draft.header().fingerprint().consulted());
    }

    private @Nullable AccountChange rate(
            RatingItem item,
            @Nullable AccountMonth was,
            OnRecord onRecord,
            Function<AccountInput, CrossAccountData> others) {
        AccountState last = stateBefore(item);
        EncodedAccount lastMonth = StoredAccount.encodedOrNone(item.last());
        ByteString history =
                HistoryFormat.carried(InputFormat.historyOf(item.input()), lastMonth.history(), run.month());
        AccountInput rows =
                UnprintableLetters.flaggedIn(InputFormat.read(item.id(), item.input(), history, run.month()));
        Set<DailyInput> consulted = EnumSet.noneOf(DailyInput.class);
        Biller biller = run.biller().forAccount(new AccountHistory(run.billedMonths(), item), onRecord, consulted::add);
        if (item.issued()) {
            AccountMonth now = biller.keep(requireNonNull(was), rows, last, others.apply(rows));
            EncodedAccount stored = requireNonNull(item.draft()).encoded();
            return change(
                    item,
                    was,
                    now,
                    item.mailings().issued().size() > 1 ? stored.withClosingOf(now) : stored.withSecondOf(now),
                    consulted);
        }
        AccountMonth now = biller.bill(rows, last, others.apply(rows));
        return change(item, was, now, EncodedAccount.of(now, history, lastMonth), consulted);
    }

    /** Null if the database already has all of it. */
    private @Nullable AccountChange change(
            RatingItem item,
            @Nullable AccountMonth was,
            AccountMonth now,
            EncodedAccount encoded,
            Set<DailyInput> consulted) {
        StoredAccount draft = item.draft();
        Fingerprint fingerprint =
                run.fingerprints().of(item.input(), item.mailings().last(), consulted);
        EncodedMonth row = EncodedMonth.of(
                now,
                encoded,
                fingerprint,
                item.input().getHasAccount(),
                run.reference().book());
        StoredAccount last = run.hasLastMonthBeside() ? item.last() : null;
        if (draft == null || was == null) {
            return new AccountChange(item.id(), last, null, row, false, true);
        }
        if (encoded.equals(draft.encoded())
                && hasSameAges(was, now)
                && fingerprint.equals(draft.header().fingerprint())) {
            return null;
        }
        boolean restated = (was.statement() != null || now.statement() != null)
                && !row.printDigest().equals(draft.header().printDigest());
        // Decoding gives the new invoices' numbers the form that the old ones have.
        boolean keepOld = restated
                && !was.bill().crossAccount().awaitsSales()
                && !encoded.read(run.month(), item.id(), List.of()).invoices().containsAll(was.invoices());
        boolean changed = restated
                || !row.columns().equals(AccountColumns.of(was, run.reference().book()))
                || !wordingOf(row.findings()).equals(wordingOf(Findings.rowsOf(was)))
                || !now.unbilled().equals(was.unbilled());
        return new AccountChange(
                item.id(), last, draft, row, keepOld, changed && draft.header().runId() != run.id());
    }

    private static boolean hasSameAges(AccountMonth was, AccountMonth now) {
        return Lists.map(was.ledger().booked(), BookedEntry::debts)
                .equals(Lists.map(now.ledger().booked(), BookedEntry::debts));
    }

    private static Function<AccountInput, CrossAccountData> keptBy(@Nullable AccountMonth was) {
        return rows ->
                was == null ? CrossAccountData.NONE : was.bill().crossAccount().keptFor(rows);
    }

    private OnRecord onRecord(RatingItem item, @Nullable AccountMonth was) {
        StoredAccount draft = item.draft();
        return new OnRecord(
                run.lastBooksOpen(),
                draft == null ? List.of() : draft.entries(),
                item.draws(),
                item.mailings(),
                was == null ? List.of() : was.standing().all(Approval.class),
                () -> run.billedMonths().notices().of(item.id()));
    }

    private OnRecord aged(OnRecord receiver) {
        return receiver.withBooked(new TransferredDebts(run.billedMonths(), run.month()).aged(receiver));
    }

    private AccountState stateBefore(RatingItem item) {
        return StoredAccount.stateBefore(run.month(), item.id(), item.last());
    }

    private static Set<String> wordingOf(List<Findings.Row> findings) {
        return Set.copyOf(Lists.map(findings, finding -> finding.code() + " " + finding.wording()));
    }
}
