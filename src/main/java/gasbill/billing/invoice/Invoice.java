package gasbill.billing.invoice;

import gasbill.billing.account.PastBill;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Money;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One invoice of one account or pool.
 *
 * @param subject what was billed; for a credit or rebill, the kind of the invoice that it restates
 * @param forMonth the month whose service it bills, which for a credit or rebill is an earlier one
 * @param schedule empty on a pool's invoice
 * @param period null on an invoice of other charges alone, and on a late charge
 * @param estimated whether any of its gas was estimated, by us or by the meter system
 * @param skipped the months before its own whose reads were skipped, and that it stands for too
 * @param factor what the period scaled the monthly figures by; one unless prorated
 * @param includedTaxes about how much of its rates is tax, which is disclosed and never charged
 */
public record Invoice(
        String id,
        Kind kind,
        Kind subject,
        YearMonth forMonth,
        String schedule,
        @Nullable BillingPeriod period,
        Therms therms,
        boolean estimated,
        Fraction factor,
        List<Line> lines,
        List<YearMonth> skipped,
        GasUnit unit,
        List<Line> includedTaxes) {

    private static final String SECOND = "2";

    public enum Kind {
        SERVICE("SV"),
        SALES_GAS("SG"),
        POOL("PL"),
        SWITCHING("SW"),
        OTHER("OT"),
        LATE("LC"),
        CREDIT("CR"),
        REBILL("RB");

        private final String suffix;
        private final String code = name().toLowerCase(Locale.ROOT);

        Kind(String suffix) {
            this.suffix = suffix;
        }

        public static Kind ofCode(String code) {
            return valueOf(code.toUpperCase(Locale.ROOT));
        }

        /** As files and the database spell it. */
        public String code() {
            return code;
        }
    }

    public Invoice {
        lines = List.copyOf(lines);
        skipped = List.copyOf(skipped);
        includedTaxes = List.copyOf(includedTaxes);
    }

    /** An invoice in therms that stands for its own month alone. */
    public Invoice(
            String id,
            Kind kind,
            Kind subject,
            YearMonth forMonth,
            String schedule,
            @Nullable BillingPeriod period,
            Therms therms,
            boolean estimated,
            Fraction factor,
            List<Line> lines) {
        this(
                id,
                kind,
                subject,
                forMonth,
                schedule,
                period,
                therms,
                estimated,
                factor,
                lines,
                List.of(),
                GasUnit.THERM,
                List.of());
    }

    public static Invoice of(
            YearMonth month,
            String account,
            Kind kind,
            String schedule,
            @Nullable BillingPeriod period,
            Therms therms,
            Fraction factor,
            List<Line> lines) {
        return new Invoice(id(month, account, kind), kind, kind, month, schedule, period, therms, false, factor, lines);
    }

    /** For a month with other charges and no usage. */
    public static Invoice ofOtherCharges(YearMonth month, String account, String schedule, List<Line> lines) {
        return of(month, account, Kind.OTHER, schedule, null, Therms.ZERO, Fraction.ONE, lines);
    }

    public static Invoice ofLateCharge(YearMonth month, String account, String schedule, Line line) {
        return of(month, account, Kind.LATE, schedule, null, Therms.ZERO, Fraction.ONE, List.of(line));
    }

    /** A bill has one invoice of a kind, so the id depends on nothing else until {@link #onSecondBill} marks it. */
    public static String id(YearMonth month, String account, Kind kind) {
        return month + "-" + account + "-" + kind.suffix;
    }

    /** With what the account's bill for the month says of the reads behind it. */
    public Invoice on(PastBill bill) {
        return new Invoice(
                id,
                kind,
                subject,
                forMonth,
                schedule,
                period,
                therms,
                bill.estimated(),
                factor,
                lines,
                bill.skipped(),
                unit,
                includedTaxes);
    }

    /** The mark follows the invoice's own kind, since the id of a credit or rebill ends as that of what it restates. */
    public Invoice onSecondBill() {
        int at = restates() ? id.lastIndexOf("-" + forMonth + "-") : id.length();
        return new Invoice(
                id.substring(0, at) + SECOND + id.substring(at),
                kind,
                subject,
                forMonth,
                schedule,
                period,
                therms,
                estimated,
                factor,
                lines,
                skipped,
                unit,
                includedTaxes);
    }

    /** Whether it is a credit or a rebill. */
    public boolean restates() {
        return kind == Kind.CREDIT || kind == Kind.REBILL;
    }

    /** Whether what it bills, or restates, belongs to the second bill of {@link #forMonth}. */
    public boolean isOfSecondBill() {
        return id.endsWith(SECOND);
    }

    public Invoice in(GasUnit other) {
        return new Invoice(
                id,
                kind,
                subject,
                forMonth,
                schedule,
                period,
                therms,
                estimated,
                factor,
                lines,
                skipped,
                other,
                includedTaxes);
    }

    public Invoice taxed(List<Line> charged, List<Line> included) {
        return new Invoice(
                id, kind, subject, forMonth, schedule, period, therms, estimated, factor, charged, skipped, unit,
                included);
    }

    public Money total() {
        return Money.sum(lines, Line::amount);
    }

    public Money totalOf(Predicate<Line> wanted) {
        return Money.sum(lines, line -> wanted.test(line) ? line.amount() : Money.ZERO);
    }

    /** Whether it bills therms on a schedule, as against a pool's penalties, a switch or a fee. */
    public boolean billsGas() {
        return subject == Kind.SERVICE || subject == Kind.SALES_GAS;
    }

    /** Its therms if it bills gas, and otherwise none. */
    public Therms gasBilled() {
        return billsGas() ? therms : Therms.ZERO;
    }

    public boolean isProrated() {
        return !factor.equals(Fraction.ONE);
    }

    /** How many meters a customer charge is for, since its quantity is the months or days of them all. Other lines give 1. */
    public int metersOf(Line line) {
        if (line.kind() != ChargeKind.CUSTOMER_CHARGE || period == null) {
            return 1;
        }
        Fraction ofAll = line.quantity();
        Fraction ofOne = factor;
        if (line.unit() == Line.Unit.DAY) {
            // Each rate has a line with its own days, so only all the lines together span the period.
            ofAll = lines.stream()
                    .filter(other -> other.kind() == line.kind() && other.unit() == line.unit())
                    .map(Line::quantity)
                    .reduce(Fraction.ZERO, Fraction::plus);
            ofOne = Fraction.ratio(period.days(), 1);
        }
        if (!ofOne.isPositive()) {
            return 1;
        }
        BigDecimal meters = ofAll.dividedBy(ofOne).shown(6).abs();
        return meters.scale() > 0 ? 1 : Math.max(1, meters.intValue());
    }

    /** Whether the two bill the same gas for the same money, whatever their wording. */
    public boolean chargesTheSameAs(Invoice other) {
        return subject == other.subject
                && schedule.equals(other.schedule)
                && Objects.equals(period, other.period)
                && therms.equals(other.therms)
                && lines.size() == other.lines.size()
                && IntStream.range(0, lines.size())
                        .allMatch(n -> lines.get(n)
                                        .amount()
                                        .equals(other.lines.get(n).amount())
                                && lines.get(n).code().equals(other.lines.get(n).code()));
    }

    /** Takes this invoice back in a later month. */
    public Invoice creditedIn(YearMonth month, String account) {
        List<Line> reversed = lines.stream().map(Line::negate).toList();
        return restated(month, account, Kind.CREDIT, therms.negate(), reversed);
    }

    /** Issues this invoice in a later month. */
    public Invoice rebilledIn(YearMonth month, String account) {
        return restated(month, account, Kind.REBILL, therms, lines);
    }

    private Invoice restated(YearMonth month, String account, Kind as, Therms quantity, List<Line> charges) {
        String restatedId =
                id(month, account, as) + "-" + forMonth + "-" + subject.suffix + (isOfSecondBill() ? SECOND : "");
        return new Invoice(
                restatedId,
                as,
                subject,
                forMonth,
                schedule,
                period,
                quantity,
                estimated,
                factor,
                charges,
                skipped,
                unit,
                List.of());
    }
}
