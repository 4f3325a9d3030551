package gasbill.billing;

import static gasbill.billing.value.Money.dollars;
import static gasbill.billing.value.Therms.therms;

import gasbill.billing.account.Account;
import gasbill.billing.account.AccountInput;
import gasbill.billing.account.AccountRow;
import gasbill.billing.account.Address;
import gasbill.billing.account.Adjustment;
import gasbill.billing.account.Charge;
import gasbill.billing.account.ContractQuantity;
import gasbill.billing.account.GasDay;
import gasbill.billing.account.HistoryRow;
import gasbill.billing.account.MailingAddress;
import gasbill.billing.account.Opening;
import gasbill.billing.account.Payment;
import gasbill.billing.account.Pool;
import gasbill.billing.account.Predecessor;
import gasbill.billing.account.Program;
import gasbill.billing.account.Rebill;
import gasbill.billing.account.ScheduleChange;
import gasbill.billing.account.Sector;
import gasbill.billing.account.TaxExemption;
import gasbill.billing.ledger.PostedEntry;
import gasbill.billing.ledger.SentNotice;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One account or pool of an {@link Office}: its rows of input, and what the month in hand bills it. */
final class Customer {
    private static final Origin ACCOUNT = new Origin("accounts.csv", 2);

    final String id;
    final List<SentNotice> notices = new ArrayList<>();
    private final Office office;
    private String schedule;
    private final List<AccountRow> changes = new ArrayList<>();
    private final Map<YearMonth, HistoryRow> history = new TreeMap<>();
    private final List<AccountRow> rows = new ArrayList<>();
    private final List<Problem> badRows = new ArrayList<>();
    private final Map<LocalDate, GasDay> days = new TreeMap<>();
    private Address address;
    private LocalDate start = LocalDate.parse("2020-03-01");
    private LocalDate end;
    private TaxExemption exempt = TaxExemption.NONE;
    private List<String> areas = List.of();
    private Sector sector;
    private boolean listed = true;
    private Account.Contract contract = Account.Contract.NONE;
    private Opening opening = Opening.NONE;
    private Predecessor predecessor;
    private MailingAddress mailing = MailingAddress.NONE;
    private Account.Reading reading = Account.Reading.NONE;

    /** @param schedule empty for a pool */
    Customer(Office office, String id, String schedule, String state) {
        this.office = office;
        this.id = id;
        this.schedule = schedule;
        livesIn("Mill Town", state);
    }

    Customer livesIn(String city, String state) {
        address = new Address("Ada Example", "1 Example St", city, state, "00000");
        return this;
    }

    Customer since(String day) {
        start = LocalDate.parse(day);
        return this;
    }

    Customer until(String day) {
        end = day == null ? null : LocalDate.parse(day);
        return this;
    }

    Customer named(String name) {
        address = new Address(name, address.street(), address.city(), address.state(), address.zip());
        return this;
    }

    Customer mailedTo(MailingAddress other) {
        mailing = other;
        return this;
    }

    Customer inCycle(String cycle) {
        reading = new Account.Reading(cycle, "", "");
        return this;
    }

    /** A read of four dials at a factor of one, from the 15th of last month to the 15th of this. */
    Customer reads(String meter, int prior, int current) {
        return with(MeterRow.of(meter, office.month(), prior, current).row());
    }

    Customer approves(String code) {
        return with(Rows.approval(code, "", "Checked on site"));
    }

    Customer inTaxAreas(String... names) {
        areas = List.of(names);
        return this;
    }

    Customer has(String name, String effective, String quantity) {
        changes.add(new ContractQuantity(name, LocalDate.parse(effective), therms(quantity), ACCOUNT));
        return this;
    }

    Customer inSector(Sector given) {
        sector = given;
        return this;
    }

    Customer taxExempt() {
        exempt = TaxExemption.ALL;
        return this;
    }

    Customer exemptFrom(String... codes) {
        exempt = new TaxExemption(false, List.of(codes));
        return this;
    }

    Customer opening(String balance, Opening.Parts parts) {
        opening = new Opening(
                dollars(balance), parts, opening.deposit(), opening.imbalance(), opening.imbalanceDeadline());
        return this;
    }

