package gasbill.store;

import gasbill.billing.crossaccount.AccountLink;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.tariff.TariffBook;
import gasbill.store.format.EncodedAccount;
import java.util.List;
import java.util.UUID;

/**
 * All that is written for an account's month. It is worked out ahead, so that the month itself need not be kept until its
 * chunk ends.
 *
 * @param listed whether the input has a good row for the account in {@code accounts.csv}
 */
public record EncodedMonth(
        EncodedAccount encoded,
        UUID printDigest,
        Fingerprint fingerprint,
        boolean listed,
        int monthsStated,
        int statementNumber,
        AccountColumns columns,
        ReportRows reportRows,
        List<LedgerEntries.Row> entries,
        List<Findings.Row> findings,
        List<AccountLink> links) {

    public static EncodedMonth of(
            AccountMonth month, EncodedAccount encoded, Fingerprint fingerprint, boolean listed, TariffBook book) {
        return new EncodedMonth(
                encoded,
                encoded.printDigest(),
                fingerprint,
                listed,
                1 + month.restatements().size(),
                month.ledger().closing().last().number(),
                AccountColumns.of(month, book),
                new ReportRows(month),
                LedgerEntries.rowsOf(month),
                Findings.rowsOf(month),
                AccountLink.of(month, book));
    }
}
