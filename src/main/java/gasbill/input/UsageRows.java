package gasbill.input;

import static gasbill.input.table.Column.date;
import static gasbill.input.table.Column.key;
import static gasbill.input.table.Column.month;
import static gasbill.input.table.Column.number;
import static gasbill.input.table.Column.rate;
import static gasbill.input.table.Column.text;

import gasbill.billing.account.AccountRow;
import gasbill.billing.account.Correction;
import gasbill.billing.account.GasDay;
import gasbill.billing.account.HistoryRow;
import gasbill.billing.account.PresentRead;
import gasbill.billing.account.Usage;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Numbers;
import gasbill.billing.value.ProblemKind;
import gasbill.billing.value.Therms;
import gasbill.input.table.Columns;
import gasbill.input.table.Limits;
import gasbill.input.table.Row;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the rows of usage, corrections, history and daily gas. */
final class UsageRows {
    private static final int LONGEST_PERIOD_DAYS = 1_100;
    private static final int MOST_DIALS = 12;
    private static final BigDecimal LARGEST_READ = BigDecimal.TEN.pow(MOST_DIALS);

    private UsageRows() {}

    private static final Columns READ = Columns.of(text("estimated").optional())
            .andOptional(number("therms"), number("prior_read"), number("current_read"))
            .andOptional(rate("therm_factor"), number("dials"), number("multiplier"));

    static final Columns USAGE = Columns.of(
                    key("account_id"),
                    text("meter_id").optional(),
                    date("period_start").optional(),
                    date("period_end"))
            .and(READ)
            .withEither(List.of("therms"), List.of("current_read"))
            .datedByPeriod("period_start", "period_end");

    /** A whole row, or one that billing has to complete. */
    static AccountRow usageOrPresentRead(Row row, RowReader.Options options) {
        boolean byReads = row.has("current_read") && (row.has("therm_factor") || !row.has("therms"));
        if (row.has("period_start")
                && (byReads
                        ? row.has("prior_read") && row.has("therm_factor")
                        : row.has("prior_read") || !row.has("current_read"))) {
            return usage(row, options);
        }
        LocalDate start = row.optional("period_start", Row::date);
        LocalDate end = start == null
                ? row.date("period_end").plusDays(options.inclusiveEnd() ? 1 : 0)
                : end(row, start, options.inclusiveEnd());
        String meter = row.or("", "meter_id", Row::id);
        if (!byReads) {
            Therms therms = givenTherms(row);
            return start == null
                    ? new PresentRead(
                            meter, null, end, row.yes("estimated"), therms, PresentRead.Dials.NONE, row.origin())
                    : new Usage(meter, start, end, row.yes("estimated"), therms, null, null, row.origin());
        }
        var dials = new PresentRead.Dials(
                row.optional("prior_read", UsageRows::read),
                read(row, "current_read"),
                dials(row),
                row.optional("multiplier", Cells::factor),
                row.optional("therm_factor", Cells::factor));
        return new PresentRead(
                meter, start, end, row.yes("estimated"), row.optional("therms", Row::therms), dials, row.origin());
    }

    private static Usage usage(Row row, RowReader.Options options) {
        String meter = row.or("", "meter_id", Row::id);
        LocalDate start = row.date("period_start");
        LocalDate end = end(row, start, options.inclusiveEnd());
        boolean estimated = row.yes("estimated");
        boolean noReads = !row.has("prior_read") && !row.has("current_read");

        // Reads with no factor give no therms of their own, so beside therms they are only a remark.
        if (noReads
                || (row.has("therms")
                        && row.has("prior_read")
                        && row.has("current_read")
                        && !row.has("therm_factor"))) {
            return new Usage(meter, start, end, estimated, givenTherms(row), null, null, row.origin());
        }
        Usage.Reads reads = reads(row);
        return new Usage(meter, start, end, estimated, therms(row, reads), reads, null, row.origin());
    }

    /** A correction's dates may be of any month. */
    static final Columns CORRECTIONS = Columns.of(key("account_id"), month("month"), text("reason"))
            .and(text("meter_id").optional(), date("period_start"), date("period_end"))
            .and(READ)
            .withEither(List.of("therms"), List.of("prior_read", "current_read", "therm_factor"));

