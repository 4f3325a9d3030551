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
import gasbill.billing.account.Protection;
import gasbill.billing.value.Money;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import gasbill.input.cell.CellText;
import gasbill.input.table.Columns;
import gasbill.input.table.Row;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.EnumSet;
import java.util.regex.Pattern;

/** Reads the rows of payments, adjustments and programs. */
final class ReceivableRows {
    private static final int LONGEST_METHOD = 40;
    private static final Pattern WORD_WITH_DIGITS = Pattern.compile("(?<!\\S)\\S*\\d\\S*\\s*");

    private static final Pattern INSTALMENTS = Pattern.compile("(?i)install?ments?");
    private static final int USUAL_MONTHS = 12;
    private static final int MOST_MONTHS = 120;

    private ReceivableRows() {}

    static final Columns PAYMENTS = Columns.of(text("payment_id"), key("account_id"), date("date"), number("amount"))
            .andLenient(text("status"), text("method"))
            .datedBy("date");

    static Payment payment(Row row) {
        Money amount = row.money("amount");
        boolean notice = PaymentStatus.of(row) == PaymentStatus.RETURNED && !amount.isNegative();
        return new Payment(
                Cells.unroundedId(row, "payment_id"),
                row.date("date"),
                notice ? amount.negate() : amount,
                method(row),
                notice,
                row.origin());
    }

    /** Whether the payment's status says that no money moved. A status that is not known is warned of, and its row posts. */
    static boolean isUnpaid(Row row, InputReport report) {
        PaymentStatus status = PaymentStatus.of(row);
        if (status == PaymentStatus.UNKNOWN) {
            report.warn(new Problem(
                    ProblemKind.UNKNOWN_STATUS,
                    row.origin(),
                    "the status " + CellText.quoted(row.lenientText("status"))
                            + " is not known, so the payment is posted. If no money moved, write failed."));
        }
        return status == PaymentStatus.UNPAID;
    }

    /** A word with digits is the number of a check or a card, which Gasbill does not keep. */
    private static String method(Row row) {
        String text = row.lenientText("method");
        String words = text.isEmpty()
                ? text
                : WORD_WITH_DIGITS.matcher(text).replaceAll("").strip();
        return words.substring(0, Math.min(words.length(), LONGEST_METHOD));
    }

    static final Columns ADJUSTMENTS = Columns.of(text("adjustment_id"), key("account_id"))
            .and(date("date"), text("kind"), number("amount"))
            .andOptional(text("to_account"), text("reason"))
            .datedBy("date");

    static Adjustment adjustment(Row row) {
        Adjustment.Kind kind = row.oneOf("kind", EnumSet.complementOf(EnumSet.of(Adjustment.Kind.DEPOSIT_INTEREST)));
        Money amount = row.money("amount");
        if (amount.isNegative() && kind != Adjustment.Kind.WRITE_OFF && kind != Adjustment.Kind.TRANSFER) {
            throw row.bad(
                    "amount",
                    ProblemKind.BAD_ADJUSTMENT,
                    "but a " + kind.code() + " is never negative. Give the amount without its sign.");
        }
        return new Adjustment(
                Cells.unroundedId(row, "adjustment_id"),
                row.date("date"),
                kind,
                amount,
                toAccount(row, kind),
                false,
                Cells.shortText(row, "reason"),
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
            .andOptional(month("end"), number("amount"), rate("percent"), text("name"))
            .andLenient(number("months"));

    static Program program(Row row) {
        Program.Kind kind = INSTALMENTS.matcher(row.text("program")).matches()
                ? Program.Kind.INSTALMENTS
                : row.oneOf("program", Program.Kind.class);
        YearMonth start = row.month("start");
        YearMonth end = row.optional("end", Row::month);
        Cells.requireOrder(row, "start", start, "end", end);
        if (kind != Program.Kind.INSTALMENTS) {
            requireEmptyUnless(Program.Kind.LEVEL_PLAN, kind, row, "amount");
        }
        requireEmptyUnless(Program.Kind.DISCOUNT, kind, row, "percent");
        return new Program(
                kind,
                start,
                end,
                row.optional("amount", Cells::price),
                kind == Program.Kind.DISCOUNT ? Cells.percentTo100(row, "percent") : null,
                kind == Program.Kind.INSTALMENTS ? months(row) : 0,
                Cells.shortText(row, "name"),
                row.origin());
    }

    private static int months(Row row) {
        return row.has("months") ? row.count("months", MOST_MONTHS) : USUAL_MONTHS;
    }

    static final Columns PROTECTIONS = Columns.of(key("account_id"), text("kind"), date("start"), date("end"))
            .andOptional(number("amount"), text("reason"));

    static Protection protection(Row row) {
        LocalDate start = row.date("start");
        LocalDate end = row.date("end");
        Cells.requireOrder(row, "start", start, "end", end);
        return new Protection(
                row.oneOf("kind", Protection.Kind.class),
                start,
                end,
                row.optional("amount", Cells::price),
                Cells.shortText(row, "reason"),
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
}
