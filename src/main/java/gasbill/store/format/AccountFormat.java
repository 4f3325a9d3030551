package gasbill.store.format;

import static gasbill.store.format.ValueFormat.date;
import static gasbill.store.format.ValueFormat.dateOrNull;
import static gasbill.store.format.ValueFormat.digits;
import static gasbill.store.format.ValueFormat.moneyIf;
import static gasbill.store.format.ValueFormat.setIfPresent;
import static gasbill.store.format.ValueFormat.text;
import static gasbill.store.format.ValueFormat.therms;
import static gasbill.store.format.ValueFormat.thermsOrNull;

import gasbill.billing.account.Account;
import gasbill.billing.account.Address;
import gasbill.billing.account.MailingAddress;
import gasbill.billing.account.Opening;
import gasbill.billing.account.Pool;
import gasbill.billing.account.Sector;
import gasbill.billing.account.TaxExemption;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Therms;
import java.util.List;
import java.util.Objects;

/** The rows of {@code accounts.csv} and {@code pools.csv}. */
final class AccountFormat {

    private AccountFormat() {}

    static Stored.Account.Builder write(Account account) {
        Account.Contract contract = account.contract();
        var out = Stored.Account.newBuilder()
                .setAddress(write(account.address()))
                .setSchedule(account.schedule())
                .setServiceStart(digits(account.serviceStart()))
                .setServiceEnd(digits(account.serviceEnd()))
                .setTaxExempt(account.exemption().fromAll())
                .addAllExemptFrom(account.exemption().codes())
                .setThermZone(account.reading().thermZone())
                .setFormerStatements(account.formerStatements())
                .setOpening(write(account.opening()))
                .setCycle(account.reading().cycle())
                .setWeatherStation(account.reading().weatherStation())
                .setEmail(account.email())
                .addAllTaxAreas(account.taxAreas())
                .setSector(account.sector() == null ? "" : account.sector().code())
                .setPoolId(Objects.toString(contract.poolId(), ""));
        setIfPresent(contract.minimum(), out::setContractMinimum);
        setIfPresent(contract.reservation(), out::setReservation);
        if (!account.mailing().equals(MailingAddress.NONE)) {
            out.setMailing(write(account.mailing()));
        }
        Account.SalesGas salesGas = contract.salesGas();
        return salesGas == null
                ? out
                : out.setSalesDailyTherms(text(salesGas.dailyTherms())).setSalesSchedule(salesGas.schedule());
    }

    static Account read(Stored.Account in, Origin origin) {
        Therms salesGas = thermsOrNull(in.getSalesDailyTherms());
        var contract = new Account.Contract(
                moneyIf(in.hasContractMinimum(), in.getContractMinimum()),
                in.getPoolId().isEmpty() ? null : in.getPoolId(),
                salesGas == null ? null : new Account.SalesGas(salesGas, in.getSalesSchedule()),
                moneyIf(in.hasReservation(), in.getReservation()));
        return new Account(
                read(in.getAddress()),
                in.getSchedule(),
                date(in.getServiceStart()),
                dateOrNull(in.getServiceEnd()),
                new TaxExemption(in.getTaxExempt(), List.copyOf(in.getExemptFromList())),
                contract,
                read(in.getOpening()),
                new Account.Reading(in.getCycle(), in.getWeatherStation(), in.getThermZone()),
                read(in.getMailing()),
                in.getEmail(),
                List.copyOf(in.getTaxAreasList()),
                in.getSector().isEmpty() ? null : Sector.ofCode(in.getSector()).orElseThrow(),
                in.getFormerStatements(),
                origin);
    }

    static Stored.Pool.Builder write(Pool pool) {
        return Stored.Pool.newBuilder().setAddress(write(pool.address())).setOpening(write(pool.opening()));
    }

    static Pool read(Stored.Pool in, Origin origin) {
        return new Pool(read(in.getAddress()), read(in.getOpening()), origin);
    }

    private static Stored.Address.Builder write(Address address) {
        return Stored.Address.newBuilder()
                .setName(address.name())
                .setStreet(address.street())
                .setCity(address.city())
                .setState(address.state())
                .setZip(address.zip());
    }

    private static Address read(Stored.Address in) {
        return new Address(in.getName(), in.getStreet(), in.getCity(), in.getState(), in.getZip());
    }

    private static Stored.MailingAddress.Builder write(MailingAddress mailing) {
        return Stored.MailingAddress.newBuilder()
                .setName(mailing.name())
                .setStreet(mailing.street())
                .setCity(mailing.city())
                .setState(mailing.state())
                .setZip(mailing.zip())
                .setCountry(mailing.country());
    }

    private static MailingAddress read(Stored.MailingAddress in) {
        return new MailingAddress(
                in.getName(), in.getStreet(), in.getCity(), in.getState(), in.getZip(), in.getCountry());
    }

    private static Stored.Opening.Builder write(Opening opening) {
        Opening.Parts parts = opening.parts();
        return Stored.Opening.newBuilder()
                .setDeferred(parts.deferred().cents())
                .setDueDate(digits(parts.dueDate()))
                .setDays3160(parts.days31To60().cents())
                .setDays6190(parts.days61To90().cents())
                .setOver90(parts.over90().cents())
                .setDeposit(opening.deposit().amount().cents())
                .setDepositSince(digits(opening.deposit().since()))
                .setBalance(opening.balance().cents())
                .setImbalance(text(opening.imbalance()))
                .setImbalanceDeadline(digits(opening.imbalanceDeadline()));
    }

    private static Opening read(Stored.Opening in) {
        return new Opening(
                new Money(in.getBalance()),
                new Opening.Parts(
                        new Money(in.getDeferred()),
                        dateOrNull(in.getDueDate()),
                        new Money(in.getDays3160()),
                        new Money(in.getDays6190()),
                        new Money(in.getOver90())),
                new Opening.HeldDeposit(new Money(in.getDeposit()), dateOrNull(in.getDepositSince())),
                therms(in.getImbalance()),
                dateOrNull(in.getImbalanceDeadline()));
    }
}
