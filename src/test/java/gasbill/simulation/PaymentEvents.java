package gasbill.simulation;

import gasbill.simulation.Entry.Kind;
import gasbill.simulation.Row.Form;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;

/** Payments, and what goes wrong with their rows. */
record PaymentEvents(Office office, Bank bank) {
    List<Runnable> events() {
        return List.of(
                this::payOutOfTurn,
                this::payByPhone,
                this::payWithStatus,
                this::repeatPayment,
                this::payAlike,
                this::overlapFiles,
                this::editPayment,
                this::movePayment,
                this::returnPayment,
                this::addLateRow,
                this::changeClosedRow,
                this::findPaymentInTime,
                this::withdrawBackdated);
    }

    /** Most customers pay about a month's gas at some time in the month, so some fall behind and some get ahead. */
    void planMonth() {
        for (AccountModel account : office.accounts) {
            if (!account.customer.autopay.covers(office.month()) && office.chance(85)) {
                long amount = Math.max(account.ledgerBalance(), 1_000) * office.anyOf(List.of(1, 2, 2, 2, 3)) / 2;
                bank.planPayment(account, office.month().atDay(office.between(1, 28)), amount);
            }
        }
    }

    private void payOutOfTurn() {
        boolean mistyped = office.chance(8);
        int days = mistyped ? office.between(55, 110) : office.between(-20, 12);
        office.happen(
                mistyped ? "payment dated months ahead" : days > 0 ? "payment early" : "payment late",
                account -> true,
                account -> {
                    Entry payment = bank.payment(office.today().plusDays(days), office.between(500, 9_000));
                    bank.send(account, payment);
                    if (mistyped) {
                        bank.leaveAlone(payment);
                    }
                });
    }

    /** The customer pays some or all of a statement that autopay is to pay. */
    private void payByPhone() {
        if (office.chance(40)) {
            office.happen(
                    "payment by phone before the draw",
                    account -> account.statement().filter(Statement::isDrawn).isPresent(),
                    account -> {
                        long due = account.statement().orElseThrow().amountDue();
                        bank.send(account, bank.payment(office.today(), office.chance(30) ? due : due / 3 + 1));
                    });
        }
    }

    private void payWithStatus() {
        Form form = office.anyOf(List.of(Form.DECLINED, Form.IDLE_NOTICE, Form.PENDING, Form.PENDING));
        office.happen("payment with status " + form.status, account -> true, account -> {
            Entry payment = bank.payment(office.today(), office.between(500, 9_000));
            bank.send(account, payment, form);
            bank.leaveAlone(payment);
            if (form == Form.PENDING) {
                office.plan(office.today().plusDays(office.between(1, 12)), () -> settle(account, payment));
            }
        });
    }

    /** The processor sends a new row, or its old file again with the new status. */
    private void settle(AccountModel account, Entry payment) {
        office.note("pending payment settled", account.customer.id);
        if (office.chance(50)) {
            bank.send(account, payment, Form.SETTLED);
        } else {
            account.customer.edit(payment, row -> row.as(Form.SETTLED));
        }
    }

    /** The copy may come in the next month's folder. */
    private void repeatPayment() {
        boolean padded = office.chance(40);
        bank.disturb(
                padded ? "payment twice, with leading zeros" : "payment twice",
                bank::openPayments,
                (account, payment) -> office.plan(
                        office.today().plusDays(office.between(0, 20)),
                        () -> bank.send(account, payment, padded ? Form.PADDED : Form.PLAIN)));
    }

    private void payAlike() {
        bank.disturb("look-alike", bank::openPayments, (account, payment) -> {
            Entry twin = bank.payment(payment.date(), -payment.amount());
            bank.send(account, twin);
            bank.leaveAlone(twin);
        });
    }

    /** Today's file gives all of an earlier day's again, which may be one of last month's. */
    private void overlapFiles() {
        if (office.chance(70)) {
            return;
        }
        String earlier = Bank.fileOf(office.today().minusDays(office.between(1, 5)));
        for (AccountModel account : office.accounts) {
            for (Row row : List.copyOf(account.customer.rows)) {
                if (row.name().equals(earlier) && row.form() != Form.ALTERED) {
                    boolean sameMonth = row.folder().equals(office.month());
                    office.note(sameMonth ? "row in two files" : "row in two months", account.customer.id);
                    bank.send(account, row.entry(), row.form());
                    if (!sameMonth) {
                        bank.leaveAlone(row.entry());
                    }
                }
            }
        }
    }

