package gasbill.store.format;

import static gasbill.store.format.ValueFormat.date;
import static gasbill.store.format.ValueFormat.dateOrNull;
import static gasbill.store.format.ValueFormat.decimalOrNull;
import static gasbill.store.format.ValueFormat.digits;
import static gasbill.store.format.ValueFormat.month;
import static gasbill.store.format.ValueFormat.parse;
import static gasbill.store.format.ValueFormat.text;
import static gasbill.store.format.ValueFormat.therms;
import static gasbill.store.format.ValueFormat.thermsOrNull;

import com.google.protobuf.ByteString;
import gasbill.billing.account.BilledRead;
import gasbill.billing.account.EstimateBasis;
import gasbill.billing.account.PresentRead;
import gasbill.billing.account.Usage;
import gasbill.billing.crossaccount.MeterUse;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Origin;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;

/** Usage rows, and what is remembered of them. */
public final class MeterFormat {
    private MeterFormat() {}

    /** Those that were written apart can be joined end to end. */
    public static ByteString write(MeterUse use) {
        return Stored.MeterUses.newBuilder()
                .addUses(Stored.MeterUse.newBuilder()
                        .setAccountId(use.accountId())
                        .setMonth(digits(use.month()))
                        .setUsage(write(use.row()))
                        .setSchedule(use.schedule())
                        .setServiceStart(digits(use.serviceStart()))
                        .setFile(use.row().origin().file())
                        .setLine(use.row().origin().line()))
                .build()
                .toByteString();
    }

    public static List<MeterUse> readUses(ByteString joined) {
        return Lists.map(
                parse(Stored.MeterUses.parser(), joined).getUsesList(),
                in -> new MeterUse(
                        in.getAccountId(),
                        month(in.getMonth()),
                        read(in.getUsage(), new Origin(in.getFile(), in.getLine())),
                        in.getSchedule(),
                        dateOrNull(in.getServiceStart())));
    }

    static Stored.BilledRead write(BilledRead read) {
        var out = Stored.BilledRead.newBuilder().setMonth(digits(read.month())).setUsage(write(read.row()));
        read.formerClosings()
                .forEach(former -> out.addFormerClosingsBuilder()
                        .setDay(digits(former.day()))
                        .setRead(text(former.read())));
        return out.build();
    }

    static BilledRead read(Stored.BilledRead in) {
        YearMonth month = month(in.getMonth());
        return new BilledRead(
                month,
                read(in.getUsage(), BilledRead.originIn(month)),
                Lists.map(
                        in.getFormerClosingsList(),
                        former -> new BilledRead.Closing(date(former.getDay()), new BigDecimal(former.getRead()))));
    }

    static Stored.Usage.Builder write(Usage usage) {
        var out = Stored.Usage.newBuilder()
                .setMeter(usage.meter())
                .setStart(digits(usage.start()))
                .setEnd(digits(usage.end()))
                .setEstimated(usage.estimated())
                .setOpens(usage.opens())
                .setTherms(text(usage.therms()));
        Optional.ofNullable(usage.reads()).map(MeterFormat::write).ifPresent(out::setReads);
        EstimateBasis basis = usage.basis();
        return basis == null
                ? out
                : out.setBasis(Stored.EstimateBasis.newBuilder()
                        .setMethod(basis.method().name())
                        .setArithmetic(basis.arithmetic()));
    }

    static Usage read(Stored.Usage in, Origin origin) {
        Stored.EstimateBasis basis = in.getBasis();
        return new Usage(
                in.getMeter(),
                date(in.getStart()),
                date(in.getEnd()),
                in.getEstimated(),
                therms(in.getTherms()),
                in.hasReads() ? read(in.getReads()) : null,
                in.hasBasis()
                        ? new EstimateBasis(EstimateBasis.Method.valueOf(basis.getMethod()), basis.getArithmetic())
                        : null,
                in.getOpens(),
                origin);
    }

    static Stored.PresentRead.Builder write(PresentRead row) {
        PresentRead.Dials dials = row.dials();
        var out = Stored.PresentRead.newBuilder()
                .setMeter(row.meter())
                .setStart(digits(row.start()))
                .setEnd(digits(row.end()))
                .setEstimated(row.estimated())
                .setTherms(text(row.therms()))
                .setPrior(text(dials.prior()))
                .setCurrent(text(dials.current()))
                .setMultiplier(text(dials.multiplier()))
                .setThermFactor(text(dials.thermFactor()));
        Optional.ofNullable(dials.count()).ifPresent(out::setDials);
        return out;
    }

    static PresentRead read(Stored.PresentRead in, Origin origin) {
        var dials = new PresentRead.Dials(
                decimalOrNull(in.getPrior()),
                decimalOrNull(in.getCurrent()),
                in.hasDials() ? in.getDials() : null,
                decimalOrNull(in.getMultiplier()),
                decimalOrNull(in.getThermFactor()));
        return new PresentRead(
                in.getMeter(),
                dateOrNull(in.getStart()),
                date(in.getEnd()),
                in.getEstimated(),
                thermsOrNull(in.getTherms()),
                dials,
                origin);
    }

    private static Stored.Reads write(Usage.Reads reads) {
        var out = Stored.Reads.newBuilder()
                .setPrior(text(reads.prior()))
                .setCurrent(text(reads.current()))
                .setMultiplier(text(reads.multiplier()))
                .setThermFactor(text(reads.thermFactor()));
        Optional.ofNullable(reads.dials()).ifPresent(out::setDials);
        return out.build();
    }

    private static Usage.Reads read(Stored.Reads in) {
        return new Usage.Reads(
                new BigDecimal(in.getPrior()),
                new BigDecimal(in.getCurrent()),
                in.hasDials() ? in.getDials() : null,
                new BigDecimal(in.getMultiplier()),
                new BigDecimal(in.getThermFactor()));
    }
}
