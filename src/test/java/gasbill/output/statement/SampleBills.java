package gasbill.output.statement;

import static gasbill.billing.value.Money.dollars;
import static gasbill.billing.value.Therms.therms;

import gasbill.billing.account.Account;
import gasbill.billing.account.AccountInput;
import gasbill.billing.account.AccountRow;
import gasbill.billing.account.Address;
import gasbill.billing.account.HistoryRow;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.account.MailingAddress;
import gasbill.billing.account.MeterHistory;
import gasbill.billing.account.Opening;
import gasbill.billing.account.Payment;
import gasbill.billing.account.Pool;
import gasbill.billing.account.Program;
import gasbill.billing.account.TaxExemption;
import gasbill.billing.account.Usage;
import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.invoice.Invoice.Kind;
import gasbill.billing.invoice.Line;
import gasbill.billing.invoice.Line.Unit;
import gasbill.billing.ledger.Balance;
import gasbill.billing.ledger.LateCharge;
import gasbill.billing.ledger.Statement;
import gasbill.billing.minimum.MinimumProgress;
import gasbill.billing.reference.BillDates;
import gasbill.billing.reference.LateChargeRate;
import gasbill.billing.result.Bill;
import gasbill.billing.result.CarriedForward;
import gasbill.billing.result.CrossAccountData;
import gasbill.billing.result.LevelPlan;
import gasbill.billing.result.RatingResult;
import gasbill.billing.result.Restatement;
import gasbill.billing.transport.Balancing;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;

/** Bills of March 2021, built by hand. A test starts from one of the kinds and changes what it is about. */
public final class SampleBills {

    static final YearMonth MARCH = YearMonth.of(2021, 3);
    static final BillingPeriod PERIOD = new BillingPeriod(LocalDate.of(2021, 3, 1), LocalDate.of(2021, 4, 1));
    static final Origin ROW = new Origin("test.csv", 2);

    String id = "1000001";
    Address address = new Address("Ada Sample", "12 Example Lane", "Medford", "OR", "97501");
    MailingAddress mailing = MailingAddress.NONE;
    LocalDate serviceEnd;
    Money previous = dollars("61.20");
    Money pastDue = Money.ZERO;
    Money lastDeferred = Money.ZERO;
    LateCharge late;
    LevelPlan plan;
    Balancing balancing;
    MinimumProgress progress;
    final List<AccountRow> rows = new ArrayList<>();
    final List<Invoice> invoices = new ArrayList<>();
    final List<Restatement> restatements = new ArrayList<>();
    final List<Invoice> creditsAndRebills = new ArrayList<>();
    final List<LedgerEntry> payments = new ArrayList<>(List.of(payment(12, "61.20")));

    /** 10.00 + 31.30 + 18.78 - 0.27 = 59.81, and 2.35% of that is 1.41: $61.22. */
    public static SampleBills home() {
        SampleBills home = new SampleBills();
        var reads = new Usage.Reads(number("4467"), number("4512"), null, BigDecimal.ONE, number("1.043"));
        home.rows.add(new Usage("G-204417", PERIOD, false, reads.therms(), reads, ROW));
        home.history("47", "62", "78", "84", "55", "29", "14", "11", "12", "16", "25", "39", "51");
        home.invoices.add(home.invoice(
                Kind.SERVICE,
                "410",
                "46.935",
                line(ChargeKind.CUSTOMER_CHARGE, "Customer charge", "1", Unit.MONTH, "10.00"),
                line(ChargeKind.BASE, "Gas delivered", "46.935", Unit.THERM, "0.66688"),
                line(ChargeKind.RIDER, "Purchased gas cost", "46.935", Unit.THERM, "0.40013")
                        .forRider("461"),
                line(ChargeKind.RIDER, "Decoupling", "46.935", Unit.THERM, "-0.00573")
                        .forRider("475"),
                line(ChargeKind.TAX, "Medford tax", "59.81", Unit.DOLLAR, "0.0235")));
        return home;
    }

