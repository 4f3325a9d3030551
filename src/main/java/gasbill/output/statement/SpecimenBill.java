package gasbill.output.statement;

import static gasbill.billing.value.Money.dollars;
import static gasbill.billing.value.Therms.therms;

import gasbill.billing.account.Account;
import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Address;
import gasbill.billing.account.MeterHistory;
import gasbill.billing.account.Payment;
import gasbill.billing.account.Usage;
import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.invoice.Line;
import gasbill.billing.ledger.Balance;
import gasbill.billing.ledger.Statement;
import gasbill.billing.minimum.MinimumProgress;
import gasbill.billing.reference.BillDates;
import gasbill.billing.result.Bill;
import gasbill.billing.result.CarriedForward;
import gasbill.billing.result.CrossAccountData;
import gasbill.billing.result.RatingResult;
import gasbill.billing.result.Restatement;
import gasbill.billing.transport.Balancing;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;

/** A made-up bill that reaches every band of the template. It is printed to try a template, and never issued. */
final class SpecimenBill {

    private static final String ID = "SPECIMEN";
    private static final Origin NOWHERE = Origin.of("specimen");
    private static final Therms DAILY = therms("100");

    private SpecimenBill() {}

    static Statement statement(YearMonth month) {
        YearMonth before = month.minusMonths(1);
        Invoice earlier = invoice(before);
        MinimumProgress progress = new MinimumProgress(
                MinimumProgress.Measure.THERMS,
                before,
                month.plusMonths(1),
                BigDecimal.TEN,
                BigDecimal.ONE,
                BigDecimal.ONE);
        MeterHistory meters = MeterHistory.NONE
                .after(before, input(before).all(Usage.class))
                .after(month, input(month).all(Usage.class));
        RatingResult rated = new RatingResult(
                "",
                List.of(invoice(month)),
                balancing(month),
                progress,
                CarriedForward.NEW.with(meters),
                List.of(),
                List.of());
        Payment payment = new Payment("1", month.atDay(1), dollars("10"), NOWHERE);
        var bill = new Bill(
                month,
                input(month),
                new BillDates(
                        "", month.plusMonths(1).atDay(1), month.plusMonths(1).atDay(21)),
                CrossAccountData.NONE,
                rated,
                List.of(new Restatement(before, "Misread meter", input(before), rated)),
                List.of(earlier.creditedIn(month, ID), earlier.rebilledIn(month, ID)),
                null);
        var balance =
                new Balance(dollars("20"), List.of(payment), invoice(month).total(), dollars("10"), dollars("5"));
        return new Statement(2, bill, balance, null, null, Money.ZERO);
    }

    private static AccountInput input(YearMonth month) {
        Address address = new Address("Specimen Works", "1 Example Street", "Sampleton", "OR", "97000");
        Account account = Account.madeUp(address, "", month.atDay(1), List.of(), NOWHERE);
        return AccountInput.of(ID, List.of(account, new Usage("M1", period(month), true, DAILY, null, NOWHERE)));
    }

    private static Invoice invoice(YearMonth month) {
        Line line = Line.perTherm(
                ChargeKind.BASE, "Gas delivered", DAILY.exact(), BigDecimal.ONE, new Line.Source("", null));
        Invoice.Kind kind = Invoice.Kind.SERVICE;
        return new Invoice(
                Invoice.id(month, ID, kind),
                kind,
                kind,
                month,
                "",
                period(month),
                DAILY,
                false,
                Fraction.ONE,
                List.of(line));
    }

    private static Balancing balancing(YearMonth month) {
        List<Balancing.Day> days = period(month).dates().stream()
                .map(day -> new Balancing.Day(day, DAILY, DAILY, Therms.ZERO, "", Money.ZERO))
                .toList();
        var imbalance = new Balancing.Imbalance(
                DAILY, DAILY, DAILY, BigDecimal.ONE, month.atEndOfMonth(), BigDecimal.ONE, "Specimen");
        return new Balancing(days, null, imbalance);
    }

    private static BillingPeriod period(YearMonth month) {
        return new BillingPeriod(month.atDay(1), month.plusMonths(1).atDay(1));
    }
}
