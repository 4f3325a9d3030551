package gasbill.simulation;

import gasbill.simulation.Entry.Kind;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Payments, adjustments and other charges, and what goes wrong with their rows. */
final class MoneyEvents {
    private final Office office;

    /** A payment is left alone once it is repeated or returned, since a change would reuse its id and hold it. */
    private final Set<String> disturbed = new HashSet<>();

    MoneyEvents(Office office) {
        this.office = office;
    }

    List<Runnable> events() {
        return List.of(
                this::payOutOfTurn,
                this::repeatPayment,
                this::editPayment,
                this::movePayment,
                this::returnPayment,
                this::adjust,
                this::withdrawAdjustment,
                this::withdrawShownEntry,
                this::transfer,
                this::charge);
    }

    /** Most customers pay about a month's gas at some time in the month, so some fall behind and some get ahead. */
    void planMonth() {
        for (AccountModel account : office.accounts) {
            if (!account.customer.autopay.covers(office.month()) && office.chance(85)) {
                long amount = Math.max(account.ledgerBalance(), 1_000) * office.anyOf(List.of(1, 2, 2, 2, 3)) / 2;
                planPayment(account, office.month().atDay(office.between(1, 28)), amount);
            }
        }
    }

    void planPayment(AccountModel account, LocalDate date, long amount) {
        office.plan(date, () -> pay(account, date, amount));
    }

    private void pay(AccountModel account, LocalDate date, long amount) {
        account.customer.entries.add(new Entry(office.nextId("P"), Kind.PAYMENT, date, -amount));
    }

    private void payOutOfTurn() {
        int days = office.between(-20, 12);
        office.happen(
                days > 0 ? "payment early" : "payment late",
                account -> true,
                account -> pay(account, office.today().plusDays(days), office.between(500, 9_000)));
    }

    /** The copy may come in the next month's folder. */
    private void repeatPayment() {
        disturb(
                "payment twice",
                (account, payment) -> office.plan(
                        office.today().plusDays(office.between(0, 20)), () -> account.customer.entries.add(payment)));
    }

    private void editPayment() {
        disturb("payment edited", (account, payment) -> {
            disturbed.remove(payment.id());
            account.customer.entries.remove(payment);
            account.customer.entries.add(
                    office.chance(50)
                            ? payment.with(payment.date(), payment.amount() - office.between(1, 900))
                            : payment.with(payment.date().plusDays(office.between(1, 9)), payment.amount()));
        });
    }

    private void movePayment() {
        disturb(
                "payment moved to another account",
                (account, payment) -> office.pick(other -> other != account).ifPresent(other -> {
                    account.customer.entries.remove(payment);
                    other.customer.entries.add(payment);
                    disturbed.remove(payment.id());
                }));
    }

    /** The bank gives a return either the payment's id or one of its own. */
    private void returnPayment() {
        disturb("payment returned", (account, payment) -> {
            LocalDate date = payment.date().plusDays(office.between(1, 20));
            String id = office.chance(50) ? payment.id() : office.nextId("R");
            disturbed.add(id);
            office.plan(date, () -> account.customer.entries.add(new Entry(id, Kind.PAYMENT, date, -payment.amount())));
        });
    }

    private void disturb(String event, BiConsumer<AccountModel, Entry> mishap) {
        office.happen(event, account -> undisturbedPayments(account).findAny().isPresent(), account -> {
            Entry payment = office.anyOf(undisturbedPayments(account).toList());
            disturbed.add(payment.id());
            mishap.accept(account, payment);
        });
    }

    private Stream<Entry> undisturbedPayments(AccountModel account) {
        return account.customer.entries.stream().filter(entry -> entry.isPayment() && !disturbed.contains(entry.id()));
    }

    private void adjust() {
        Kind kind = office.anyOf(List.of(Kind.WRITE_OFF, Kind.WAIVER, Kind.REFUND));
        long amount = office.between(100, 4_000) * (kind == Kind.REFUND ? 1L : -1L);
        office.happen(
                kind.code,
                account -> true,
                account -> account.customer.entries.add(new Entry(office.nextId("J"), kind, nearToday(), amount)));
    }

    private void withdrawAdjustment() {
        office.happen(
                "adjustment withdrawn",
                account -> account.customer.entries.stream().anyMatch(MoneyEvents::isOneSided),
                account -> account.customer.entries.removeIf(MoneyEvents::isOneSided));
    }

    /** The other events seldom take back a row that an issued statement showed, so this one looks for it. */
    private void withdrawShownEntry() {
        office.happen(
                "entry withdrawn after issue",
                account -> firstShownRow(account).isPresent(),
                account ->
                        account.customer.entries.remove(firstShownRow(account).orElseThrow()));
    }

    private Optional<Entry> firstShownRow(AccountModel account) {
        return account.statement().filter(statement -> account.isIssued()).stream()
                .flatMap(statement -> statement.entries().stream())
                .filter(account.customer.entries::contains)
                .filter(entry -> entry.otherAccount().isEmpty() && !disturbed.contains(entry.id()))
                .findFirst();
    }

    private static boolean isOneSided(Entry entry) {
        return !entry.isPayment() && entry.otherAccount().isEmpty();
    }

    /** It moves a debt, or with a negative amount a credit. */
    private void transfer() {
        office.happen(
                "transfer",
                from -> true,
                from -> office.pick(to -> to != from).ifPresent(to -> {
                    String id = office.nextId("T");
                    LocalDate date = nearToday();
                    long amount = office.between(100, 6_000) * (office.chance(25) ? -1L : 1L);
                    from.customer.entries.add(new Entry(id, Kind.TRANSFER_OUT, date, -amount, to.customer.id));
                    to.customer.entries.add(new Entry(id, Kind.TRANSFER_IN, date, amount, from.customer.id));
                }));
    }

    private void charge() {
        office.happen(
                "other charge",
                account -> true,
                account -> account.customer.charges.add((long) office.between(500, 4_500)));
    }

    private LocalDate nearToday() {
        return office.today().plusDays(office.between(-6, 3));
    }
}
