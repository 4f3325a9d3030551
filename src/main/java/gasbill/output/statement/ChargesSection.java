package gasbill.output.statement;

import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.invoice.Line;
import gasbill.billing.result.Bill;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Money;
import gasbill.billing.value.Numbers;
import gasbill.output.format.DisplayFormat;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Prints an invoice as a table of its charges, each with its schedule, quantity and rate. */
final class ChargesSection {

    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
    private static final Pattern CITATION = Pattern.compile("(Rule|Schedule) \\d+");
    private static final int THERM_RATE_DECIMALS = 5;

    private final TariffBook book;
    private final StatementRows rows;

    ChargesSection(TariffBook book, StatementRows rows) {
        this.book = book;
        this.rows = rows;
    }

    /** Whether the month's own invoices have a line of this kind. */
    static boolean hasCharge(Bill bill, ChargeKind kind) {
        return bill.rated().invoices().stream()
                .flatMap(invoice -> invoice.lines().stream())
                .anyMatch(line -> line.kind() == kind);
    }

    void addInvoice(Invoice invoice, String totalKind, String totalLabel) {
        rows.section("charges", title(invoice), subtitle(invoice));
        if (invoice.lines().isEmpty()) {
            rows.add("charge").with("label", "Nothing to charge this month");
        }
        addLines(invoice);
        addSum(totalKind, totalLabel, invoice.total());
    }

    void addLines(Invoice invoice) {
        for (Line line : invoice.lines()) {
            rows.add("charge")
                    .with("label", line.description() + daysCovered(line, invoice))
                    .with("schedule", schedule(line, invoice))
                    .with("quantity", quantity(line, invoice))
                    .with("rate", rate(line))
                    .with("amount", line.amount().display());
        }
    }

    void addSum(String kind, String label, Money amount) {
        rows.add(kind).with("label", label).with("amount", amount.display());
    }

    String title(Invoice invoice) {
        String schedule = book.schedule(invoice.schedule())
                .map(known -> known.name() + ", Schedule " + known.number())
                .orElse("Schedule " + invoice.schedule());
        return switch (invoice.subject()) {
            case SERVICE -> schedule;
            case SALES_GAS -> "Gas bought from us: " + schedule;
            case POOL -> "Pool balancing";
            case SWITCHING -> "Change of service";
            default -> "Other charges and credits";
        };
    }

    private static String subtitle(Invoice invoice) {
        BillingPeriod period = invoice.period();
        return DisplayFormat.dotted(
                List.of(period == null ? "" : DisplayFormat.period(period), "Invoice " + invoice.id()));
    }

    /** Returns the days that a line covers if its rate changed inside the period, and otherwise nothing. */
    private static String daysCovered(Line line, Invoice invoice) {
        Fraction share = line.share();
        if (share.dividend().compareTo(share.divisor()) == 0) {
            return "";
        }
        BillingPeriod period = invoice.period();
        LocalDate effective = line.effective();
        String from = period != null && effective != null && effective.isAfter(period.start())
                ? ", from " + DisplayFormat.day(effective)
                : "";
        return " (" + share.dividend() + " of " + share.divisor() + " days" + from + ")";
    }

    private static String schedule(Line line, Invoice invoice) {
        return switch (line.kind()) {
            case CUSTOMER_CHARGE, BASE, MINIMUM, ANNUAL_MINIMUM, RESERVATION -> invoice.schedule();
            case RIDER -> line.detail().rider();
            case OVERRUN, UNDERRUN, IMBALANCE, SWITCHING -> rule(line.source(), invoice.schedule());
            case OTHER, DISCOUNT, LATE_CHARGE, TAX -> "";
        };
    }

    /** Returns the first rule or schedule that a source cites, since the whole source would not fit the column. */
    private static String rule(String source, String otherwise) {
        Matcher cited = CITATION.matcher(source);
        return cited.find() ? cited.group().replace("Schedule ", "") : otherwise;
    }

    private static String quantity(Line line, Invoice invoice) {
        int meters = invoice.metersOf(line);
        return meters == 1
                ? quantity(line, line.billedQuantity(), invoice.unit())
                : meters + " × "
                        + quantity(line, line.billedQuantity().times(Fraction.ratio(1, meters)), invoice.unit());
    }

    private static String quantity(Line line, Fraction quantity, GasUnit unit) {
        return switch (line.unit()) {
            case THERM -> unit.of(quantity.shown(3));
            case MONTH -> months(quantity.shown(3));
            case DAY -> DisplayFormat.count(quantity.shown(3), "day");
            case DOLLAR -> quantity.roundToCent().display();
            case SHARE -> DisplayFormat.percent(quantity.times(HUNDRED).shown(6));
            case EACH -> "";
        };
    }

    private static String months(BigDecimal months) {
        return Numbers.grouped(months) + (months.abs().compareTo(BigDecimal.ONE) > 0 ? " months" : " month");
    }

    static String rate(Line line) {
        return switch (line.unit()) {
            case THERM -> Numbers.price(line.rate(), THERM_RATE_DECIMALS);
            case MONTH, DAY, SHARE -> Numbers.price(line.rate());
            case DOLLAR -> DisplayFormat.percent(line.rate().movePointRight(2));
            case EACH -> "";
        };
    }
}
