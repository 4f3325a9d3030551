package gasbill.output.csv;

import gasbill.billing.deferral.Accrual;
import gasbill.billing.deferral.GasCostEntry;
import gasbill.billing.journal.CashFigures;
import gasbill.billing.journal.Journal;
import gasbill.billing.journal.MonthBooks;
import gasbill.billing.journal.Posting;
import gasbill.billing.journal.TaxReturnLine;
import gasbill.billing.journal.Totals;
import gasbill.billing.journal.UnbilledFigures;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.value.GasUnit;
import gasbill.output.file.Csv;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The small CSV files that finance posts from. */
public final class LedgerFiles {
    private static final String DECOUPLING = "decoupling.csv";
    public static final String JOURNAL = "journal.csv";

    public static final String CASH = "cash.csv";
    private static final String GAS_COST = "gas-cost.csv";
    public static final String TAX_RETURN = "tax-return.csv";
    private static final String UNBILLED = "unbilled.csv";

    private LedgerFiles() {}

    /** Each file's content, by its name. */
    public static SortedMap<String, byte[]> of(ReferenceData reference, MonthBooks books) {
        return new TreeMap<>(Map.of(
                CASH,
                cash(books.totals()),
                DECOUPLING,
                decoupling(books.decoupling()),
                GAS_COST,
                gasCost(books.gasCost()),
                JOURNAL,
                journal(Journal.of(reference, books)),
                TAX_RETURN,
                taxReturn(TaxReturnLine.of(books.totals(), reference.taxes())),
                UNBILLED,
                unbilled(books.totals())));
    }

    private static byte[] gasCost(List<GasCostEntry> entries) {
        Csv csv = Csv.withHeader(
                "state,opening_balance,actual_cost,recovered,deferral,amortization,switching,interest,closing_balance");
        for (GasCostEntry entry : entries) {
            csv.text(entry.state()).money(entry.opening());
            (entry.cost() == null ? csv.text("") : csv.money(entry.actualCost()))
                    .money(entry.billed().recovered())
                    .money(entry.deferral())
                    .money(entry.amortization())
                    .money(entry.switching())
                    .money(entry.interest())
                    .money(entry.closing())
                    .endRow();
        }
        return csv.bytes();
    }

    private static byte[] taxReturn(List<TaxReturnLine> lines) {
        Csv csv = Csv.withHeader("state,area,tax,gross,exempt,taxable,amount,therms,in_rates");
        lines.forEach(line -> csv.text(line.state())
                .text(line.area())
                .text(line.tax())
                .money(line.gross())
                .money(line.exempt())
                .money(line.taxable())
                .money(line.amount())
                .therms(line.gas())
                .money(line.inRates())
                .endRow());
        return csv.bytes();
    }

    private static byte[] cash(Totals totals) {
        Csv csv = Csv.withHeader("date,file,method,count,amount");
        CashFigures.of(totals)
                .forEach(row -> csv.date(row.date())
                        .text(row.file())
                        .text(row.method())
                        .number(row.count())
                        .money(row.amount())
                        .endRow());
        return csv.bytes();
    }

    private static byte[] unbilled(Totals totals) {
        Csv csv = Csv.withHeader("schedule,accounts,therms,revenue,unit");
        for (UnbilledFigures row : UnbilledFigures.of(totals)) {
            if (row.accounts() > 0) {
                GasUnit unit = row.gas().units().get(0);
                csv.text(row.schedule())
                        .number(row.accounts())
                        .therms(row.gas().in(unit))
                        .money(row.revenue())
                        .text(unit.code())
                        .endRow();
            }
        }
        return csv.bytes();
    }

    private static byte[] decoupling(List<Accrual> accruals) {
        Csv csv = Csv.withHeader(
                "group,customers,opening_balance,allowed,actual,deferral,amortization,interest,closing_balance");
        for (Accrual entry : accruals) {
            csv.text(entry.group())
                    .number(entry.billed().customers())
                    .money(entry.opening())
                    .money(entry.allowed());
            csv.money(entry.billed().actual())
                    .money(entry.deferral())
                    .money(entry.billed().amortization());
            csv.money(entry.interest()).money(entry.closing()).endRow();
        }
        return csv.bytes();
    }

    private static byte[] journal(List<Posting> postings) {
        Csv csv = Csv.withHeader("entry_id,date,gl_account,description,debit,credit");
        for (Posting posting : postings) {
            csv.text(posting.entryId())
                    .date(posting.date())
                    .text(posting.glAccount())
                    .text(posting.description());
            csv.money(posting.debit()).money(posting.credit()).endRow();
        }
        return csv.bytes();
    }
}