    Customer openingDeposit(String amount, String since) {
        opening = new Opening(
                opening.balance(),
                opening.parts(),
                new Opening.HeldDeposit(dollars(amount), since == null ? null : LocalDate.parse(since)),
                opening.imbalance(),
                opening.imbalanceDeadline());
        return this;
    }

    /** The row stays in every later month. */
    Customer always(AccountRow row) {
        changes.add(row);
        return this;
    }

    Customer leaves(Program.Kind kind) {
        changes.removeIf(row -> row instanceof Program program && program.kind() == kind);
        return this;
    }

    /** Takes its row out of accounts.csv or pools.csv. */
    Customer unlisted() {
        listed = false;
        return this;
    }

    Customer follows(Customer earlier) {
        predecessor = new Predecessor(earlier.id, earlier.end);
        return this;
    }

    Customer contractMinimum(String amount) {
        contract =
                new Account.Contract(dollars(amount), contract.poolId(), contract.salesGas(), contract.reservation());
        return this;
    }

    Customer inPool(String pool) {
        contract = new Account.Contract(contract.minimum(), pool, contract.salesGas(), contract.reservation());
        return this;
    }

    Customer buysDaily(String quantity, String salesSchedule) {
        var gas = new Account.SalesGas(therms(quantity), salesSchedule);
        contract = new Account.Contract(contract.minimum(), contract.poolId(), gas, contract.reservation());
        return this;
    }

    Customer reservation(String amount) {
        contract = new Account.Contract(contract.minimum(), contract.poolId(), contract.salesGas(), dollars(amount));
        return this;
    }

    Customer openingBalance(String amount) {
        return opening(amount, Opening.Parts.NONE);
    }

    Customer openingImbalance(String quantity, String deadline) {
        opening = new Opening(
                opening.balance(),
                opening.parts(),
                opening.deposit(),
                therms(quantity),
                deadline == null ? null : LocalDate.parse(deadline));
        return this;
    }

    /** With a year's notice. */
    Customer movesTo(String to, String effective) {
        return movesTo(to, effective, 365);
    }

    Customer movesTo(String to, String effective, int noticeDays) {
        LocalDate day = LocalDate.parse(effective);
        changes.add(new ScheduleChange(
                to, day.minusDays(noticeDays), day, new Origin("schedule-changes.csv", changes.size() + 2)));
        return this;
    }

    /** The same bill of the old system in each calendar month, both ends included. */
    Customer history(String first, String last, String quantity, String baseRevenue) {
        for (YearMonth month = YearMonth.parse(first);
                !month.isAfter(YearMonth.parse(last));
                month = month.plusMonths(1)) {
            oldBill(month, Rows.wholeOf(month), quantity, baseRevenue);
        }
        return this;
    }

    Customer history(String first, String last, String quantity) {
        return history(first, last, quantity, null);
    }

    Customer oldBill(YearMonth month, BillingPeriod period, String quantity, String baseRevenue) {
        Money revenue = baseRevenue == null ? null : dollars(baseRevenue);
        history.put(month, new HistoryRow(month, period, therms(quantity), revenue, new Origin("history.csv", 2)));
        return this;
    }

    Customer withoutHistory() {
        history.clear();
        return this;
    }

    /** Over the calendar month in hand. */
    Customer uses(String quantity) {
        return uses(Rows.wholeOf(office.month()), quantity);
    }

    Customer uses(String from, String to, String quantity) {
        return uses(Rows.period(from, to), quantity);
    }

    /** All the gas flows on the first day, just as nominated, unless {@link #day} says otherwise. */
    private Customer uses(BillingPeriod period, String quantity) {
        period.dates().forEach(day -> day(day.toString(), "0", "0"));
        return day(period.start().toString(), quantity, quantity).with(Rows.usage(period, quantity, rows.size() + 2));
    }

    Customer nominatesAndUses(String nominated, String used) {
        return uses(used).day(office.month().atDay(1).toString(), nominated, used);
    }

    /** Uses the therms on one day of the month in hand, and none on the others. */
    Customer onlyOn(String day, String scheduled, String used) {
        return uses(used).day(office.month().atDay(1).toString(), "0", "0").day(day, scheduled, used);
    }