    /** 3,100 therms a day nominated and 3,000 used, but 3,500 on the 23rd; 3,000 brought forward. */
    public static SampleBills transportation() {
        SampleBills plant = new SampleBills();
        plant.id = "4560001";
        plant.address = new Address("Example Plywood Mill", "900 Industry Way", "Roseburg", "OR", "97470");
        plant.rows.add(new Usage("", PERIOD, false, therms("93500"), null, ROW));
        plant.history("93500", "101200", "118000", "124300", "99000");
        plant.invoices.add(plant.invoice(
                Kind.SERVICE,
                "456",
                "93500",
                line(ChargeKind.CUSTOMER_CHARGE, "Customer charge", "1", Unit.MONTH, "275"),
                line(ChargeKind.BASE, "Gas delivered, first 10,000 therms", "10000", Unit.THERM, "0.15"),
                line(ChargeKind.BASE, "Gas delivered, over 10,000 therms", "83500", Unit.THERM, "0.09"),
                line(ChargeKind.OVERRUN, "Overrun on 2021-03-23", "307", Unit.THERM, "1")));
        List<Balancing.Day> days = PERIOD.dates().stream()
                .map(day -> day.getDayOfMonth() == 23
                        ? new Balancing.Day(
                                day, therms("3100"), therms("3500"), therms("0"), "Overrun, stage 1", dollars("307"))
                        : new Balancing.Day(day, therms("3100"), therms("3000"), therms("0"), "", Money.ZERO))
                .toList();
        plant.balancing = new Balancing(days, null, imbalance("3000", "5600", LocalDate.of(2021, 5, 16)));
        plant.progress = progress(MinimumProgress.Measure.THERMS, "250000", "212500", number("0.27544"));
        return plant;
    }

    static SampleBills pool() {
        SampleBills pool = transportation();
        pool.id = "POOL-1";
        pool.rows.clear();
        pool.rows.add(new Pool(pool.address, Opening.NONE, ROW));
        pool.progress = null;
        pool.invoices.set(
                0,
                pool.invoice(
                        Kind.POOL, "", "0", line(ChargeKind.OVERRUN, "Overrun on 2021-03-23", "307", Unit.THERM, "1")));
        return pool;
    }

    /** February was billed as 80 therms at $0.50, and should have been 62. */
    static SampleBills corrected() {
        SampleBills home = home();
        YearMonth february = MARCH.minusMonths(1);
        var period = new BillingPeriod(february.atDay(1), MARCH.atDay(1));
        var input = AccountInput.of(home.id, List.of(new Usage("G-204417", period, false, therms("62"), null, ROW)));
        home.restatements.add(new Restatement(
                february,
                "The meter was misread",
                input,
                home.rated().with(MeterHistory.NONE.after(february, input.all(Usage.class)))));
        home.creditsAndRebills.add(flatInvoice(february, period, "80").creditedIn(MARCH, home.id));
        home.creditsAndRebills.add(flatInvoice(february, period, "62").rebilledIn(MARCH, home.id));
        return home;
    }

    /** A home whose rates changed on the 8th, so that eight charges take two lines each, and then the tax. */
    static SampleBills rateChange() {
        SampleBills home = home();
        List<Line> lines = new ArrayList<>();
        for (String rider : List.of("461", "462", "469", "475", "476", "478", "486", "493")) {
            for (int days : List.of(7, 24)) {
                var source = new Line.Source("Illustrative", LocalDate.of(2021, days == 7 ? 1 : 3, 8));
                Fraction therms = Fraction.of(number("46.935"));
                lines.add(Line.of(
                                ChargeKind.RIDER,
                                "Rider",
                                therms,
                                Unit.THERM,
                                number("0.1"),
                                Fraction.ratio(days, 31),
                                source)
                        .forRider(rider));
            }
        }
        lines.add(line(ChargeKind.TAX, "Medford tax", "37.52", Unit.DOLLAR, "0.0235"));
        home.invoices.set(0, home.invoice(Kind.SERVICE, "410", "46.935", lines.toArray(Line[]::new)));
        return home;
    }

    /** 40,000 of 8,000,000 therms is 0.5% of the deferred cost. */
    static SampleBills switching(String toSchedule, String description, String deferredCost) {
        SampleBills home = home();
        Fraction share = new Fraction(number("40000"), number("8000000"));
        var source = new Line.Source("Rule 21 §11", null);
        Line line = Line.of(
                ChargeKind.SWITCHING, description, share, Unit.SHARE, number(deferredCost), Fraction.ONE, source);
        home.invoices.add(home.invoice(Kind.SWITCHING, toSchedule, "0", line));
        return home;
    }

