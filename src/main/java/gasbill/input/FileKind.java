package gasbill.input;

import static gasbill.input.table.Column.date;
import static gasbill.input.table.Column.key;
import static gasbill.input.table.Column.month;
import static gasbill.input.table.Column.number;
import static gasbill.input.table.Column.rate;
import static gasbill.input.table.Column.text;

import gasbill.input.cell.CellText;
import gasbill.input.table.Column;
import gasbill.input.table.Columns;
import gasbill.input.table.FolderMonth;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Each table of the input folder, with its columns. Those with rows for accounts come first, in reading order. */
public enum FileKind {
    ACCOUNTS,
    POOLS,
    SCHEDULE_CHANGES,
    HISTORY,
    PROGRAMS,
    QUANTITIES,
    USAGE,
    DAILY,
    CHARGES,
    PAYMENTS,
    ADJUSTMENTS,
    APPROVALS,
    REBILLS,
    CORRECTIONS,
    RIDER_RATES,
    TAXES,
    LATE_CHARGES,
    DECOUPLING_BASELINE,
    DEFERRED_GAS_COSTS,
    ENTITLEMENTS,
    GAS_PRICES,
    CYCLES,
    WEATHER;

    private static final Pattern TABLE_FILE = Pattern.compile("(?i)(.+?)\\.(csv|csv\\.gz|xlsx)");

