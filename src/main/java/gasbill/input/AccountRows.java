package gasbill.input;

import static gasbill.input.table.Column.date;
import static gasbill.input.table.Column.key;
import static gasbill.input.table.Column.number;
import static gasbill.input.table.Column.text;

import gasbill.billing.account.Account;
import gasbill.billing.account.Address;
import gasbill.billing.account.Approval;
import gasbill.billing.account.Charge;
import gasbill.billing.account.ContractQuantity;
import gasbill.billing.account.Opening;
import gasbill.billing.account.Pool;
import gasbill.billing.account.ScheduleChange;
import gasbill.billing.account.Sector;
import gasbill.billing.account.TaxExemption;
import gasbill.billing.value.FeeTerms;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.billing.value.ProblemKind;
import gasbill.billing.value.Therms;
import gasbill.input.cell.CellText;
import gasbill.input.table.Columns;
import gasbill.input.table.Limits;
import gasbill.input.table.Row;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the rows of accounts, pools, schedule changes, quantities, charges and approvals. */
final class AccountRows {

    private static final Columns ADDRESS =
            Columns.of(text("name"), text("address"), text("city"), text("state"), text("zip"));
    private static final Columns OPENING = Columns.of()
            .andOptional(number("opening_balance"), number("opening_imbalance"), date("opening_imbalance_deadline"));

    private static final Pattern AFTER_THOUSANDS = Pattern.compile("\\d{3}\\.\\d\\d");
    private static final Pattern TAX_CODES = Pattern.compile("\\w[\\w+,; -]*");

    private AccountRows() {}

    static final Columns ACCOUNTS = Columns.of(key("account_id"))
            .and(ADDRESS)
            .and(text("schedule"), date("service_start"))
            .andOptional(date("service_end"), text("tax_exempt"), number("contract_minimum"), text("pool_id"))
            .andOptional(number("daily_sales_therms"), text("sales_schedule"), number("reservation_charge"))
            .and(OPENING)
            .andLenient(text("cycle"), text("weather_station"))
            .and(MailingColumns.COLUMNS)
            .andLenient(text("email"), text("tax_area"), text("therm_zone"))
            .andLenient(number("opening_deferred"), date("opening_due_date"))
            .andLenient(number("opening_31_60"), number("opening_61_90"), number("opening_over_90"))
            .andLenient(number("opening_deposit"), date("deposit_date"), text("sector"));

    static Account account(Row row) {
        Cells.unroundedId(row, "account_id");
        Address address = address(row);
        String schedule = row.code("schedule");
        LocalDate start = row.date("service_start");
        LocalDate end = row.optional("service_end", Row::date);
        Cells.requireOrder(row, "service_start", start, "service_end", end);
        return new Account(
                address,
                schedule,
                start,
                end,
                exemption(row),
                contract(row),
                opening(row, openingParts(row), openingDeposit(row)),
                new Account.Reading(row.label("cycle"), row.label("weather_station"), row.label("therm_zone")),
                MailingColumns.read(row),
                row.lenientText("email"),
                taxAreas(row.lenientText("tax_area")),
                row.lenient("sector", AccountRows::sector),
                0,
                row.origin());
    }

    private static Sector sector(Row row, String column) {
        return Sector.ofCode(row.text(column).toLowerCase(Locale.ROOT).replaceAll("[ -]", "_"))
                .orElseThrow(() -> row.bad(
                        column,
                        ProblemKind.UNKNOWN_SECTOR,
                        "which is not a known sector. Write one of "
                                + String.join(", ", Lists.map(List.of(Sector.values()), Sector::code)) + "."));
    }

    static final Columns POOLS = Columns.of(key("pool_id")).and(ADDRESS).and(OPENING);

    static Pool pool(Row row) {
        Cells.unroundedId(row, "pool_id");
        return new Pool(address(row), opening(row, Opening.Parts.NONE, Opening.HeldDeposit.NONE), row.origin());
    }

    static final Columns SCHEDULE_CHANGES =
            Columns.of(key("account_id"), text("to_schedule"), date("notice_date"), date("effective_date"));

    static ScheduleChange scheduleChange(Row row) {
        return new ScheduleChange(
                row.code("to_schedule"), row.date("notice_date"), row.date("effective_date"), row.origin());
    }

    static final Columns QUANTITIES =
            Columns.of(key("account_id"), text("name"), date("effective"), number("quantity"));

