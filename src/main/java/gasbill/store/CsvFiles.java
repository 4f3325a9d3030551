package gasbill.store;

import java.time.YearMonth;
import java.util.SortedMap;
import java.util.TreeMap;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;

/** The CSV files that were written for each month. */
public record CsvFiles(JdbcTemplate jdbc) {
    /**
     * @param sha256 empty where none is on record
     * @param leastColumns how many columns a file with no digest must have
     */
    public record Row(String sha256, int leastColumns) {}

    /** By file name. */
    public SortedMap<String, Row> of(YearMonth month) {
        SortedMap<String, Row> files = new TreeMap<>();
        RowCallbackHandler add = row -> files.put(row.getString(1), new Row(row.getString(2), row.getInt(3)));
        jdbc.query("select name, sha256, least_columns from csv_file where billing_month = ?", add, month.toString());
        return files;
    }

    public void put(YearMonth month, String name, String sha256) {
        jdbc.update("delete from csv_file where billing_month = ? and name = ?", month.toString(), name);
        jdbc.update(Sql.insert("csv_file", "billing_month, name, sha256"), month.toString(), name, sha256);
    }
}
