package gasbill.simulation;

import static java.time.temporal.ChronoUnit.DAYS;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The model of one account's deposit, instalments and protections. It is billed on the first of each month. */
final class Debtor {
    /** A day then earns a ten-thousandth. */
    static final String DEPOSIT_PERCENT = "3.65";

    final String id;
    final List<Plan> plans = new ArrayList<>();
    final List<Shield> shields = new ArrayList<>();
    final List<Bill> bills = new ArrayList<>();
    final Dunning dunning = new Dunning();
    LocalDate serviceEnd = LocalDate.MAX;
    long balance;
    long held;
    long deferred;

    private final Consumer<String> diary;
    private final List<Movement> deposit = new ArrayList<>();
    /** What the next statement shows as newly asked for. */
    private long depositAsked;

    private long depositUnpaid;
    private long wholeDeposit;
    private boolean typedReturn;
    private int plansBegun;
    private int instalmentsLeft;
    private long instalment;
    private boolean behind;
    private LocalDate agreedUntil = LocalDate.MIN;

    /** @param amount zero for all that is past due */
    record Plan(YearMonth start, int months, long amount) {}

    /** @param amount zero for the whole debt */
    record Shield(String kind, LocalDate start, LocalDate end, long amount) {}

    private record Movement(LocalDate date, long amount) {}

    static final class Bill {
        LocalDate due;
        long pastDue;
        long amountDue;
        /** The amount due, less all that was paid or credited since. */
        long unpaid;
        /** How much of that later agreements have taken in. */
        long takenIn;
    }

    Debtor(String id, Consumer<String> diary) {
        this.id = id;
        this.diary = diary;
    }

    /** A negative amount is a payment that came back. */
    void pay(long amount) {
        credit(amount);
        depositUnpaid -= amount;
    }

    void hold(LocalDate since, long amount) {
        deposit.add(new Movement(since, amount));
        held += amount;
    }

    void askForDeposit(LocalDate day, long amount) {
        hold(day, amount);
        balance += amount;
        depositAsked += amount;
    }

    boolean hasHadDeposit() {
        return !deposit.isEmpty() || depositUnpaid > 0;
    }

    void returnDeposit(LocalDate day, long amount) {
        hold(day, -amount);
        pay(amount);
        typedReturn = true;
    }

    private void credit(long amount) {
        balance -= amount;
        bills.forEach(bill -> bill.unpaid -= amount);
    }

    long pastDueOn(LocalDate day) {
        return bills.stream()
                .filter(bill -> bill.due.isBefore(day))
                .reduce((older, newer) -> newer)
                .map(bill -> Math.max(0, bill.unpaid))
                .orElse(0L);
    }

    LocalDate oldestUnpaidOn(LocalDate day) {
        LocalDate oldest = day;
        for (int n = bills.size() - 1; n >= 0; n--) {
            Bill bill = bills.get(n);
            if (bill.due.isBefore(day)) {
                if (bill.unpaid <= bill.takenIn) {
                    break;
                }
                oldest = bill.due;
            }
        }
        return oldest;
    }

    long shieldedOn(LocalDate day, long debt) {
        return Math.min(
                debt,
                shields.stream()
                        .filter(shield -> !day.isBefore(shield.start()) && !day.isAfter(shield.end()))
                        .mapToLong(shield -> shield.amount() == 0 ? debt : shield.amount())
                        .sum());
    }

    /** No row starts later than the month after it is written, so each protects at once. */
    boolean isAgreedOn(LocalDate day) {
        return hasPlanToBegin() || deferred > 0 || !day.isAfter(agreedUntil);
    }

    boolean hasPlanToBegin() {
        return plansBegun < plans.size();
    }

