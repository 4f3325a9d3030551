package gasbill.store;

import java.time.YearMonth;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.JdbcTemplate;

/** The SHA-256 that each of a month's CSV files had when it was written. Release 1.0.0 recorded none. */
public record CsvFiles(JdbcTemplate jdbc) {

    /** By file name. */
    public Map<String, String> of(YearMonth month) {
        return jdbc
                .query(
                        "select name, sha256 from csv_file where billing_month = ?",
                        (row, n) -> Map.entry(row.getString(1), row.getString(2)),
                        month.toString())
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    public void put(YearMonth month, String name, String sha256) {
        jdbc.update("delete from csv_file where billing_month = ? and name = ?", month.toString(), name);
        jdbc.update(Sql.insert("csv_file", "billing_month, name, sha256"), month.toString(), name, sha256);
    }
}
