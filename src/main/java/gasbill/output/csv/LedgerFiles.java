package gasbill.output.csv;

import gasbill.billing.decoupling.Accrual;
import gasbill.billing.ledger.Posting;
import gasbill.output.file.Csv;
import java.util.List;

/** The two small CSV files that finance posts from. */
public final class LedgerFiles {
    public static final String DECOUPLING = "decoupling.csv";
    public static final String JOURNAL = "journal.csv";

    private LedgerFiles() {}

    public static byte[] decoupling(List<Accrual> accruals) {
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

    public static byte[] journal(List<Posting> postings) {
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
