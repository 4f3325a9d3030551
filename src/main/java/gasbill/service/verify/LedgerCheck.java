package gasbill.service.verify;

import static java.nio.charset.StandardCharsets.UTF_8;

import gasbill.billing.journal.Journal;
import gasbill.billing.journal.MonthBooks;
import gasbill.billing.journal.NotableBalances;
import gasbill.billing.journal.Posting;
import gasbill.billing.journal.Totals;
import gasbill.billing.journal.UnbilledFigures;
import gasbill.billing.reference.LedgerAccount;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.value.Money;
import gasbill.billing.value.Numbers;
import gasbill.home.BilledMonths;
import gasbill.output.csv.BillFile;
import gasbill.output.csv.LedgerFiles;
import gasbill.service.verify.FaultList.Kind;
import gasbill.store.CsvFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Checks a month's totals, journal and ledger files against what its bills add up to. */
record LedgerCheck(BilledMonths billedMonths, ReferenceData reference, Path out, FaultList faults) {

    private static final CSVFormat WITH_HEADER =
            CSVFormat.DEFAULT.builder().setHeader().get();

    private static final Set<Totals.Measure> SINCE_RELEASE_3 = EnumSet.of(
            Totals.Measure.CASH,
            Totals.Measure.CASH_ENTRIES,
            Totals.Measure.TAX_GROSS,
            Totals.Measure.TAX_TAXABLE,
            Totals.Measure.TAX_GAS,
            Totals.Measure.TAX_IN_RATES,
            Totals.Measure.SALES_CUSTOMERS,
            Totals.Measure.SALES_GAS,
            Totals.Measure.SALES_REVENUE);

    void check(Totals derived) {

        Map<String, CsvFiles.Row> recorded =
                billedMonths.store(reference.month()).csvFiles().of(reference.month());
        checkTotals(derived, recorded.containsKey(LedgerFiles.CASH));
        MonthBooks books = new BalancingCheck(billedMonths, reference, faults).check(derived);
        LedgerFiles.of(reference, books)
                .forEach((name, content) -> CsvMatch.whole(out.resolve(name), content, recorded, faults));
        checkBalanced();
        checkEntries(derived);
        checkAllJournals(derived, recorded.keySet());
        if (recorded.containsKey(LedgerFiles.CASH)) {
            checkTiesOut(derived);
        }
    }

    /** Checks the rows that {@code report_ledger} shows, which may belong to no account. */
    private void checkEntries(Totals derived) {
        Money rows = billedMonths.store(reference.month()).ledger().sumOf(reference.month());
        Money posted = derived.dollars(Totals.Measure.OPENING_BALANCES)
                .plus(derived.dollars(Totals.Measure.ADJUSTMENTS))
                .minus(derived.dollars(Totals.Measure.PAYMENTS));
        checkEqual(
                rows,
                posted,
                "ledger_entry comes to %s, but the journal posts %s of opening balances, payments and adjustments.");
    }

    /** @param hasCash false for a month of an earlier release, which lacks some totals and counted the oldest debts differently */
    private void checkTotals(Totals derived, boolean hasCash) {
        Totals stored = billedMonths.store(reference.month()).totals().of(reference.month());
        Stream.concat(stored.sums().keySet().stream(), derived.sums().keySet().stream())
                .distinct()
                .filter(key -> hasCash
                        || !(SINCE_RELEASE_3.contains(key.measure())
                                || key.of().equals(NotableBalances.Kind.OLDEST.name())))
                .sorted(Comparator.comparing(Totals.Key::toString))
                .forEach(key -> {
                    BigDecimal found = stored.sums().getOrDefault(key, BigDecimal.ZERO);
                    BigDecimal wanted = derived.sums().getOrDefault(key, BigDecimal.ZERO);
                    if (found.compareTo(wanted) != 0) {
                        faults.add(
                                Kind.TOTAL,
                                "month_total has %s for %s, but the bills come to %s."
                                        .formatted(
                                                found.toPlainString(),
                                                (key.measure() + " " + key.of() + " " + key.detail()).strip(),
                                                wanted.toPlainString()));
                    }
                });
    }

    /** Reads the journal from its file, since the file is what finance posts. */
    private void checkBalanced() {
        Map<String, BigDecimal> entries = new TreeMap<>();

        try (CSVParser rows = CSVParser.parse(out.resolve(LedgerFiles.JOURNAL), UTF_8, WITH_HEADER)) {
            for (CSVRecord row : rows) {
                entries.merge(
                        row.get("entry_id"),
                        new BigDecimal(row.get("debit")).subtract(new BigDecimal(row.get("credit"))),
                        BigDecimal::add);
            }
        } catch (IOException | UncheckedIOException | IllegalArgumentException unreadable) {
            // Matching the file has already named what is wrong with it.
            return;
        }
        entries.forEach((id, excess) -> {
            if (excess.signum() != 0) {
                faults.addFile(
                        LedgerFiles.JOURNAL,
                        ": entry %s is out of balance by %s.".formatted(id, Numbers.price(excess.abs())));
            }
        });
    }

