package gasbill.store;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.jdbc.core.JdbcTemplate;

/** What is known of each month's mail, beyond its statements' own rows. */
public record MonthMarks(JdbcTemplate jdbc) {
    /** The database stores these names. */
    public enum Mark {
        /** Some statements are out of date, as after a recall, until the month has been run. */
        NEEDS_RUN,
        /** {@code send} has been used, so that an e-mail is delivered only once it was sent. */
        EMAILED,
        /** Due dates were moved, and the month's files do not show that yet. */
        FILES_BEHIND,
        /** A restore had lost some issued statements, which are not all matched yet. */
        RESTORED
    }

    public boolean has(YearMonth month, Mark mark) {
        return monthsWith(mark).contains(month);
    }

    public List<YearMonth> monthsWith(Mark mark) {
        return jdbc.query(
                "select billing_month from month_mark where mark = ? order by 1",
                (row, n) -> YearMonth.parse(row.getString(1)),
                mark.name());
    }

    public void set(YearMonth month, Mark mark) {
        if (!has(month, mark)) {
            jdbc.update(Sql.insert("month_mark", "billing_month, mark"), month.toString(), mark.name());
        }
    }

    public void clear(YearMonth month, Mark mark) {
        jdbc.update("delete from month_mark where billing_month = ? and mark = ?", month.toString(), mark.name());
    }

    /**
     * How much of the home's log of a month's mail the database has taken in.
     *
     * @param digest of the last bytes that were read, which tells another home's log from this one
     */
    public record LogRead(long bytes, UUID digest) {}

    public Optional<LogRead> logRead(YearMonth month) {
        return jdbc
                .query(
                        "select bytes_read, digest from mail_log where billing_month = ?",
                        (row, n) -> new LogRead(row.getLong(1), row.getObject(2, UUID.class)),
                        month.toString())
                .stream()
                .findFirst();
    }

    public void setLogRead(YearMonth month, LogRead read) {
        jdbc.update("delete from mail_log where billing_month = ?", month.toString());
        jdbc.update(
                Sql.insert("mail_log", "billing_month, bytes_read, digest"),
                month.toString(),
                read.bytes(),
                read.digest());
    }
}
