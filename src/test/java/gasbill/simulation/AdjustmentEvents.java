package gasbill.simulation;

import gasbill.simulation.Entry.Kind;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;

/** What the office's clerks enter and take back: adjustments and other charges. */
record AdjustmentEvents(Office office, Bank bank) {
    List<Runnable> events() {
        return List.of(
                this::adjust,
                this::writeOffClosedAccount,
                this::withdrawAdjustment,
                this::withdrawShownEntry,
                this::transfer,
                this::charge);
    }

    /** Some waivers are small, so that they leave a part of a late charge standing. */
    private void adjust() {
        Kind kind = office.anyOf(List.of(Kind.WRITE_OFF, Kind.WAIVER, Kind.REFUND));
        int most = kind == Kind.WAIVER && office.chance(60) ? 150 : 4_000;
        long amount = office.between(10, most) * (kind == Kind.REFUND ? 1L : -1L);
        YearMonth folder = anyFolder();
        office.happen(
                folder.equals(office.month()) ? kind.code : "adjustment added to a closed month",
                account -> true,
                account -> enter(account, new Entry(office.nextId("J"), kind, nearToday(), amount), folder));
    }

    /** The whole debt is written off, and the customer later pays some or all of it. */
    private void writeOffClosedAccount() {
        office.happen(
                "closed account written off",
                account -> account.customer.hasLeftBy(office.today())
                        && account.ledgerBalance() > 0
                        && account.writtenOff() == 0,
                account -> {
                    long debt = account.ledgerBalance();
                    enter(
                            account,
                            new Entry(office.nextId("J"), Kind.WRITE_OFF, office.today(), -debt),
                            office.month());
                    bank.planPayment(
                            account,
                            office.today().plusDays(office.between(1, 30)),
                            debt * office.between(1, 3) / 2 + 1);
                });
    }

    private void withdrawAdjustment() {
        office.happen(
                "adjustment withdrawn",
                account -> firstOneSided(account).isPresent(),
                account -> account.customer.remove(firstOneSided(account).orElseThrow()));
    }

    private static Optional<Entry> firstOneSided(AccountModel account) {
        return account.rowsToPost()
                .map(Row::entry)
                .filter(entry -> !entry.isPayment() && !entry.isTransfer())
                .findFirst();
    }

    /** The other events seldom take back a row that an issued statement showed, so this one looks for it. */
    private void withdrawShownEntry() {
        office.happen(
                "entry withdrawn after issue",
                account -> firstShownRow(account).isPresent(),
                account -> account.customer.remove(firstShownRow(account).orElseThrow()));
    }

    private Optional<Entry> firstShownRow(AccountModel account) {
        return account.statements().stream()
                .limit(account.mail.standingIn(office.month()))
                .flatMap(statement -> account.rowsToPost().map(Row::entry).filter(statement.entries()::contains))
                .filter(entry -> entry.isPayment() ? bank.isUndisturbed(entry) : !entry.isTransfer())
                .findFirst();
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
                    YearMonth folder = anyFolder();
                    enter(from, new Entry(id, Kind.TRANSFER_OUT, date, -amount, to.customer.id), folder);
                    enter(to, new Entry(id, Kind.TRANSFER_IN, date, amount, from.customer.id), folder);
                }));
    }

    private void charge() {
        office.happen(
                "other charge",
                account -> true,
                account -> account.customer.charges.add((long) office.between(500, 4_500)));
    }

    private static void enter(AccountModel account, Entry entry, YearMonth folder) {
        String name = entry.isTransfer() ? "adjustments-transfers.csv" : "adjustments.csv";
        account.customer.rows.add(new Row(entry, folder, name, Row.Form.PLAIN));
    }

    /** A clerk sometimes opens last month's file. */
    private YearMonth anyFolder() {
        return office.month().minusMonths(office.month().isAfter(Office.FIRST_MONTH) && office.chance(20) ? 1 : 0);
    }

    private LocalDate nearToday() {
        return office.today().plusDays(office.between(-6, 3));
    }
}