    static Correction correction(Row row, RowReader.Options options) {
        return new Correction(row.month("month"), row.text("reason"), usage(row, options));
    }

    static final Columns HISTORY = Columns.of(key("account_id"), month("month"))
            .and(date("period_start"), date("period_end"), number("therms"))
            .andOptional(number("base_revenue"));

    static HistoryRow history(Row row, RowReader.Options options) {
        LocalDate start = row.date("period_start");
        LocalDate end = end(row, start, options.inclusiveEnd());
        if (end.equals(start)) {
            throw row.fault(
                    ProblemKind.BAD_PERIOD,
                    "period_end " + end + " is not after period_start " + start + ". Correct the dates.");
        }
        return new HistoryRow(
                row.month("month"),
                new BillingPeriod(start, end),
                row.therms("therms"),
                row.optional("base_revenue", Row::money),
                row.origin());
    }

    static final Columns DAILY = Columns.of(key("account_id"), date("gas_day"), number("therms"))
            .andOptional(number("nomination"), number("allocation"), number("underrun_removed"))
            .datedBy("gas_day");

    static GasDay gasDay(Row row) {
        return new GasDay(
                row.date("gas_day"),
                row.therms("therms"),
                row.optional("nomination", Row::therms),
                row.optional("allocation", Row::therms),
                row.or(Therms.ZERO, "underrun_removed", Row::therms),
                row.origin());
    }

    /** The closing read's date. */
    private static LocalDate end(Row row, LocalDate start, boolean inclusive) {
        LocalDate given = row.date("period_end");
        LocalDate end = inclusive ? given.plusDays(1) : given;
        long days = end.toEpochDay() - start.toEpochDay();
        if (days < 0) {
            throw row.fault(
                    ProblemKind.BAD_PERIOD,
                    "period_end " + given + " is before period_start " + start + ". Correct the dates.");
        }
        // Whole months written day first (01/02/2021 to 01/03/2021) can all pass for one day each.
        if (days == (inclusive ? 2 : 1)
                && row.dateIfDayFirst("period_end")
                        .equals(row.dateIfDayFirst("period_start").plusMonths(1))) {
            throw row.fault(
                    ProblemKind.AMBIGUOUS_DATE,
                    "the period is one day if its dates are month first, and a month if they are day first. Write"
                            + " them like 2021-03-01, or set day-first-dates in utility.yaml.");
        }
        if (days > LONGEST_PERIOD_DAYS) {
            throw row.fault(
                    ProblemKind.PERIOD_TOO_LONG,
                    "the period " + start + " to " + end + " passes the limit of "
                            + Numbers.count(LONGEST_PERIOD_DAYS, "day") + ". Correct the dates.");
        }
        return end;
    }

    private static Therms givenTherms(Row row) {
        if (!row.has("therms")) {
            throw row.fault(ProblemKind.MISSING_VALUE, "the row has neither therms nor reads. Give one or the other.");
        }
        return row.therms("therms");
    }

    private static Usage.Reads reads(Row row) {
        var reads = new Usage.Reads(
                read(row, "prior_read"),
                read(row, "current_read"),
                dials(row),
                row.or(BigDecimal.ONE, "multiplier", Cells::factor),
                Cells.factor(row, "therm_factor"));
        reads.misfit().ifPresent(message -> {
            throw row.fault(ProblemKind.READ_BEYOND_DIALS, message);
        });
        return reads;
    }

    private static BigDecimal read(Row row, String column) {
        return row.quantity(column, LARGEST_READ);
    }

    private static @Nullable Integer dials(Row row) {
        return row.has("dials") ? row.count("dials", MOST_DIALS) : null;
    }

    private static Therms therms(Row row, Usage.Reads reads) {
        Therms therms = reads.therms();
        if (therms.value().compareTo(Limits.THERMS) > 0) {
            throw row.fault(
                    ProblemKind.NUMBER_OUT_OF_RANGE,
                    "the reads come to " + therms.display() + " therms, past the limit of "
                            + Numbers.grouped(Limits.THERMS) + ". Correct the reads, multiplier or therm_factor.");
        }
        reads.disagreementWith(row.optional("therms", Row::therms)).ifPresent(message -> {
            throw row.fault(ProblemKind.THERMS_DISAGREE, message);
        });
        return therms;
    }
}
