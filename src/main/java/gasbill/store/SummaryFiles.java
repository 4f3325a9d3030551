package gasbill.store;

import java.time.YearMonth;
import java.util.List;
import java.util.UUID;
import org.springframework.jdbc.core.JdbcTemplate;

/** What each of a month's summary files was made from, and what it held. */
public record SummaryFiles(JdbcTemplate jdbc) {

    /** @param digest of all that the file shows, and the template */
    public record Row(String name, UUID digest, UUID fileDigest, long fileSize) {}

    public List<Row> of(YearMonth month) {
        return jdbc.query(
                "select name, digest, file_digest, file_size from summary_file where billing_month = ? order by name",
                (row, n) -> new Row(
                        row.getString(1), row.getObject(2, UUID.class), row.getObject(3, UUID.class), row.getLong(4)),
                month.toString());
    }

    public void put(YearMonth month, Row row) {
        jdbc.update("delete from summary_file where billing_month = ? and name = ?", month.toString(), row.name());
        jdbc.update(
                Sql.insert("summary_file", "billing_month, name, digest, file_digest, file_size"),
                month.toString(),
                row.name(),
                row.digest(),
                row.fileDigest(),
                row.fileSize());
    }
}
