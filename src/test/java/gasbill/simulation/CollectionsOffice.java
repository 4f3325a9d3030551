package gasbill.simulation;

import static gasbill.simulation.Cents.dollars;
import static gasbill.simulation.InputFiles.row;

import gasbill.testing.Input;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Customers who fall behind, what happens to them, and the input files that say so. */
final class CollectionsOffice {
    static final YearMonth FIRST_MONTH = YearMonth.of(2021, 3);
    private static final int SIZE = 40;

    final List<Debtor> debtors = new ArrayList<>();
    final Map<String, Integer> tally = new TreeMap<>();

    private final Random random;
    private final Input input;
    /** Each file's header, and then its rows. */
    private final Map<String, List<String>> files = new TreeMap<>();

    private final Map<Debtor, String> openings = new HashMap<>();
    private final Map<Debtor, Long> lastPayments = new HashMap<>();
    private final Map<Debtor, Long> charges = new HashMap<>();
    private int lastId;

    CollectionsOffice(long seed, Input input) {
        this.random = new Random(new Random(seed).nextLong());
        this.input = input;
        for (int n = 0; n < SIZE; n++) {
            var debtor = new Debtor("C" + (100 + n), this::note);
            debtors.add(debtor);
            openings.put(debtor, ",");
            if (chance(40)) {
                // These deposits come of age within the history.
                LocalDate since = FIRST_MONTH.atDay(1).minusDays(between(220, 320));
                debtor.hold(since, between(5_000, 20_000));
                openings.put(debtor, row(dollars(debtor.held), since));
            }
        }
        input.write(
                "tariffs/g.yaml",
                Stream.concat(
                                Tariff.yaml().stream(),
                                Stream.of("terms: [{effective: 2020-01-01, revenue-class: residential}]"))
                        .toArray(String[]::new));
        input.write("tariffs/illinois.yaml", Tariff.stateYaml().toArray(String[]::new));
        input.write(
                "utility.yaml",
                "name: Example Gas",
                "notice-text: Call us to arrange instalments.",
                "settings: {due-days: " + Tariff.DUE_DAYS + "}");
        add("rider-rates.csv", "rider,schedule,effective,rate,unit", "GAS,G,2020-01-01,0,per_therm");
        add("deposit-rates.csv", "state,effective,percent", "IL,2020-01-01", Debtor.DEPOSIT_PERCENT);
        add(
                "late-charges.csv",
                "state,effective,percent,exempt_below",
                row("IL,2020-01-01", Tariff.LATE_PERCENT, dollars(Tariff.LATE_EXEMPT_BELOW)));
        Dunning.STEPS.forEach(step ->
                add("notice-steps.csv", "state,step,name,after_days,least_amount,disconnect_days", step.line()));
    }

    /** Every period ends on the 15th, as does the service of a customer who moves. */
    void readMeters(YearMonth month) {
        charges.clear();
        for (Debtor debtor : debtors) {
            if (debtor.serviceEnd.equals(LocalDate.MAX)) {
                int therms = between(10, 200);
                charges.put(debtor, Tariff.CUSTOMER_CHARGE + therms * Tariff.PER_THERM);
                add(
                        month + "/usage.csv",
                        "account_id,period_start,period_end,therms",
                        row(debtor.id, month.minusMonths(1).atDay(15), month.atDay(15), therms));
                if (!debtor.bills.isEmpty() && chance(debtor.deferred > 0 ? 15 : 4)) {
                    debtor.serviceEnd = month.atDay(15);
                }
            }
        }
    }

    /** Returns those who get a statement. */
    List<Debtor> bill(YearMonth month) {
        List<Debtor> billed = debtors.stream().filter(charges::containsKey).toList();
        billed.forEach(debtor -> debtor.bill(month, charges.get(debtor)));
        return billed;
    }

