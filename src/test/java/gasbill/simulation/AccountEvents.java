package gasbill.simulation;

import gasbill.simulation.Customer.Program;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;

/** Customers come, go and change their programs, and the files that list them are written anew. */
record AccountEvents(Office office, MeterEvents meters) {
    List<Runnable> events() {
        return List.of(
                this::move,
                this::reportMoveLate,
                this::changePlan,
                this::changeAutopay,
                this::reorderRows,
                this::fileRate);
    }

    void enrolFirstCustomers() {
        for (AccountModel account : office.accounts) {
            if (office.chance(20)) {
                account.customer.levelPlan = newPlan();
            }
            if (office.chance(account.customer.cycle.isSmall() ? 60 : 30)) {
                account.customer.autopay = Program.from(office.month(), 0);
            }
        }
    }

    /** One customer leaves today, and another comes to the same cycle with a new meter. */
    private void move() {
        LocalDate today = office.today();
        if (office.chance(45)) {
            return;
        }
        // Chance alone seldom finds an issued bill, and still less often an estimated one.
        Predicate<AccountModel> preferred = office.anyOf(List.of(
                account -> true,
                account -> true,
                account -> account.issued().isPresent(),
                account -> account.issued().isPresent()
                        && !account.meter().estimates().isEmpty()));
        office.happen("move out", preferred.and(account -> isSettledIn(account.customer)), leaving -> {
            Cycle cycle = leaving.customer.cycle;
            leaving.customer.serviceEnd = today;
            AccountModel coming = office.open(cycle, today, today, 0);
            office.note("move in", coming.customer.id);
            if (today.isBefore(cycle.readDate(office.month()))) {
                leaving.customer.usage.clear();
                meters.planRead(leaving, office.between(0, 8));
                meters.planRead(coming, office.between(0, 8));
            } else if (today.isAfter(cycle.readDate(office.month()))) {
                meters.planClosingRead(leaving);
            }
        });
    }

    /** The customer turns out to have left on the day of the month's read, so a level plan needs a closing statement. */
    private void reportMoveLate() {
        if (office.chance(25)) {
            office.happen(
                    "move out reported late",
                    account -> isSettledIn(account.customer)
                            && account.customer.levelPlan.covers(office.month())
                            && account.issued().isPresent()
                            && MeterEvents.hasOneRow(account)
                            && meters.mayFollowOn(account, office.today()),
                    account -> account.customer.serviceEnd =
                            account.meter().billed().date());
        }
    }

    private boolean isSettledIn(Customer customer) {
        return customer.serviceStart.isBefore(office.today()) && customer.serviceEnd.equals(LocalDate.MAX);
    }

    private void changePlan() {
        office.happen("level plan changed", account -> true, account -> {
            Customer customer = account.customer;
            customer.levelPlan = customer.levelPlan.covers(office.month()) ? ended(customer.levelPlan) : newPlan();
        });
    }

    private void changeAutopay() {
        office.happen("autopay changed", account -> true, account -> {
            Customer customer = account.customer;
            customer.autopay =
                    customer.autopay.covers(office.month()) ? ended(customer.autopay) : Program.from(office.month(), 0);
        });
    }

    /** The plan gives its amount, because working one out needs a year of history. */
    private Program newPlan() {
        return Program.from(office.month(), 100L * office.between(40, 80));
    }

    private Program ended(Program program) {
        return new Program(program.start(), office.month(), program.amount());
    }

    private void reorderRows() {
        if (office.chance(15)) {
            office.note("rows reordered", ++office.shuffles);
        }
    }

    /** A rate for a later year changes no bill, but it makes the run look at every account again. */
    private void fileRate() {
        if (office.chance(8)) {
            office.note("rate filed", ++office.rateFilings);
        }
    }
}