    public Statement statement() {
        List<AccountRow> all = new ArrayList<>(rows);
        if (rows.stream().noneMatch(Pool.class::isInstance)) {
            LocalDate start = LocalDate.of(2019, 1, 1);
            all.add(new Account(
                    address,
                    "410",
                    start,
                    serviceEnd,
                    TaxExemption.NONE,
                    Account.Contract.NONE,
                    Opening.NONE,
                    Account.Reading.NONE,
                    mailing,
                    "",
                    List.of(),
                    null,
                    0,
                    ROW));
        }
        Money charges = Money.sum(invoices, Invoice::total).plus(Money.sum(creditsAndRebills, Invoice::total));
        Money deferred = plan == null ? Money.ZERO : lastDeferred.plus(charges).minus(plan.amount());
        var balance = new Balance(
                previous, payments, late == null ? charges : charges.plus(late.amount()), pastDue, deferred);
        var dates = new BillDates("", PERIOD.end(), PERIOD.end().plusDays(20));
        var bill = new Bill(
                MARCH,
                AccountInput.of(id, all),
                dates,
                CrossAccountData.NONE,
                rated(),
                restatements,
                creditsAndRebills,
                plan);
        return new Statement(2, bill, balance, null, late, lastDeferred);
    }

    /** Last month's $61.20 is unpaid, and 2% of it is $1.22. */
    SampleBills unpaid() {
        payments.clear();
        pastDue = previous;
        Line line = line(ChargeKind.LATE_CHARGE, "Late payment charge", "61.20", Unit.DOLLAR, "0.02");
        late = new LateCharge(
                new LateChargeRate(number("2"), dollars("50"), false, MARCH.atDay(1)),
                false,
                Invoice.ofLateCharge(MARCH, id, "410", line));
        return this;
    }

    public SampleBills in(Program.Kind program) {
        rows.add(new Program(program, MARCH, null, null, null, 0, "", ROW));
        return this;
    }

    public SampleBills named(String name) {
        address = new Address(name, address.street(), address.city(), address.state(), address.zip());
        return this;
    }

    Invoice invoice(Kind kind, String schedule, String therms, Line... lines) {
        return new Invoice(
                Invoice.id(MARCH, id, kind),
                kind,
                kind,
                MARCH,
                schedule,
                PERIOD,
                therms(therms),
                false,
                Fraction.ONE,
                List.of(lines));
    }

    static Line line(ChargeKind kind, String description, String quantity, Unit unit, String rate) {
        var source = new Line.Source(kind == ChargeKind.OVERRUN ? "Rule 21 §5" : "Illustrative", null);
        return Line.of(kind, description, Fraction.of(number(quantity)), unit, number(rate), Fraction.ONE, source);
    }

    static Payment payment(int day, String amount) {
        return new Payment("P" + day, MARCH.atDay(day), dollars(amount), ROW);
    }

    static Balancing.Imbalance imbalance(String broughtForward, String cumulative, LocalDate deadline) {
        return new Balancing.Imbalance(
                therms(broughtForward),
                therms("96100"),
                therms(cumulative),
                number("5"),
                deadline,
                number("1"),
                "Rule 21");
    }

    static MinimumProgress progress(MinimumProgress.Measure measure, String required, String reached, BigDecimal rate) {
        return new MinimumProgress(
                measure, YearMonth.of(2020, 9), YearMonth.of(2021, 8), number(required), number(reached), rate);
    }

    static BigDecimal number(String digits) {
        return new BigDecimal(digits);
    }

    private static Invoice flatInvoice(YearMonth month, BillingPeriod period, String therms) {
        List<Line> lines = List.of(line(ChargeKind.BASE, "Gas delivered", therms, Unit.THERM, "0.5"));
        return new Invoice(
                "", Kind.SERVICE, Kind.SERVICE, month, "410", period, therms(therms), false, Fraction.ONE, lines);
    }

    private RatingResult rated() {
        List<Usage> billed = invoices.stream().anyMatch(Invoice::billsGas)
                ? AccountInput.of(id, rows).all(Usage.class)
                : List.of();
        return new RatingResult(
                "410",
                invoices,
                balancing,
                progress,
                CarriedForward.NEW.with(MeterHistory.NONE.after(MARCH, billed)),
                List.of(),
                List.of());
    }

    /** From this month backwards. */
    private void history(String... therms) {
        for (int back = 0; back < therms.length; back++) {
            rows.add(new HistoryRow(MARCH.minusMonths(back), PERIOD, therms(therms[back]), null, ROW));
        }
    }
}
