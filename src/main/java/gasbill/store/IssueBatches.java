package gasbill.store;

import gasbill.billing.value.Money;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.springframework.jdbc.core.JdbcTemplate;

/** The numbered batches that a month's statements went out in. */
public record IssueBatches(JdbcTemplate jdbc) {

    /** @param drawn what the batch asks the payment processor to draw */
    public record Row(
            YearMonth month, int number, String by, OffsetDateTime at, long byMail, long byEmail, Money drawn) {

        public long statements() {
            return byMail + byEmail;
        }
    }

    /** Oldest first. */
    public List<Row> of(YearMonth month) {
        return jdbc.query(
                "select * from issue_batch where billing_month = ? order by batch",
                (row, n) -> new Row(
                        month,
                        row.getInt("batch"),
                        row.getString("issued_by"),
                        row.getObject("issued_at", OffsetDateTime.class),
                        row.getLong("by_mail"),
                        row.getLong("by_email"),
                        Money.of(row.getBigDecimal("drawn"))),
                month.toString());
    }

    public Optional<Row> find(YearMonth month, int number) {
        return of(month).stream().filter(batch -> batch.number() == number).findFirst();
    }

    public int nextNumber(YearMonth month) {
        return 1 + of(month).stream().mapToInt(Row::number).max().orElse(0);
    }

    public void add(Row batch) {
        jdbc.update(
                Sql.insert("issue_batch", "billing_month, batch, issued_by, issued_at, by_mail, by_email, drawn"),
                batch.month().toString(),
                batch.number(),
                batch.by(),
                batch.at(),
                batch.byMail(),
                batch.byEmail(),
                batch.drawn().toDecimal());
    }

    /** The statements of a batch that have not been recalled, by cycle. */
    public SortedMap<String, Long> standing(YearMonth month, int number) {
        return jdbc.query(
                "select cycle, count(*) from issued_statement where billing_month = ? and ? in (batch, paper_batch) group by cycle",
                Sql.byFirstColumn((row, n) -> row.getLong(2)),
                month.toString(),
                number);
    }
}
