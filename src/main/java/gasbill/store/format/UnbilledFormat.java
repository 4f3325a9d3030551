package gasbill.store.format;

import static gasbill.store.format.ValueFormat.digits;
import static gasbill.store.format.ValueFormat.period;
import static gasbill.store.format.ValueFormat.text;
import static gasbill.store.format.ValueFormat.therms;

import gasbill.billing.unbilled.UnbilledGas;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Money;

/** Gas that was delivered and not yet billed at a month's end. */
public final class UnbilledFormat {

    private UnbilledFormat() {}

    static Stored.UnbilledGas write(UnbilledGas gas) {
        return Stored.UnbilledGas.newBuilder()
                .setSchedule(gas.schedule())
                .setStart(digits(gas.period().start()))
                .setEnd(digits(gas.period().end()))
                .setTherms(text(gas.therms()))
                .setUnit(gas.unit().stored())
                .setRevenue(gas.revenue().cents())
                .setBase(gas.base().cents())
                .setGasCost(gas.gasCost().cents())
                .build();
    }

    public static UnbilledGas read(Stored.UnbilledGas in) {
        return new UnbilledGas(
                in.getSchedule(),
                period(in.getStart(), in.getEnd()),
                therms(in.getTherms()),
                GasUnit.ofCode(in.getUnit()),
                new Money(in.getRevenue()),
                new Money(in.getBase()),
                new Money(in.getGasCost()));
    }
}
