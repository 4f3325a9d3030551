package gasbill.store;

import java.time.YearMonth;
import java.util.SortedMap;
import org.springframework.jdbc.core.JdbcTemplate;

/** The CSV files that were written for each month. */
public record CsvFiles(JdbcTemplate jdbc) {
    /**
     * @param sha256 empty where none is on record
     * @param leastColumns how many columns a file with no digest must have
     */
    public record Row(String sha256, int leastColumns) {}

    /** By file name. */
    public SortedMap<String, Row> of(YearMonth month) {
        return jdbc.query(
                "select name, sha256, least_columns from csv_file where billing_month = ?",
                Sql.byFirstColumn((row, n) -> new Row(row.getString(2), row.getInt(3))),
                month.toString());
    }

    public void put(YearMonth month, String name, String sha256) {
        jdbc.update("delete from csv_file where billing_month = ? and name = ?", month.toString(), name);
        jdbc.update(Sql.insert("csv_file", "billing_month, name, sha256"), month.toString(), name, sha256);
    }
}
