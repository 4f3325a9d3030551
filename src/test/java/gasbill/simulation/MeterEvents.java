package gasbill.simulation;

import gasbill.simulation.Customer.Read;
import gasbill.simulation.Customer.Usage;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;

/** What the meter system sends. Each row starts from a read that was billed, so that no hold needs an approval. */
record MeterEvents(Office office) {
    List<Runnable> events() {
        return List.of(this::editRead, this::withdrawRead, this::repeatRead, this::readAfterIssue);
    }

    /** Most reads come a little before or after their date, some come after the bill date, and some never come. */
    void planMonth() {
        for (AccountModel account : office.accounts) {
            int trouble = account.customer.cycle.isSmall() ? 18 : 3;
            if (office.chance(trouble)) {
                office.note("read missed", account.customer.id);
            } else if (office.chance(trouble)) {
                office.note("read late", account.customer.id);
                planRead(account, office.between(4, 14));
            } else {
                planRead(account, office.between(-3, 2));
            }
        }
    }

    void planRead(AccountModel account, int daysAfterReadDate) {
        YearMonth month = office.month();
        office.plan(account.customer.cycle.readDate(month).plusDays(daysAfterReadDate), () -> {
            if (office.month().equals(month)) {
                sendRead(account);
            }
        });
    }

    /** Replaces the account's rows with a new read, if it has days to bill. */
    private void sendRead(AccountModel account) {
        Customer customer = account.customer;
        Meter meter = account.gas().known();
        LocalDate readDate = customer.cycle.readDate(office.month());
        LocalDate end = customer.hasLeftBy(readDate) ? customer.serviceEnd : readDate;
        if (!end.isAfter(meter.billed().date()) || customer.laterRead.isPresent()) {
            return;
        }
        // Use varies widely, so that a read often falls below the estimate before it.
        Read read = new Read(end, meter.actual().dial() + office.between(0, 140));
        if (account.issued()
                .filter(first -> first.meter().billed().equals(meter.billed()))
                .isPresent()) {
            customer.laterRead = Optional.of(read);
        } else {
            customer.usage.clear();
            customer.usage.add(new Usage(office.chance(50) ? meter.actual() : meter.billed(), read));
        }
    }

    /** The meter is read again, as when it is tested. */
    private void readAfterIssue() {
        if (office.chance(30)) {
            office.happen(
                    "read after issue",
                    account -> account.issued().isPresent()
                            && hasOneRow(account)
                            && mayFollowOn(account, office.today())
                            && !account.customer.hasLeftBy(office.today()),
                    account -> sendLaterRead(account, office.today()));
        }
    }

    /** A customer who left after the month's read date has a closing read now, or with the next month's. */
    void planClosingRead(AccountModel account) {
        YearMonth month = office.month();
        Runnable send = () -> {
            if (office.month().equals(month) && mayFollowOn(account, account.customer.serviceEnd)) {
                office.note(
                        account.issued().isPresent() ? "closing read after issue" : "closing read",
                        account.customer.id);
                sendLaterRead(account, account.customer.serviceEnd);
            }
        };
        if (office.chance(50)) {
            send.run();
        } else if (office.chance(70)) {
            office.plan(office.today().plusDays(office.between(1, 4)), send);
        }
    }

    private void sendLaterRead(AccountModel account, LocalDate date) {
        Read last = account.gas().lastRead().orElse(account.gas().known().actual());
        int most = account.customer.usage.isEmpty() ? 120 : 40;
        account.customer.laterRead = Optional.of(new Read(date, last.dial() + office.between(0, most)));
    }

    /** A later read comes only while the month's rows are those of any issued bill. */
    boolean mayFollowOn(AccountModel account, LocalDate date) {
        Customer customer = account.customer;
        Read last = account.gas().lastRead().orElse(account.gas().known().billed());
        return customer.laterRead.isEmpty()
                && customer.usage.size() < 2
                && last.date().isBefore(date)
                && account.issued()
                        .map(Statement::meter)
                        .map(meter ->
                                meter.estimates().isEmpty() ? meter.billed().equals(last) : customer.usage.isEmpty())
                        .orElse(true);
    }

    static boolean hasOneRow(AccountModel account) {
        return account.customer.usage.size() == 1 && account.customer.laterRead.isEmpty();
    }

    /** A row that a later one starts from is left alone. */
    private static boolean mayChange(AccountModel account) {
        return !account.customer.usage.isEmpty() && account.customer.laterRead.isEmpty();
    }

    private void editRead() {
        office.happen("read edited", MeterEvents::mayChange, this::sendRead);
    }

    private void withdrawRead() {
        office.happen("read withdrawn", MeterEvents::mayChange, account -> account.customer.usage.clear());
    }

    /** The copy holds the account until somebody removes it. */
    private void repeatRead() {
        office.happen("read twice", MeterEvents::hasOneRow, account -> {
            List<Usage> rows = account.customer.usage;
            rows.add(rows.get(0));
            office.plan(office.today().plusDays(office.between(1, 12)), () -> {
                if (rows.size() > 1) {
                    rows.remove(1);
                }
            });
        });
    }
}
