package gasbill.store;

import gasbill.billing.Bill;
import gasbill.billing.account.MailingAddress;
import gasbill.billing.ledger.Aging;
import gasbill.billing.ledger.Balance;
import gasbill.billing.ledger.Receivable;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a bill's narrow row that release 1.0.0 did not have.
 *
 * @param balance in the ledger, at the month's end
 * @param aged the parts of it that are 31 to 60, 61 to 90 and over 90 days old, from which the views derive the rest
 * @param mailZip the key by which printed statements are sorted
 */
public record LedgerColumns(
        String cycle,
        LocalDate billDate,
        Money adjustments,
        Money pastDue,
        Money deferred,
        Money balance,
        List<Money> aged,
        boolean closed,
        String mailZip) {

    static final String NAMES =
            "cycle, bill_date, adjustments, past_due, deferred, ledger_balance, days_31_60, days_61_90, over_90, closed, mail_zip";

    private static final List<Aging.Band> AGED =
            List.of(Aging.Band.DAYS_31_60, Aging.Band.DAYS_61_90, Aging.Band.OVER_90);

    static @Nullable LedgerColumns of(Bill bill) {
        Receivable receivable = bill.receivable();
        Balance balance = bill.balance();
        Optional<Aging> aging = Aging.of(bill);
        return receivable == null
                ? null
                : new LedgerColumns(
                        receivable.dates().cycle(),
                        receivable.dates().billDate(),
                        balance.adjusted(),
                        balance.pastDue(),
                        balance.deferred(),
                        balance.inLedger(),
                        Lists.map(
                                AGED, band -> aging.map(bands -> bands.in(band)).orElse(Money.ZERO)),
                        aging.filter(Aging::closed).isPresent(),
                        bill.input().mailTo().map(MailingAddress::sortKey).orElse(""));
    }

    static @Nullable LedgerColumns read(ResultSet row) throws SQLException {
        return row.getObject("bill_date") == null
                ? null
                : new LedgerColumns(
                        row.getString("cycle"),
                        row.getObject("bill_date", LocalDate.class),
                        money(row, "adjustments"),
                        money(row, "past_due"),
                        money(row, "deferred"),
                        money(row, "ledger_balance"),
                        List.of(money(row, "days_31_60"), money(row, "days_61_90"), money(row, "over_90")),
                        row.getBoolean("closed"),
                        row.getString("mail_zip"));
    }

    /** In the order of {@link #NAMES}. */
    List<Object> values() {
        return List.of(
                cycle,
                billDate,
                adjustments,
                pastDue,
                deferred,
                balance,
                aged.get(0),
                aged.get(1),
                aged.get(2),
                closed,
                mailZip);
    }

    private static Money money(ResultSet row, String column) throws SQLException {
        return Money.of(row.getBigDecimal(column));
    }
}
