package gasbill.store.format;

import static gasbill.store.format.ValueFormat.date;
import static gasbill.store.format.ValueFormat.digits;
import static gasbill.store.format.ValueFormat.moneyIf;
import static gasbill.store.format.ValueFormat.month;
import static gasbill.store.format.ValueFormat.setIfPresent;
import static gasbill.store.format.ValueFormat.text;

import gasbill.billing.account.Adjustment;
import gasbill.billing.account.Payment;
import gasbill.billing.account.Program;
import gasbill.billing.account.Protection;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import java.math.BigDecimal;

/** The rows of {@code payments.csv}, {@code adjustments.csv} and {@code programs.csv}. */
final class LedgerRowFormat {

    private LedgerRowFormat() {}

    static Stored.Payment.Builder write(Payment payment) {
        return Stored.Payment.newBuilder()
                .setId(payment.id())
                .setDate(digits(payment.date()))
                .setAmount(payment.amount().cents())
                .setMethod(payment.method())
                .setReturnNotice(payment.returnNotice());
    }

    static Payment read(Stored.Payment in, Origin origin) {
        return new Payment(
                in.getId(),
                date(in.getDate()),
                new Money(in.getAmount()),
                in.getMethod(),
                in.getReturnNotice(),
                origin);
    }

    static Stored.Adjustment.Builder write(Adjustment adjustment) {
        return Stored.Adjustment.newBuilder()
                .setId(adjustment.id())
                .setDate(digits(adjustment.date()))
                .setKind(adjustment.kind().code())
                .setAmount(adjustment.amount().cents())
                .setOtherAccount(adjustment.otherAccount())
                .setIncoming(adjustment.incoming())
                .setReason(adjustment.reason());
    }

    static Adjustment read(Stored.Adjustment in, Origin origin) {
        return new Adjustment(
                in.getId(),
                date(in.getDate()),
                Adjustment.Kind.ofCode(in.getKind()),
                new Money(in.getAmount()),
                in.getOtherAccount(),
                in.getIncoming(),
                in.getReason(),
                origin);
    }

    static Stored.Program.Builder write(Program program) {
        var out = Stored.Program.newBuilder()
                .setKind(program.kind().code())
                .setStart(digits(program.start()))
                .setPercent(text(program.percent()))
                .setMonths(program.months())
                .setName(program.name());
        setIfPresent(program.amount(), out::setAmount);
        return program.end() == null ? out : out.setEnd(digits(program.end()));
    }

    static Program read(Stored.Program in, Origin origin) {
        return new Program(
                Program.Kind.ofCode(in.getKind()),
                month(in.getStart()),
                in.getEnd() == 0 ? null : month(in.getEnd()),
                moneyIf(in.hasAmount(), in.getAmount()),
                in.getPercent().isEmpty() ? null : new BigDecimal(in.getPercent()),
                in.getMonths(),
                in.getName(),
                origin);
    }

    static Stored.Protection.Builder write(Protection protection) {
        var out = Stored.Protection.newBuilder()
                .setKind(protection.kind().code())
                .setStart(digits(protection.start()))
                .setEnd(digits(protection.end()))
                .setReason(protection.reason());
        setIfPresent(protection.amount(), out::setAmount);
        return out;
    }

    static Protection read(Stored.Protection in, Origin origin) {
        return new Protection(
                Protection.Kind.ofCode(in.getKind()),
                date(in.getStart()),
                date(in.getEnd()),
                moneyIf(in.hasAmount(), in.getAmount()),
                in.getReason(),
                origin);
    }
}
