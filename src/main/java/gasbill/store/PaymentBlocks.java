package gasbill.store;

import static java.util.Objects.requireNonNull;

import gasbill.store.pack.PostedPayment;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.springframework.jdbc.core.JdbcTemplate;

/** The payments that each month posted, in blocks sorted by payment id. Where ids rise over time, no old block is ever read. */
public record PaymentBlocks(JdbcTemplate jdbc) {

    /** @param payments packed {@link PostedPayment}s */
    public record Block(int n, String firstId, String lastId, String payments) {}

    /** Goes through the payments of every block that could hold an id from the first to the last. */
    public void around(YearMonth month, String firstId, String lastId, Consumer<PostedPayment> payments) {
        List<Integer> blocks = jdbc.queryForList(
                "select n from payment_block where billing_month = ? and first_id <= ? and last_id >= ?",
                Integer.class,
                month.toString(),
                lastId,
                firstId);
        for (Integer n : blocks) {
            String packed = jdbc.queryForObject(
                    "select payments from payment_block where billing_month = ? and n = ?",
                    String.class,
                    month.toString(),
                    n);
            PostedPayment.unpackAll(requireNonNull(packed)).forEach(payments);
        }
    }

    /** The lowest and highest id that a month posted. */
    public Optional<List<String>> span(YearMonth month) {
        return jdbc
                .query(
                        "select min(first_id), max(last_id) from payment_block where billing_month = ? having count(*) > 0",
                        (row, n) -> List.of(row.getString(1), row.getString(2)),
                        month.toString())
                .stream()
                .findFirst();
    }

    public boolean has(YearMonth month, Block block) {
        return !jdbc.queryForList(
                        "select n from payment_block where billing_month = ? and n = ? and payments = ?",
                        month.toString(),
                        block.n(),
                        block.payments())
                .isEmpty();
    }

    public void put(YearMonth month, Block block) {
        jdbc.update("delete from payment_block where billing_month = ? and n = ?", month.toString(), block.n());
        jdbc.update(
                "insert into payment_block values (?, ?, ?, ?, ?)",
                month.toString(),
                block.n(),
                block.firstId(),
                block.lastId(),
                block.payments());
    }

    public void keepFirst(YearMonth month, int blocks) {
        jdbc.update("delete from payment_block where billing_month = ? and n >= ?", month.toString(), blocks);
    }
}
