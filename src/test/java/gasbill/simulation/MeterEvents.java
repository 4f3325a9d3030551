package gasbill.simulation;

import gasbill.simulation.Customer.Read;
import gasbill.simulation.Customer.Usage;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;

/** What the meter system sends. Each row starts from a read that was billed, so that no hold needs an approval. */
record MeterEvents(Office office) {
    List<Runnable> events() {
        return List.of(this::editRead, this::withdrawRead, this::repeatRead);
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
        Meter meter = account.openingMeter();
        LocalDate readDate = customer.cycle.readDate(office.month());
        LocalDate end = customer.hasLeftBy(readDate) ? customer.serviceEnd : readDate;
        if (end.isAfter(meter.billed().date())) {
            // Use varies widely, so that a read often falls below the estimate before it.
            Read read = new Read(end, meter.actual().dial() + office.between(0, 140));
            customer.usage.clear();
            customer.usage.add(new Usage(office.chance(50) ? meter.actual() : meter.billed(), read));
        }
    }

    private void editRead() {
        office.happen("read edited", account -> !account.customer.usage.isEmpty(), this::sendRead);
    }

    private void withdrawRead() {
        office.happen(
                "read withdrawn",
                account -> !account.customer.usage.isEmpty(),
                account -> account.customer.usage.clear());
    }

    /** The copy holds the account until somebody removes it. */
    private void repeatRead() {
        office.happen("read twice", account -> account.customer.usage.size() == 1, account -> {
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
