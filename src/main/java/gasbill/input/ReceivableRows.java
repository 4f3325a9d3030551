package gasbill.input;

import static gasbill.input.table.Column.date;
import static gasbill.input.table.Column.key;
import static gasbill.input.table.Column.month;
import static gasbill.input.table.Column.number;
import static gasbill.input.table.Column.rate;
import static gasbill.input.table.Column.text;

import gasbill.billing.account.Adjustment;
import gasbill.billing.account.Payment;
import gasbill.billing.account.Program;
import gasbill.billing.value.Money;
import gasbill.billing.value.ProblemKind;
import gasbill.input.table.Columns;
import gasbill.input.table.Row;
import java.time.YearMonth;

/** Reads the rows of payments, adjustments and programs. */
final class ReceivableRows {

    /** A statement prints these texts, and a run holds all the month's adjustments in memory. */
    private static final int LONGEST_TEXT = 200;

    private ReceivableRows() {}

    static final Columns PAYMENTS = Columns.of(text("payment_id"), key("account_id"), date("date"), number("amount"))
            .datedBy("date");

    static Payment payment(Row row) {
        return new Payment(
                AccountRows.unroundedId(row, "payment_id"), row.date("date"), row.money("amount"), row.origin());
    }

    static final Columns ADJUSTMENTS = Columns.of(text("adjustment_id"), key("account_id"))
            .and(date("date"), text("kind"), number("amount"))
            .andOptional(text("to_account"), text("reason"))
            .datedBy("date");

    static Adjustment adjustment(Row row) {
        Adjustment.Kind kind = row.oneOf("kind", Adjustment.Kind.class);
        Money amount = row.money("amount");
        if (amount.isNegative() && (kind == Adjustment.Kind.WAIVER || kind == Adjustment.Kind.REFUND)) {
            throw row.bad(
                    "amount",
                    ProblemKind.BAD_ADJUSTMENT,
                    "but a " + kind.code() + " is never negative. Give the amount without its sign.");
        }
        return new Adjustment(
                AccountRows.unroundedId(row, "adjustment_id"),
                row.date("date"),
                kind,
                amount,
                toAccount(row, kind),
                false,
                shortText(row, "reason"),
                row.origin());
    }

    private static String toAccount(Row row, Adjustment.Kind kind) {
        if (kind != Adjustment.Kind.TRANSFER) {
            if (row.has("to_account")) {
                throw row.bad(
                        "to_account",
                        ProblemKind.BAD_ADJUSTMENT,
                        "but only a transfer has one. Leave it empty, or correct the kind.");
            }
            return "";
        }
        if (row.id("to_account").equals(row.id("account_id"))) {
            throw row.bad(
                    "to_account", ProblemKind.BAD_ADJUSTMENT, "which is the row's own account. Name the other one.");
        }
        return row.id("to_account");
    }

    static final Columns PROGRAMS = Columns.of(key("account_id"), text("program"), month("start"))
            .andOptional(month("end"), number("amount"), rate("percent"), text("name"));

    static Program program(Row row) {
        Program.Kind kind = row.oneOf("program", Program.Kind.class);
        YearMonth start = row.month("start");
        YearMonth end = row.optional("end", Row::month);
        if (end != null && end.isBefore(start)) {
            throw row.fault(
                    ProblemKind.BAD_PERIOD, "end " + end + " is before start " + start + ". Correct one of them.");
        }
        requireEmptyUnless(Program.Kind.LEVEL_PLAN, kind, row, "amount");
        requireEmptyUnless(Program.Kind.DISCOUNT, kind, row, "percent");
        return new Program(
                kind,
                start,
                end,
                row.optional("amount", AccountRows::price),
                kind == Program.Kind.DISCOUNT ? ReferenceRows.percentTo100(row, "percent") : null,
                shortText(row, "name"),
                row.origin());
    }

    private static void requireEmptyUnless(Program.Kind owner, Program.Kind kind, Row row, String column) {
        if (kind != owner && row.has(column)) {
            throw row.bad(
                    column,
                    ProblemKind.BAD_PROGRAM,
                    "but only a " + owner.code() + " has one. Leave it empty, or correct the program.");
        }
    }

    static String shortText(Row row, String column) {
        String text = row.has(column) ? row.text(column) : "";
        if (text.length() > LONGEST_TEXT) {
            throw row.fault(
                    ProblemKind.CELL_TOO_LONG,
                    column + " passes the limit of " + LONGEST_TEXT + " characters. Shorten it.");
        }
        return text;
    }
}