    /** The files that finance ties out with must come to what the journal posts. */
    private void checkTiesOut(Totals derived) {
        List<Posting> journal = Journal.of(reference, MonthBooks.of(derived));
        Money invoiced = derived.dollars(Totals.Measure.BILLED).plus(derived.dollars(Totals.Measure.OPENING_BALANCES));
        checkSum(
                LedgerFiles.CASH,
                List.of("amount"),
                postedTo(LedgerAccount.CASH, journal),
                ": it comes to %s, but the journal posts %s to cash.");
        checkSum(
                BillFile.ENTRIES.fileName(),
                List.of("amount"),
                postedTo(LedgerAccount.RECEIVABLES, journal).minus(invoiced),
                ": it comes to %s, but the journal posts %s of payments and adjustments to receivables.");
        checkSum(
                LedgerFiles.TAX_RETURN,
                List.of("amount"),
                postedTo(LedgerAccount.TAXES_PAYABLE, journal).negate(),
                ": it comes to %s, but the journal posts %s of taxes.");
    }

    /** @param fault takes the file's sum, and then the one that is wanted */
    private void checkSum(String name, List<String> columns, Money wanted, String fault) {
        Money listed = Money.ZERO;
        try (CSVParser rows = CSVParser.parse(out.resolve(name), UTF_8, WITH_HEADER)) {
            for (CSVRecord row : rows) {
                listed = listed.plus(Money.sum(columns, column -> Money.dollars(row.get(column))));
            }
        } catch (IOException | UncheckedIOException | IllegalArgumentException | ArithmeticException unreadable) {
            // Matching the file has already named what is wrong with it.
            return;
        }
        if (!listed.equals(wanted)) {
            faults.addFile(name, fault.formatted(listed.display(), wanted.display()));
        }
    }

    /**
     * Checks the balances against every journal so far, which also shows that each accrual was reversed exactly once.
     * {@link BalancingCheck} starts from last month's balances, and so would miss an older fault.
     */
    private void checkAllJournals(Totals derived, Set<String> files) {
        // Earlier months' journals are worked out from their totals, since their folders may have been archived.
        List<Posting> journals = billedMonths.through(reference.month()).stream()
                .map(month -> MonthBooks.of(billedMonths.store(month).totals().of(month)))
                .flatMap(books -> Journal.of(reference, books).stream())
                .toList();
        Money receivables = derived.dollars(Totals.Measure.RECEIVABLES);
        checkEqual(
                postedTo(LedgerAccount.RECEIVABLES, journals),
                receivables,
                "Receivables in the journals so far are %s, but the accounts' balances come to %s.");
        checkEqual(
                postedTo(LedgerAccount.UNBILLED_REVENUE, journals),
                UnbilledFigures.total(derived).revenue(),
                "Unbilled revenue in the journals so far is %s, but the accounts' accruals come to %s.");
        if (files.contains(BillFile.RECEIVABLES.fileName())) {
            List<String> columns = BillFile.RECEIVABLES.columns();
            checkSum(
                    BillFile.RECEIVABLES.fileName(),
                    columns.subList(columns.indexOf("deferred"), columns.indexOf("on_agreement")),
                    receivables,
                    ": its bands come to %s, but the ledger's receivables are %s.");
        }
        Money deposits = postedTo(LedgerAccount.DEPOSITS, journals).negate();
        checkEqual(
                deposits,
                derived.dollars(Totals.Measure.DEPOSITS),
                "Deposits in the journals so far are %s, but the accounts' deposits come to %s.");
        if (files.contains(BillFile.DEPOSITS.fileName())) {
            checkSum(
                    BillFile.DEPOSITS.fileName(),
                    List.of("amount"),
                    deposits,
                    ": it comes to %s, but the journals hold %s of deposits.");
        }
    }

    private void checkEqual(Money found, Money wanted, String fault) {
        if (!found.equals(wanted)) {
            faults.add(Kind.LEDGER, fault.formatted(found.display(), wanted.display()));
        }
    }

    private static Money postedTo(LedgerAccount account, List<Posting> journal) {
        return Money.sum(journal, posting -> posting.account() == account ? posting.amount() : Money.ZERO);
    }
}
