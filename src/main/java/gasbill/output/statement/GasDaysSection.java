package gasbill.output.statement;

import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.result.Bill;
import gasbill.billing.transport.Balancing;
import gasbill.billing.transport.Balancing.Day;
import gasbill.billing.transport.Balancing.Imbalance;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Money;
import gasbill.billing.value.Numbers;
import gasbill.billing.value.Therms;
import gasbill.output.format.DisplayFormat;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;

/** Prints an account's or pool's imbalance, with the notice that the tariff requires, and each of its gas days. */
final class GasDaysSection {

    private GasDaysSection() {}

    static void add(Bill bill, Balancing balancing, GasUnit unit, StatementRows rows) {
        Imbalance imbalance = balancing.imbalance();
        if (imbalance != null) {
            addImbalance(bill, imbalance, unit, rows);
        }
        String pool = balancing.poolId();
        boolean allocated = imbalance == null && pool == null;
        boolean buysGas =
                bill.rated().invoices().stream().anyMatch(invoice -> invoice.kind() == Invoice.Kind.SALES_GAS);
        List<String> remarks = List.of(
                pool == null ? "" : "Balanced in pool " + pool + ", whose agent is billed for any penalty",
                buysGas ? "Gas bought from us goes first through the meter, and is not counted here" : "");
        rows.section(
                allocated ? "allocations" : "nominations",
                "Your gas days, in " + unit.plural(),
                DisplayFormat.dotted(remarks));
        balancing.days().forEach(day -> addDay(day, unit, rows));
        addTotal(balancing.days(), rows);
    }

    private static void addImbalance(Bill bill, Imbalance imbalance, GasUnit unit, StatementRows rows) {
        Therms used = imbalance.broughtForward().plus(imbalance.nominated()).minus(imbalance.cumulative());
        rows.section("imbalance", "Your imbalance, in " + unit.plural(), "");
        rows.add("imbalance")
                .with("prior", imbalance.broughtForward().display())
                .with("scheduled", imbalance.nominated().display())
                .with("used", used.display())
                .with("current", imbalance.cumulative().display())
                .with(
                        "quantity",
                        imbalance.tolerance().display() + " (" + DisplayFormat.percent(imbalance.tolerancePercent())
                                + ")");
        LocalDate deadline = imbalance.deadline();
        if (deadline == null) {
            rows.note("All is well", describe(imbalance, unit) + ", which is within your tolerance.");
        } else {
            rows.add("notice").with("text", notice(bill, imbalance, unit, deadline));
        }
    }

    private static String describe(Imbalance imbalance, GasUnit unit) {
        Therms gap = imbalance.cumulative();
        if (gap.isZero()) {
            return "In all, you have used exactly what you nominated";
        }
        return "In all, you have used " + unit.of(gap.abs()) + (gap.exceeds(Therms.ZERO) ? " less" : " more")
                + " than you nominated";
    }

    private static String notice(Bill bill, Imbalance imbalance, GasUnit unit, LocalDate deadline) {
        String cure = "nominating " + (imbalance.cumulative().exceeds(Therms.ZERO) ? "less" : "more") + " than you use";
        String price = Numbers.price(imbalance.rate()) + " for each " + unit.symbol() + " beyond the tolerance";
        String consequence = ChargesSection.hasCharge(bill, ChargeKind.IMBALANCE)
                ? "The deadline of " + DisplayFormat.date(deadline) + " has passed, so this bill charges " + price
                        + ", as will every bill until you come back within it by " + cure + "."
                : "Please come back within it by " + DisplayFormat.date(deadline) + ", by " + cure
                        + ". After that date, every bill will charge " + price + ".";
        return "Notice of imbalance (" + imbalance.source() + "). " + describe(imbalance, unit) + ", which is "
                + unit.of(imbalance.beyondTolerance()) + " beyond your tolerance. " + consequence
                + " Paying the charge does not clear the imbalance.";
    }

    private static void addDay(Day day, GasUnit unit, StatementRows rows) {
        String removed = day.removed().isZero() ? "" : unit.of(day.removed()) + " removed";
        // The only penalty on a day without an order is for gas that an earlier order said to remove.
        String order = day.order().isEmpty() && !day.penalty().isZero() ? "Underrun gas not yet removed" : day.order();
        StatementRows.Row row = rows.add("day")
                .with("dates", DisplayFormat.weekday(day.day()))
                .with("used", day.used().display())
                .with("text", DisplayFormat.dotted(List.of(order, removed)))
                .with("amount", day.penalty().isZero() ? "" : day.penalty().display())
                .with("marked", !order.isEmpty());
        Therms scheduled = day.scheduled();
        row.with("scheduled", scheduled == null ? "–" : scheduled.display());
        row.with(
                "quantity",
                scheduled == null ? "–" : scheduled.minus(day.used()).display());
    }

    private static void addTotal(List<Day> days, StatementRows rows) {
        Therms used = Therms.sum(days, Day::used);
        Therms scheduled = Therms.sum(days, day -> Objects.requireNonNullElse(day.scheduled(), Therms.ZERO));
        boolean everyDay = days.stream().allMatch(day -> day.scheduled() != null);
        rows.add("dayTotal")
                .with("scheduled", everyDay ? scheduled.display() : "")
                .with("used", used.display())
                .with("quantity", everyDay ? scheduled.minus(used).display() : "")
                .with("amount", Money.sum(days, Day::penalty).display());
    }
}
