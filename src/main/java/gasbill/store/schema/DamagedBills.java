package gasbill.store.schema;

import static java.util.Objects.requireNonNull;

import gasbill.billing.account.LedgerEntry;
import gasbill.billing.ledger.LastStatement;
import gasbill.billing.ledger.Receivable;
import gasbill.billing.month.AccountState;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.value.Money;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.jdbc.core.JdbcTemplate;

/** Takes the upgrade past an old bill that can't be read, so that the damage stays in that bill's month. */
final class DamagedBills {
    private final JdbcTemplate jdbc;
    private final Map<Key, AccountState> states = new HashMap<>();

    private record Key(YearMonth month, String id) {}

    DamagedBills(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    boolean has(YearMonth month, String id) {
        return states.containsKey(new Key(month, id));
    }

    /** What the account's month starts from, if the month before is damaged. */
    Optional<AccountState> stateBefore(YearMonth month, String id) {
        return Optional.ofNullable(states.get(new Key(month.minusMonths(1), id)));
    }

    /** The row keeps its figures and has no content, so that verifying its month names it. */
    void keep(ReferenceData reference, String id, AccountState last) {
        YearMonth month = reference.month();
        jdbc.update("""
                insert into account_month
                select billing_month, account_id, fingerprint, 0, fingerprint, print_digest, true, 1, 0, 0, 0, 0, 0, status, name, address, state, zip,
                       coalesce(mail_zip, zip), schedule, coalesce(cycle, ''), coalesce(bill_date, ?), sales_therms, previous_balance, payments,
                       coalesce(adjustments, 0), new_charges, coalesce(past_due, 0), coalesce(deferred, 0),
                       coalesce(ledger_balance, previous_balance - payments + new_charges), coalesce(days_31_60, 0),
                       coalesce(days_61_90, 0), coalesce(over_90, 0), coalesce(closed, false), ?, 0, null
                from bill where billing_month = ? and account_id = ?
                """, reference.billDate(), new byte[0], month.toString(), id);
        states.put(
                new Key(month, id),
                new AccountState(
                        month,
                        false,
                        last.standing(),
                        last.cycle(),
                        last.poolId(),
                        last.carriedForward(),
                        last.plan(),
                        closing(month, id, last.receivable()),
                        List.of()));
    }

    /** The row's columns give the balance. It counts as stated, so that no opening balance takes its place. */
    private Receivable closing(YearMonth month, String id, Receivable brought) {
        return requireNonNull(jdbc.queryForObject(
                "select status, ledger_balance from account_month where billing_month = ? and account_id = ?",
                (row, n) -> {
                    boolean billed = row.getString(1).equals("billed");
                    LastStatement last = brought.last();
                    List<LedgerEntry> unshown = billed ? List.of() : brought.unshown();
                    var stated = last.withFigures(
                            billed ? last.number() + 1 : Math.max(1, last.number()),
                            Money.of(row.getBigDecimal(2)).minus(Money.sum(unshown, LedgerEntry::effect)),
                            last.pastDue(),
                            last.deferred());
                    return brought.statedAs(stated, unshown);
                },
                month.toString(),
                id));
    }
}