    /** @param scheduled both the nomination and the allocation, or null for neither */
    Customer day(String day, String scheduled, String used) {
        days.put(LocalDate.parse(day), Rows.gasDay(day, scheduled, used, "0"));
        return this;
    }

    Customer removes(String day, String quantity) {
        days.put(LocalDate.parse(day), Rows.gasDay(day, "0", "0", quantity));
        return this;
    }

    Customer withoutDay(String day) {
        days.remove(LocalDate.parse(day));
        return this;
    }

    Customer isCharged(String amount) {
        return with(new Charge("Telemetry", dollars(amount), new Origin("charges.csv", 2)));
    }

    Customer pays(String amount) {
        return paysOn(office.month().atDay(10).toString(), amount);
    }

    Customer paysOn(String day, String amount) {
        return with(Rows.payment("P" + rows.size(), day, amount));
    }

    /** On the 20th, as is a transfer. */
    Customer adjusted(Adjustment.Kind kind, String amount) {
        return post(kind, amount, null);
    }

    /** From the file of a month's folder, which decides whose books it is in. */
    Customer paysIn(String folder, String day, String amount) {
        return with(new Payment(
                "P" + day + amount, LocalDate.parse(day), dollars(amount), new Origin(folder + "/payments.csv", 2)));
    }

    Customer transfers(String amount, Customer to) {
        return post(Adjustment.Kind.TRANSFER, amount, to);
    }

    private Customer post(Adjustment.Kind kind, String amount, Customer to) {
        Adjustment row =
                Rows.adjustment("J" + rows.size(), office.month().atDay(20), kind, amount, to == null ? "" : to.id);
        new PostedEntry(id, row).sides().forEach(side -> (side.accountId().equals(id) ? this : to).with(side.entry()));
        return this;
    }

    /** @param figure a plan's amount or a discount's percent, or null */
    Customer joins(Program.Kind kind, String start, String end, String figure) {
        changes.add(Rows.program(kind, start, end, figure, changes.size() + 2));
        return this;
    }

    Customer corrects(String month, String quantity) {
        return corrects(month, Rows.wholeOf(YearMonth.parse(month)), quantity);
    }

    Customer corrects(String month, BillingPeriod period, String quantity) {
        return with(Rows.correction(month, period, quantity, rows.size() + 2));
    }

    Customer reprices(String month, String through) {
        return with(Rows.rebill(Rebill.Action.REPRICE, month, through));
    }

    Customer cancels(String month, String through) {
        return with(Rows.rebill(Rebill.Action.CANCEL, month, through));
    }

    /** As a row that names a schedule, or with an empty one everyone, reaches each account. */
    Customer isRepricedOn(String onSchedule, String month) {
        return with(Rows.repriceOfSchedule(onSchedule, month));
    }

    Customer opensOn(String other) {
        schedule = other;
        return this;
    }

    Customer with(AccountRow row) {
        rows.add(row);
        return this;
    }

    Customer without(Class<? extends AccountRow> kind) {
        rows.removeIf(kind::isInstance);
        return this;
    }

    Customer withBadRow() {
        badRows.add(new Problem(ProblemKind.BAD_NUMBER, new Origin("payments.csv", 9), "Unreadable."));
        return this;
    }

    Customer clearMonth() {
        rows.clear();
        badRows.clear();
        days.clear();
        return this;
    }

    AccountInput input() {
        List<AccountRow> all = new ArrayList<>();
        if (listed) {
            all.add(
                    schedule.isEmpty()
                            ? new Pool(address, opening, new Origin("pools.csv", 2))
                            : new Account(
                                    address, schedule, start, end, exempt, contract, opening, reading, mailing, "",
                                    areas, sector, 0, ACCOUNT));
        }
        Stream.of(changes, history.values(), rows, days.values()).forEach(all::addAll);
        return new AccountInput(id, all, badRows, List.of(), predecessor);
    }

    /** Runs the month's draft, and gives this customer's part of it. */
    Billed billed() {
        return new Billed(office.run().get(id));
    }
}
