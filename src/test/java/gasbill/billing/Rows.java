package gasbill.billing;

import static gasbill.billing.value.Money.dollars;
import static gasbill.billing.value.Therms.therms;

import gasbill.billing.account.Adjustment;
import gasbill.billing.account.Approval;
import gasbill.billing.account.Correction;
import gasbill.billing.account.GasDay;
import gasbill.billing.account.Payment;
import gasbill.billing.account.PresentRead;
import gasbill.billing.account.Program;
import gasbill.billing.account.Rebill;
import gasbill.billing.account.Usage;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;

/** Input rows from plain text. */
final class Rows {
    private Rows() {}

    static BillingPeriod period(String from, String to) {
        return new BillingPeriod(LocalDate.parse(from), LocalDate.parse(to));
    }

    static BillingPeriod wholeOf(YearMonth month) {
        return new BillingPeriod(month.atDay(1), month.plusMonths(1).atDay(1));
    }

    static Usage usage(BillingPeriod period, String quantity, int line) {
        return new Usage("", period, false, therms(quantity), null, new Origin("usage.csv", line));
    }

    /** A meter of four dials, on which a unit is a therm. */
    static Usage read(String meter, String from, String to, int prior, int current) {
        var reads = new Usage.Reads(
                BigDecimal.valueOf(prior), BigDecimal.valueOf(current), 4, BigDecimal.ONE, BigDecimal.ONE);
        return new Usage(
                meter,
                LocalDate.parse(from),
                LocalDate.parse(to),
                false,
                reads.therms(),
                reads,
                null,
                Origin.of("usage.csv"));
    }

    /** A row with only a meter, a date and a read, at a factor of one. */
    static PresentRead present(String meter, String day, int read) {
        return present(meter, day, new PresentRead.Dials(null, BigDecimal.valueOf(read), null, null, BigDecimal.ONE));
    }

    static PresentRead present(String meter, String day, PresentRead.Dials dials) {
        return new PresentRead(meter, null, LocalDate.parse(day), false, null, dials, new Origin("usage.csv", 2));
    }

    static Usage estimate(YearMonth month, String quantity) {
        return new Usage("", wholeOf(month), true, therms(quantity), null, new Origin("usage.csv", 2));
    }

    static GasDay gasDay(String day, String scheduled, String used, String removed) {
        Therms planned = scheduled == null ? null : therms(scheduled);
        return new GasDay(
                LocalDate.parse(day), therms(used), planned, planned, therms(removed), new Origin("daily.csv", 2));
    }

    static Approval approval(String code, String meter, String reason) {
        return new Approval(code, meter, reason, "Ada", List.of(), new Origin("approvals.csv", 2));
    }

    static Payment payment(String id, String day, String amount) {
        return new Payment(id, LocalDate.parse(day), dollars(amount), new Origin("payments.csv", 2));
    }

    static Adjustment adjustment(String id, LocalDate day, Adjustment.Kind kind, String amount, String toAccount) {
        return new Adjustment(id, day, kind, dollars(amount), toAccount, false, "", new Origin("adjustments.csv", 2));
    }

    static Program program(Program.Kind kind, String start, String end, String figure, int line) {
        return new Program(
                kind,
                YearMonth.parse(start),
                end == null ? null : YearMonth.parse(end),
                kind == Program.Kind.LEVEL_PLAN && figure != null ? dollars(figure) : null,
                kind == Program.Kind.DISCOUNT ? new BigDecimal(figure) : null,
                0,
                "",
                new Origin("programs.csv", line));
    }

    static Correction correction(String month, BillingPeriod period, String quantity, int line) {
        var usage = new Usage("", period, false, therms(quantity), null, new Origin("corrections.csv", line));
        return new Correction(YearMonth.parse(month), "Misread meter", usage);
    }

    static Rebill rebill(Rebill.Action action, String month, String through) {
        return new Rebill(
                action,
                YearMonth.parse(month),
                YearMonth.parse(through),
                "",
                true,
                "Found late",
                new Origin("rebills.csv", 2));
    }

    static Rebill repriceOfSchedule(String schedule, String month) {
        YearMonth repriced = YearMonth.parse(month);
        return new Rebill(
                Rebill.Action.REPRICE,
                repriced,
                repriced,
                schedule,
                false,
                "Rate entered late",
                new Origin("rebills.csv", 2));
    }
}
