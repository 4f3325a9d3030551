package gasbill.simulation;

import gasbill.simulation.Entry.Kind;
import gasbill.simulation.Row.Form;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Puts payments in the day's file, and lends them to the events that disturb them. */
final class Bank {
    private final Office office;

    /** A payment is left alone once it is repeated or returned, since a change would reuse its id and hold it. */
    private final Set<String> disturbed = new HashSet<>();

    Bank(Office office) {
        this.office = office;
    }

    static String fileOf(LocalDate day) {
        return "payments-" + day + ".csv";
    }

    /** Its id is a number, so that it can be given leading zeros. */
    Entry payment(LocalDate date, long amount) {
        return new Entry(office.nextId(""), Kind.PAYMENT, date, -amount);
    }

    void send(AccountModel account, Entry payment) {
        send(account, payment, office.chance(20) ? Form.SETTLED : Form.PLAIN);
    }

    void send(AccountModel account, Entry payment, Form form) {
        account.customer.rows.add(new Row(payment, office.month(), fileOf(office.today()), form));
    }

    /** The row goes in the file of a day that has passed, whose month may have closed. */
    void sendLate(AccountModel account, Entry payment, LocalDate day) {
        account.customer.rows.add(new Row(payment, YearMonth.from(day), fileOf(day), Form.PLAIN));
    }

    void planPayment(AccountModel account, LocalDate date, long amount) {
        office.plan(date, () -> send(account, payment(date, amount)));
    }

    /** Lets a mishap befall one of the payments that an account offers. */
    void disturb(String event, Function<AccountModel, List<Entry>> payments, BiConsumer<AccountModel, Entry> mishap) {
        office.happen(event, account -> !payments.apply(account).isEmpty(), account -> {
            Entry payment = office.anyOf(payments.apply(account));
            leaveAlone(payment);
            mishap.accept(account, payment);
        });
    }

    /** The undisturbed payments that the open month posts. */
    List<Entry> openPayments(AccountModel account) {
        return account.rowsToPost().map(Row::entry).filter(this::isUndisturbed).toList();
    }

    /** The undisturbed payments that closed months posted, in the folders that are still read. */
    List<Entry> closedPayments(AccountModel account) {
        return account.customer.rows.stream()
                .map(Row::entry)
                .filter(entry -> isUndisturbed(entry) && account.wasPostedByClosedMonth(entry))
                .toList();
    }

    boolean isUndisturbed(Entry entry) {
        return entry.isPayment() && !disturbed.contains(entry.id());
    }

    void leaveAlone(Entry payment) {
        disturbed.add(payment.id());
    }

    void release(Entry payment) {
        disturbed.remove(payment.id());
    }
}