    void letThingsHappen(LocalDate day) {
        for (Debtor debtor : debtors) {
            long owed = debtor.balance - debtor.deferred;
            if (owed > 1 && chance(17)) {
                pay(debtor, day, chance(70) ? owed : between(1, (int) debtor.balance + 1_000));
            } else if (lastPayments.containsKey(debtor) && chance(2)) {
                note("payment returned");
                pay(debtor, day, -lastPayments.get(debtor));
            } else if (debtor.serviceEnd.equals(LocalDate.MAX)) {
                arrange(debtor, day);
            }
        }
    }

    private void pay(Debtor debtor, LocalDate day, long amount) {
        debtor.pay(amount);
        lastPayments.compute(debtor, (any, earlier) -> amount > 0 ? amount : null);
        add(
                YearMonth.from(day) + "/payments.csv",
                "payment_id,account_id,date,amount",
                row("P" + ++lastId, debtor.id, day, dollars(amount)));
    }

    private void arrange(Debtor debtor, LocalDate day) {
        long pastDue = debtor.pastDueOn(day);
        if (!debtor.hasHadDeposit() && chance(3)) {
            debtor.askForDeposit(day, between(5_000, 20_000));
            adjust(debtor, day, "deposit", debtor.held);
        } else if (debtor.held > 0 && chance(2)) {
            long amount = chance(50) ? debtor.held : between(1, (int) debtor.held);
            debtor.returnDeposit(day, amount);
            adjust(debtor, day, "deposit_return", amount);
        } else if (!debtor.hasPlanToBegin() && chance(pastDue > 0 ? 12 : debtor.deferred > 0 ? 3 : 0)) {
            var plan = new Debtor.Plan(
                    YearMonth.from(day).plusMonths(chance(25) ? 1 : 0),
                    between(2, 5),
                    chance(30) ? between(1_000, 20_000) : 0);
            debtor.plans.add(plan);
            add(
                    "programs.csv",
                    "account_id,program,start,months,amount",
                    row(debtor.id, "instalments", plan.start(), plan.months(), blankIfZero(plan.amount())));
        } else if (pastDue > 0 && chance(10)) {
            var shield = new Debtor.Shield(
                    List.of("pledge", "medical", "dispute", "other").get(between(0, 3)),
                    day.plusDays(between(0, 2)),
                    day.plusDays(between(2, 30)),
                    chance(50) ? between(1_000, 9_000) : 0);
            debtor.shields.add(shield);
            add(
                    "protections.csv",
                    "account_id,kind,start,end,amount",
                    row(debtor.id, shield.kind(), shield.start(), shield.end(), blankIfZero(shield.amount())));
        }
    }

    private void adjust(Debtor debtor, LocalDate day, String kind, long amount) {
        note("typed " + kind);
        add(
                YearMonth.from(day) + "/adjustments.csv",
                "adjustment_id,account_id,date,kind,amount",
                row("J" + ++lastId, debtor.id, day, kind, dollars(amount)));
    }

    /** A file's rows are shuffled whenever it grows, since their order must not matter. */
    void writeFiles() {
        files.remove("accounts.csv");
        debtors.forEach(debtor -> add(
                "accounts.csv",
                "account_id,name,address,city,state,zip,schedule,service_start,service_end,opening_deposit,deposit_date",
                row(debtor.id, "Sample Customer,1 Example St,Elm,IL,60001,G,2019-01-01"),
                debtor.serviceEnd.equals(LocalDate.MAX) ? "" : debtor.serviceEnd,
                openings.get(debtor)));
        files.forEach((file, rows) -> {
            List<String> lines = new ArrayList<>(rows);
            Collections.shuffle(lines.subList(1, lines.size()), new Random(lines.size()));
            input.write(file, lines.toArray(String[]::new));
        });
    }

    private void add(String file, String header, Object... cells) {
        files.computeIfAbsent(file, any -> new ArrayList<>(List.of(header))).add(row(cells));
    }

    private static String blankIfZero(long cents) {
        return cents == 0 ? "" : dollars(cents);
    }

    void note(String event) {
        tally.merge(event, 1, Integer::sum);
    }

    boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }

    private int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }
}