    static ContractQuantity quantity(Row row) {
        return new ContractQuantity(
                row.id("name").toLowerCase(Locale.ROOT), row.date("effective"), row.therms("quantity"), row.origin());
    }

    static final Columns CHARGES = Columns.of(key("account_id"), text("description"), number("amount"))
            .andLenient(text("taxed"), text("gl_account"));

    static Charge charge(Row row) {
        if (AFTER_THOUSANDS.matcher(row.lenientText("taxed")).matches()) {
            throw row.bad(
                    "taxed",
                    ProblemKind.TOO_MANY_CELLS,
                    "which looks like the rest of the amount. Put quotes around an amount that has a comma.");
        }
        var terms = new FeeTerms(
                Boolean.FALSE.equals(row.lenient("taxed", Row::yes)),
                Objects.requireNonNullElse(row.lenient("gl_account", Row::id), ""));
        return new Charge(row.text("description"), row.money("amount"), terms, row.origin());
    }

    static final Columns APPROVALS = Columns.of(key("account_id"), text("code"), text("reason"))
            .andOptional(text("by"))
            .andLenient(text("meter_id"));

    static Approval approval(Row row, RowReader.Options options) {
        String code = row.text("code").toLowerCase(Locale.ROOT).replaceAll("[ -]", "_");
        return new Approval(
                code,
                row.lenientText("meter_id"),
                row.text("reason"),
                row.or(options.user(), "by", Row::text),
                List.of(),
                row.origin());
    }

    private static TaxExemption exemption(Row row) {
        String cell = row.or("", "tax_exempt", Row::text);
        return CellText.isYesOrNo(cell) || !TAX_CODES.matcher(cell).matches()
                ? TaxExemption.of(row.yes("tax_exempt"))
                : new TaxExemption(false, List.of(cell.toUpperCase(Locale.ROOT).split("[+,; ]+")));
    }

    private static List<String> taxAreas(String cell) {
        return cell.isEmpty()
                ? List.of()
                : Stream.of(cell.split("\\+"))
                        .map(String::strip)
                        .map(area -> area.toUpperCase(Locale.ROOT))
                        .filter(area -> !area.isEmpty())
                        .toList();
    }

    private static Address address(Row row) {
        return new Address(
                row.text("name"), row.text("address"), row.text("city"), row.state("state"), row.code("zip"));
    }

    private static Account.Contract contract(Row row) {
        Account.Contract contract = new Account.Contract(
                row.optional("contract_minimum", Cells::price),
                row.optional("pool_id", Row::id),
                salesGas(row),
                row.optional("reservation_charge", Cells::price));
        return contract.equals(Account.Contract.NONE) ? Account.Contract.NONE : contract;
    }

    private static Account.@Nullable SalesGas salesGas(Row row) {
        Therms daily = row.optional("daily_sales_therms", Row::therms);
        if (daily == null || daily.isZero()) {
            return null;
        }
        if (!row.has("sales_schedule")) {
            throw row.fault(
                    ProblemKind.MISSING_VALUE, "daily_sales_therms is given, but sales_schedule is empty. Fill it in.");
        }
        return new Account.SalesGas(daily, row.code("sales_schedule"));
    }

    private static Opening.Parts openingParts(Row row) {
        return new Opening.Parts(
                part(row, "opening_deferred"),
                row.lenient("opening_due_date", Row::date),
                part(row, "opening_31_60"),
                part(row, "opening_61_90"),
                part(row, "opening_over_90"));
    }

    private static Money part(Row row, String column) {
        return Objects.requireNonNullElse(row.lenient(column, Row::money), Money.ZERO);
    }

    private static Opening.HeldDeposit openingDeposit(Row row) {
        Money amount = row.lenient("opening_deposit", Cells::price);
        return amount == null
                ? Opening.HeldDeposit.NONE
                : new Opening.HeldDeposit(amount, row.lenient("deposit_date", Row::date));
    }

    private static Opening opening(Row row, Opening.Parts parts, Opening.HeldDeposit deposit) {
        return new Opening(
                row.or(Money.ZERO, "opening_balance", Row::money),
                parts,
                deposit,
                row.has("opening_imbalance") ? new Therms(row.number("opening_imbalance", Limits.THERMS)) : Therms.ZERO,
                row.optional("opening_imbalance_deadline", Row::date));
    }
}