    private void editPayment() {
        bank.disturb("payment edited", bank::openPayments, (account, payment) -> {
            Entry edited = office.chance(50)
                    ? payment.with(payment.date(), payment.amount() - office.between(1, 900))
                    : payment.with(payment.date().plusDays(office.between(1, 9)), payment.amount());
            account.customer.edit(payment, row -> row.with(edited));
            bank.release(payment);
        });
    }

    private void movePayment() {
        bank.disturb(
                "payment moved to another account",
                bank::openPayments,
                (account, payment) -> office.pick(other -> other != account).ifPresent(other -> {
                    other.customer.rows.addAll(account.customer.remove(payment));
                    bank.release(payment);
                }));
    }

    /** The bank sends a negative row, under the payment's id or one of its own, or the payment with a new status. */
    private void returnPayment() {
        boolean byStatus = office.chance(40);
        bank.disturb(
                byStatus ? "payment returned by status" : "payment returned",
                bank::openPayments,
                (account, payment) -> {
                    LocalDate date = payment.date().plusDays(office.between(1, 20));
                    String id = byStatus || office.chance(50) ? payment.id() : office.nextId("R");
                    Entry back = new Entry(id, Kind.PAYMENT, date, -payment.amount());
                    bank.leaveAlone(back);
                    office.plan(date, () -> bank.send(account, back, byStatus ? Form.RETURN_NOTICE : Form.PLAIN));
                });
    }

    private void addLateRow() {
        YearMonth closed = office.month().minusMonths(office.anyOf(List.of(1, 1, 2)));
        if (!closed.isBefore(Office.FIRST_MONTH)) {
            LocalDate day = closed.atEndOfMonth().minusDays(office.between(0, 12));
            office.happen(
                    "payment added to a closed month",
                    account -> true,
                    account -> bank.sendLate(account, bank.payment(day, office.between(500, 9_000)), day));
        }
    }

    /** Of these changes, only a status of returned posts anything. */
    private void changeClosedRow() {
        switch (office.between(1, 4)) {
            case 1 ->
                bank.disturb(
                        "closed month's row removed",
                        bank::closedPayments,
                        (account, payment) -> account.customer.remove(payment));
            case 2 ->
                bank.disturb(
                        "closed month's row edited",
                        bank::closedPayments,
                        (account, payment) -> account.customer.edit(
                                payment,
                                row -> row.with(payment.with(payment.date(), payment.amount() - 100))
                                        .as(Form.ALTERED)));
            default ->
                bank.disturb(
                        "closed month's row marked returned",
                        bank::closedPayments,
                        (account, payment) -> account.customer.edit(
                                payment, row -> row.with(payment.reversed()).as(Form.RETURN_NOTICE)));
        }
    }

    /** It is dated about the due date that was missed, so it may or may not lower the late charge. */
    private void findPaymentInTime() {
        office.happen(
                "payment found after a late charge",
                account -> account.lateCharge().isPresent(),
                account -> {
                    LateCharges.Charge charge = account.lateCharge().orElseThrow();
                    LocalDate date = charge.missed().plusDays(office.between(-3, 1));
                    long amount = Math.max(charge.pastDue(), 900) / office.between(1, 4);
                    bank.send(account, bank.payment(date, amount));
                });
    }

    /** The other events seldom take back what the open month has put in last month's books. */
    private void withdrawBackdated() {
        if (office.chance(40)) {
            bank.disturb(
                    "payment of last month withdrawn",
                    account -> bank.openPayments(account).stream()
                            .filter(payment -> YearMonth.from(payment.date()).isBefore(office.month()))
                            .toList(),
                    (account, payment) -> account.customer.remove(payment));
        }
    }

    /** Chance alone seldom takes a payment out of signed books. */
    void withdrawSigned() {
        for (AccountModel account : office.accounts) {
            Optional<Entry> signed = account.books
                    .of(office.month().minusMonths(1))
                    .filter(bank.openPayments(account)::contains)
                    .findFirst();
            if (signed.isPresent()) {
                bank.leaveAlone(signed.get());
                account.customer.remove(signed.get());
                return;
            }
        }
    }
}