    /** Only the charges, the late charge and the deposit change the balance here. An agreement never does. */
    void bill(YearMonth month, long charges) {
        LocalDate day = month.plusMonths(1).atDay(1);
        boolean last = serviceEnd.isBefore(day);
        settleDeposit(day, month, last);
        // What was returned or paid ahead is not asked for.
        long newDeposit = Math.min(Math.min(depositAsked, held), balance - deferred);
        var bill = new Bill();
        bill.due = day.plusDays(Tariff.DUE_DAYS);
        bill.pastDue = pastDueOn(day);
        boolean agreed = begins(month, last) ? begin(bill) : goOn(bill, last);
        agreedUntil = agreed ? bill.due : LocalDate.MIN;
        long open = bill.pastDue - Math.max(0, Math.min(wholeDeposit, depositUnpaid)) - shieldedOn(day, bill.pastDue);
        if (!agreed && (last || !hasPlanToBegin()) && bill.pastDue >= Tariff.LATE_EXEMPT_BELOW && open > 0) {
            diary.accept(open < bill.pastDue ? "late charge on a part" : "late charge");
            balance += Cents.share(open, Tariff.LATE_PERCENT, 100);
        }
        if (depositAsked > 0) {
            wholeDeposit = Math.min(depositAsked, held);
            depositUnpaid = newDeposit;
            depositAsked = 0;
        }
        balance += charges;
        bill.amountDue = balance - deferred;
        bill.unpaid = bill.amountDue;
        bills.add(bill);
    }

    private boolean begins(YearMonth month, boolean last) {
        return !last && hasPlanToBegin() && !plans.get(plansBegun).start().isAfter(month);
    }

    private long toDefer(long pastDue) {
        long typed = plans.get(plansBegun).amount();
        return Math.max(0, Math.min(owed(), deferred + (typed == 0 ? pastDue : typed)));
    }

    private long owed() {
        return balance - depositAsked;
    }

    private boolean begin(Bill bill) {
        long amount = toDefer(bill.pastDue);
        long takenIn = Math.max(0, amount - deferred);
        diary.accept(amount == 0 ? "nothing to defer" : deferred > 0 ? "agreement replaced" : "agreement begun");
        bills.forEach(earlier -> earlier.takenIn += takenIn);
        bill.pastDue = Math.max(0, bill.pastDue - takenIn);
        behind = bill.pastDue > 0;
        instalmentsLeft = plans.get(plansBegun++).months();
        instalment = (amount + instalmentsLeft - 1) / instalmentsLeft;
        deferred = amount;
        if (amount > 0) {
            askForInstalment();
        }
        return amount > 0;
    }

    /** Returns whether an agreement stands on the statement. */
    private boolean goOn(Bill bill, boolean last) {
        if (deferred == 0) {
            return false;
        }
        boolean broken = behind && bill.pastDue > 0;
        behind = bill.pastDue > 0;
        if (broken || last) {
            diary.accept(broken ? "agreement broken" : "agreement ended by a move");
            deferred = 0;
        } else {
            askForInstalment();
        }
        return !broken;
    }

    private void askForInstalment() {
        deferred = --instalmentsLeft == 0 ? 0 : Math.max(0, Math.min(owed(), deferred - instalment));
        if (deferred == 0) {
            diary.accept("agreement kept");
        }
    }

    /** The simulated schedule is for homes. */
    private void settleDeposit(LocalDate day, YearMonth month, boolean last) {
        if (deposit.isEmpty()) {
            return;
        }
        LocalDate since = deposit.get(0).date();
        boolean yearly = !since.plusYears(1).isAfter(day);
        if (!yearly && !last && !typedReturn) {
            return;
        }
        long pastDue = pastDueOn(day);
        long takenIn = begins(month, last) ? Math.max(0, toDefer(pastDue) - deferred) : 0;
        boolean earned = yearly && pastDue <= takenIn && dunning.threatsSince(since) <= 2;
        long centDays = deposit.stream()
                .mapToLong(movement -> movement.amount() * DAYS.between(movement.date(), day))
                .sum();
        credit(Cents.share(centDays, 1, 10_000));
        if (held > 0 && (last || earned)) {
            diary.accept(last ? "deposit returned on a final bill" : "deposit returned after a year");
            pay(held);
            held = 0;
        } else if (yearly) {
            diary.accept("deposit kept after a year");
        }
        typedReturn = false;
        deposit.clear();
        if (held > 0) {
            deposit.add(new Movement(day, held));
        }
    }
}