    /** Such as {@code rider-rates.csv}. */
    public String fileName() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-') + ".csv";
    }

    /** Whether it lies in {@code DIR/YYYY-MM}, not in {@code DIR}. */
    public boolean isMonthly() {
        return switch (this) {
            case USAGE,
                    DAILY,
                    CHARGES,
                    PAYMENTS,
                    ADJUSTMENTS,
                    APPROVALS,
                    REBILLS,
                    CORRECTIONS,
                    ENTITLEMENTS,
                    GAS_PRICES -> true;
            default -> false;
        };
    }

    /** Such a file is read only if missed reads or unbilled gas are estimated. */
    boolean isForEstimates() {
        return this == WEATHER;
    }

    boolean isAboutAccounts() {
        return compareTo(CORRECTIONS) <= 0;
    }

    public Columns columns() {
        return switch (this) {
            case ACCOUNTS -> accountColumns();
            case POOLS -> Columns.of(key("pool_id")).and(address()).and(opening());
            case SCHEDULE_CHANGES ->
                Columns.of(key("account_id"), text("to_schedule"), date("notice_date"), date("effective_date"));
            case HISTORY -> historyColumns();
            case PROGRAMS -> programColumns();
            case QUANTITIES -> Columns.of(key("account_id"), text("name"), date("effective"), number("quantity"));
            case USAGE -> withUsage(Columns.of(key("account_id")));
            case DAILY -> dailyColumns();
            case CHARGES -> Columns.of(key("account_id"), text("description"), number("amount"));
            case PAYMENTS -> Columns.of(text("payment_id"), key("account_id"), date("date"), number("amount"));
            case ADJUSTMENTS -> adjustmentColumns();
            case APPROVALS ->
                Columns.of(
                        key("account_id"),
                        text("code"),
                        text("reason"),
                        text("by").optional());
            case REBILLS -> rebillColumns();
            case CORRECTIONS -> withUsage(Columns.of(key("account_id"), month("month"), text("reason")));
            case RIDER_RATES ->
                Columns.of(key("rider"), text("schedule"), date("effective"), rate("rate"), text("unit"));
            case TAXES -> taxColumns();
            case LATE_CHARGES ->
                Columns.of(
                        key("state"),
                        date("effective"),
                        rate("percent"),
                        number("exempt_below").optional());
            case DECOUPLING_BASELINE ->
                Columns.of(
                        key("group"),
                        month("month"),
                        rate("allowed_per_customer"),
                        rate("interest_percent"),
                        number("opening_balance").optional());
            case DEFERRED_GAS_COSTS ->
                Columns.of(
                        key("state"),
                        month("month"),
                        number("deferred_cost"),
                        number("total_sales_therms").optional());
            case ENTITLEMENTS -> entitlementColumns();
            case GAS_PRICES -> Columns.of(date("gas_day"), key("point"), rate("midpoint"));
            case CYCLES -> Columns.of(key("cycle"), month("month"), date("read_date"), date("bill_date"));
            case WEATHER -> weatherColumns();
        };
    }

    /** The columns, knowing which of them has dates of the month. A correction's dates may be of any month. */
    Columns columnsFor(YearMonth month) {
        return switch (this) {
            case USAGE -> columns().datedIn(new FolderMonth(month, "period_end", "period_start"));
            case PAYMENTS, ADJUSTMENTS -> columns().datedIn(new FolderMonth(month, "date", null));
            case DAILY, ENTITLEMENTS, GAS_PRICES -> columns().datedIn(new FolderMonth(month, "gas_day", null));
            default -> columns();
        };
    }

    /** The kind of a file with this name, wherever it lies. Letter case and punctuation don't count. */
    static Optional<FileKind> of(String fileName) {
        String stem = stem(fileName);
        return Arrays.stream(values())
                .filter(kind -> kind == USAGE ? stem.startsWith("usage") : stem.equals(CellText.letters(kind.name())))
                .findFirst();
    }

    private static String stem(String fileName) {
        Matcher name = TABLE_FILE.matcher(fileName);
        return name.matches() ? CellText.letters(name.group(1)) : "";
    }

    private static Columns accountColumns() {
        return Columns.of(key("account_id"))
                .and(address())
                .and(List.of(
                        text("schedule"),
                        date("service_start"),
                        date("service_end").optional(),
                        text("tax_exempt").optional(),
                        number("contract_minimum").optional(),
                        text("pool_id").optional(),
                        number("daily_sales_therms").optional(),
                        text("sales_schedule").optional(),
                        number("reservation_charge").optional()))
                .and(opening())
                .and(Stream.of(
                                "cycle",
                                "weather_station",
                                "mail_name",
                                "mail_address",
                                "mail_city",
                                "mail_state",
                                "mail_zip",
                                "mail_country",
                                "email",
                                "tax_area")
                        .map(name -> text(name).asRecent())
                        .toList());
    }

    private static Columns taxColumns() {
        return Columns.of(key("state"), text("city"), date("effective"), rate("percent"))
                .and(Stream.of(
                                text("line_code"),
                                text("name"),
                                rate("per_therm"),
                                text("of"),
                                number("cap"),
                                text("gross_up"),
                                text("included"))
                        .map(Column::asRecent)
                        .toList());
    }

    private static Columns historyColumns() {
        return Columns.of(
                key("account_id"),
                month("month"),
                date("period_start"),
                date("period_end"),
                number("therms"),
                number("base_revenue").optional());
    }

    private static Columns programColumns() {
        return Columns.of(
                key("account_id"),
                text("program"),
                month("start"),
                month("end").optional(),
                number("amount").optional(),
                rate("percent").optional(),
                text("name").optional());
    }

    private static Columns dailyColumns() {
        return Columns.of(
                key("account_id"),
                date("gas_day"),
                number("therms"),
                number("nomination").optional(),
                number("allocation").optional(),
                number("underrun_removed").optional());
    }

    private static Columns adjustmentColumns() {
        return Columns.of(
                text("adjustment_id"),
                key("account_id"),
                date("date"),
                text("kind"),
                number("amount"),
                text("to_account").optional(),
                text("reason").optional());
    }

    private static Columns rebillColumns() {
        return Columns.of(
                key("action"),
                month("month"),
                month("through").optional(),
                text("account_id").optional(),
                text("schedule").optional(),
                text("reason"));
    }

    private static Columns entitlementColumns() {
        return Columns.of(
                key("state"),
                date("gas_day"),
                text("kind"),
                number("stage").optional(),
                text("short_notice").optional(),
                rate("tolerance_percent").optional(),
                text("remove_in_72_hours").optional());
    }

    private static Columns weatherColumns() {
        return Columns.of(
                        text("station").optional(),
                        date("date"),
                        rate("tavg").optional(),
                        rate("tmax").optional(),
                        rate("tmin").optional())
                .withEither(List.of("tavg"), List.of("tmax", "tmin"));
    }

    private static List<Column> address() {
        return List.of(text("name"), text("address"), text("city"), text("state"), text("zip"));
    }

    private static List<Column> opening() {
        return List.of(
                number("opening_balance").optional(),
                number("opening_imbalance").optional(),
                date("opening_imbalance_deadline").optional());
    }

    private static Columns withUsage(Columns first) {
        return first.and(List.of(
                        text("meter_id").optional(),
                        date("period_start"),
                        date("period_end"),
                        text("estimated").optional(),
                        number("therms").optional(),
                        number("prior_read").optional(),
                        number("current_read").optional(),
                        rate("therm_factor").optional(),
                        number("dials").optional(),
                        number("multiplier").optional()))
                .withEither(List.of("therms"), List.of("prior_read", "current_read", "therm_factor"));
    }
}
