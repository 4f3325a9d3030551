package gasbill.store;

import static gasbill.store.Sql.money;

import gasbill.billing.account.Address;
import gasbill.billing.account.MailingAddress;
import gasbill.billing.ledger.Aging;
import gasbill.billing.ledger.Balance;
import gasbill.billing.ledger.Receivable;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.result.Bill;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.billing.value.Therms;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What an account's row for a month repeats of its records, so that it can be listed and added up without decoding.
 *
 * @param address street and city
 * @param mailZip the key by which printed statements are sorted
 * @param ledgerBalance in the month's books, before the next month has added to them
 * @param aged the parts of it that are 31 to 60, 61 to 90 and over 90 days old, from which the views derive the rest
 */
public record AccountColumns(
        Bill.Status status,
        String name,
        String address,
        String state,
        String zip,
        String mailZip,
        String schedule,
        String cycle,
        LocalDate billDate,
        Therms salesTherms,
        Money previousBalance,
        Money payments,
        Money adjustments,
        Money newCharges,
        Money pastDue,
        Money deferred,
        Money ledgerBalance,
        List<Money> aged,
        boolean closed) {

    static final String NAMES =
            "status, name, address, state, zip, mail_zip, schedule, cycle, bill_date, sales_therms, previous_balance, payments, "
                    + "adjustments, new_charges, past_due, deferred, ledger_balance, days_31_60, days_61_90, over_90, closed";

    private static final Address NOBODY = new Address("", "", "", "", "");
    private static final List<Aging.Band> AGED =
            List.of(Aging.Band.DAYS_31_60, Aging.Band.DAYS_61_90, Aging.Band.OVER_90);

    public static AccountColumns of(AccountMonth month, TariffBook book) {
        Bill bill = month.bill();
        Address place = bill.input().address().orElse(NOBODY);
        Balance balance = month.balance();
        Receivable closing = month.ledger().closing();
        Optional<Aging> aging = month.books().aging();
        return new AccountColumns(
                bill.status(),
                place.name(),
                place.street().isEmpty() ? "" : place.street() + ", " + place.city(),
                place.state(),
                place.zip(),
                bill.input().mailTo().map(MailingAddress::sortKey).orElse(""),
                bill.rated().schedule(),
                bill.dates().cycle(),
                month.lastBill().dates().billDate(),
                (month.second() == null ? bill.rated() : month.ownMonth().rated()).salesTherms(book),
                balance.previous(),
                balance.paid(),
                balance.adjusted(),
                balance.newCharges(),
                closing.last().pastDue(),
                balance.deferred(),
                aging.map(Aging::balance).orElse(Money.ZERO),
                Lists.map(AGED, band -> aging.map(bands -> bands.in(band)).orElse(Money.ZERO)),
                aging.filter(Aging::closed).isPresent());
    }

    static AccountColumns read(ResultSet row) throws SQLException {
        return new AccountColumns(
                StatusColumn.read(row.getString("status")),
                row.getString("name"),
                row.getString("address"),
                row.getString("state"),
                row.getString("zip"),
                row.getString("mail_zip"),
                row.getString("schedule"),
                row.getString("cycle"),
                row.getObject("bill_date", LocalDate.class),
                new Therms(row.getBigDecimal("sales_therms")),
                money(row, "previous_balance"),
                money(row, "payments"),
                money(row, "adjustments"),
                money(row, "new_charges"),
                money(row, "past_due"),
                money(row, "deferred"),
                money(row, "ledger_balance"),
                List.of(money(row, "days_31_60"), money(row, "days_61_90"), money(row, "over_90")),
                row.getBoolean("closed"));
    }

    /** The balance that the month's statement shows. */
    public Money total() {
        return previousBalance.minus(payments).plus(adjustments).plus(newCharges);
    }

    /** Each value under its column's name. */
    public Map<String, Object> byName() {
        Map<String, Object> named = new LinkedHashMap<>();
        Iterator<Object> cells = values().iterator();
        Stream.of(NAMES.split(", ")).forEach(column -> named.put(column, cells.next()));
        return named;
    }

    /** As JDBC takes them, in the order of {@link #NAMES}. */
    List<Object> values() {
        return List.of(
                StatusColumn.of(status),
                name,
                address,
                state,
                zip,
                mailZip,
                schedule,
                cycle,
                billDate,
                salesTherms.value(),
                previousBalance.toDecimal(),
                payments.toDecimal(),
                adjustments.toDecimal(),
                newCharges.toDecimal(),
                pastDue.toDecimal(),
                deferred.toDecimal(),
                ledgerBalance.toDecimal(),
                aged.get(0).toDecimal(),
                aged.get(1).toDecimal(),
                aged.get(2).toDecimal(),
                closed);
    }
}
