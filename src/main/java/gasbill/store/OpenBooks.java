package gasbill.store;

import gasbill.billing.ledger.AccountBooks;
import gasbill.billing.ledger.Aging;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;

/** The books of a month whose bills are fixed, and which finance has not signed. At most one month has such books. */
public record OpenBooks(JdbcTemplate jdbc) {
    public boolean has(YearMonth month) {
        return !jdbc.queryForList(
                        "select 1 from billing_month where billing_month = ? and books_open", month.toString())
                .isEmpty();
    }

    public Optional<YearMonth> month() {
        return jdbc
                .query(
                        "select billing_month from billing_month where books_open",
                        (row, n) -> YearMonth.parse(row.getString(1)))
                .stream()
                .findFirst();
    }

    public void set(YearMonth month, boolean open) {
        jdbc.update("update billing_month set books_open = ? where billing_month = ?", open, month.toString());
    }

    /** Of the next month's entries that the month's files were last written with, and empty if there were none. */
    public Optional<UUID> digest(YearMonth month) {
        return Optional.ofNullable(jdbc.queryForObject(
                "select books_digest from billing_month where billing_month = ?",
                (row, n) -> row.getObject(1, UUID.class),
                month.toString()));
    }

    /** Forgets the balances, which are then added again. */
    public void restart(YearMonth month, @Nullable UUID digest) {
        jdbc.update(
                "update billing_month set books_digest = cast(? as uuid) where billing_month = ?",
                Objects.toString(digest, null),
                month.toString());
        jdbc.update("delete from backdated_balance where billing_month = ?", month.toString());
    }

    /** Keeps for the views the balances that the next month's entries have changed. */
    public void addBalances(List<AccountBooks> accounts) {
        jdbc.batchUpdate(
                Sql.insert(
                        "backdated_balance",
                        "billing_month, account_id, closed, ledger_balance, deferred, days_31_60, days_61_90, over_90"),
                Lists.map(accounts, books -> {
                    List<Object> cells = new ArrayList<>(List.of(
                            books.month().toString(),
                            books.id(),
                            books.aging().filter(Aging::closed).isPresent(),
                            books.balance().toDecimal()));
                    Stream.of(Aging.Band.DEFERRED, Aging.Band.DAYS_31_60, Aging.Band.DAYS_61_90, Aging.Band.OVER_90)
                            .forEach(band -> cells.add(books.aging()
                                    .map(aging -> aging.in(band))
                                    .orElse(Money.ZERO)
                                    .toDecimal()));
                    return cells.toArray();
                }));
    }
}
