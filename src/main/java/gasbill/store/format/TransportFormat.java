package gasbill.store.format;

import static gasbill.store.format.ValueFormat.date;
import static gasbill.store.format.ValueFormat.dateOrNull;
import static gasbill.store.format.ValueFormat.digits;
import static gasbill.store.format.ValueFormat.month;
import static gasbill.store.format.ValueFormat.text;
import static gasbill.store.format.ValueFormat.therms;
import static gasbill.store.format.ValueFormat.thermsOrNull;

import gasbill.billing.transport.Balancing;
import gasbill.billing.transport.GasPosition;
import gasbill.billing.transport.PoolGas;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;

/** Gas days, imbalances and pools' sums. */
public final class TransportFormat {

    private TransportFormat() {}

    static Stored.Balancing write(Balancing balancing) {
        var out = Stored.Balancing.newBuilder()
                .addAllDays(Lists.map(balancing.days(), TransportFormat::write))
                .setPoolId(Objects.toString(balancing.poolId(), ""));
        Optional.ofNullable(balancing.imbalance()).map(TransportFormat::write).ifPresent(out::setImbalance);
        return out.build();
    }

    static Balancing read(Stored.Balancing in) {
        return new Balancing(
                Lists.map(in.getDaysList(), TransportFormat::read),
                in.getPoolId().isEmpty() ? null : in.getPoolId(),
                in.hasImbalance() ? read(in.getImbalance()) : null);
    }

    static Stored.PoolGas write(PoolGas gas) {
        return Stored.PoolGas.newBuilder()
                .setMonth(digits(gas.month()))
                .setSchedule(gas.schedule())
                .addAllDays(Lists.map(gas.days(), TransportFormat::write))
                .addAllHeldMembers(gas.heldMembers())
                .build();
    }

    public static PoolGas read(Stored.PoolGas in) {
        return new PoolGas(
                month(in.getMonth()),
                in.getSchedule(),
                Lists.map(in.getDaysList(), TransportFormat::read),
                in.getHeldMembersList());
    }

    static Stored.GasPosition write(GasPosition position) {
        var out = Stored.GasPosition.newBuilder()
                .setImbalance(text(position.imbalance()))
                .setDeadline(digits(position.deadline()));
        for (GasPosition.Underrun gas : position.toRemove()) {
            out.addToRemoveBuilder().setDay(digits(gas.day())).setTherms(text(gas.therms()));
        }
        return out.build();
    }

    static GasPosition read(Stored.GasPosition in) {
        return new GasPosition(
                therms(in.getImbalance()),
                dateOrNull(in.getDeadline()),
                Lists.map(
                        in.getToRemoveList(),
                        gas -> new GasPosition.Underrun(date(gas.getDay()), therms(gas.getTherms()))));
    }

    private static Stored.BalancedDay write(Balancing.Day day) {
        return Stored.BalancedDay.newBuilder()
                .setDay(digits(day.day()))
                .setScheduled(text(day.scheduled()))
                .setUsed(text(day.used()))
                .setRemoved(text(day.removed()))
                .setOrder(day.order())
                .setPenalty(day.penalty().cents())
                .build();
    }

    private static Balancing.Day read(Stored.BalancedDay in) {
        return new Balancing.Day(
                date(in.getDay()),
                thermsOrNull(in.getScheduled()),
                therms(in.getUsed()),
                therms(in.getRemoved()),
                in.getOrder(),
                new Money(in.getPenalty()));
    }

    private static Stored.Imbalance write(Balancing.Imbalance imbalance) {
        return Stored.Imbalance.newBuilder()
                .setBroughtForward(text(imbalance.broughtForward()))
                .setNominated(text(imbalance.nominated()))
                .setCumulative(text(imbalance.cumulative()))
                .setTolerancePercent(text(imbalance.tolerancePercent()))
                .setDeadline(digits(imbalance.deadline()))
                .setRate(text(imbalance.rate()))
                .setSource(imbalance.source())
                .build();
    }

    private static Balancing.Imbalance read(Stored.Imbalance in) {
        return new Balancing.Imbalance(
                therms(in.getBroughtForward()),
                therms(in.getNominated()),
                therms(in.getCumulative()),
                new BigDecimal(in.getTolerancePercent()),
                dateOrNull(in.getDeadline()),
                new BigDecimal(in.getRate()),
                in.getSource());
    }
}
