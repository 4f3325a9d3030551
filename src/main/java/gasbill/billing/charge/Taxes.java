package gasbill.billing.charge;

import gasbill.billing.account.Account;
import gasbill.billing.account.Address;
import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.invoice.Line;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.reference.Tax;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.Hold;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.billing.value.Numbers;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The taxes in force on the bill date, each as a line after those that it applies to. */
public final class Taxes {
    private static final Line.Source SOURCE = new Line.Source("taxes.csv", null);
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
    private static final int GROSSED_UP_DECIMALS = 3;

    private Taxes() {}

    /** An exempt account is charged none, but is still told of those that are in its rates. */
    public static Invoice addedTo(Invoice invoice, Account account, ReferenceData reference) {
        unknownExemption(account, reference).ifPresent(problem -> {
            throw new Hold(problem);
        });
        Address address = account.address();
        List<Tax> taxes =
                reference.taxes().due(address.state(), address.city(), account.taxAreas(), reference.billDate());
        if (taxes.isEmpty()) {
            return invoice;
        }
        List<Line> lines = new ArrayList<>(invoice.lines());
        List<Line> included = new ArrayList<>(0);
        for (Tax tax : taxes) {
            if (tax.included() || !account.exemption().covers(tax)) {
                boolean ofItsCity = account.taxAreas().isEmpty() && tax.label().isPlainCityTax();
                line(tax, lines, invoice.gasBilled())
                        .map(line -> ofItsCity ? line : line.forTax(tax.label()))
                        .ifPresent(tax.included() ? included::add : lines::add);
            }
        }
        return invoice.taxed(lines, included);
    }

    /** A credit or rebill discloses no included taxes, but the tax return counts them. */
    public static List<Line> includedInRestated(Invoice invoice, List<Tax> due) {
        boolean credit = invoice.kind() == Invoice.Kind.CREDIT;
        return due.stream()
                .filter(Tax::included)
                .flatMap(tax -> (credit
                                ? line(
                                                tax,
                                                Lists.map(invoice.lines(), Line::negate),
                                                invoice.gasBilled().negate())
                                        .map(Line::negate)
                                : line(tax, invoice.lines(), invoice.gasBilled()))
                        .map(line -> line.forTax(tax.label())).stream())
                .toList();
    }

    /** A slip in a code would charge a tax that is not owed. */
    public static Optional<Problem> unknownExemption(Account account, ReferenceData reference) {
        return Lists.filter(
                        account.exemption().codes(),
                        code -> !reference.taxes().hasCode(account.address().state(), code))
                .stream()
                .findFirst()
                .map(code -> new Problem(
                        ProblemKind.BAD_YES_OR_NO,
                        account.origin(),
                        "tax_exempt is \"%s\", which is not yes, no or the line_code of one of this state's taxes in taxes.csv. Correct it, or leave it empty."
                                .formatted(code)));
    }

    private static Optional<Line> line(Tax tax, List<Line> lines, Therms gas) {
        Optional<Line> onDollars = Optional.ofNullable(tax.percent()).map(percent -> onDollars(tax, percent, lines));
        BigDecimal rate = tax.perTherm();
        if (rate == null) {
            return onDollars;
        }
        Line onGas = Line.perTherm(ChargeKind.TAX, tax.label().title(), gas.exact(), rate, SOURCE);
        return gas.isZero()
                ? Optional.empty()
                : onDollars
                        .filter(line -> onGas.amount().exceeds(line.amount()))
                        .or(() -> Optional.of(onGas));
    }

    private static Line onDollars(Tax tax, BigDecimal percent, List<Line> lines) {
        Money named = Money.sum(lines, line -> appliesTo(tax, line) ? line.amount() : Money.ZERO);
        Money cap = tax.cap();
        Money taxed = cap == null ? named : named.min(cap).max(cap.negate());
        String title = tax.label().title()
                + (taxed.equals(named) ? "" : ", on the first " + taxed.abs().display());
        if (!tax.grossUp()) {
            return Line.percentOf(ChargeKind.TAX, title, taxed, percent, SOURCE);
        }
        // The quantity is the dollars with the tax in them, since p / (1 - p) is no decimal and would round twice.
        var withTax = new Fraction(HUNDRED, HUNDRED.subtract(percent));
        String billedAt = Numbers.grouped(withTax.times(percent).shown(GROSSED_UP_DECIMALS));
        return Line.of(
                ChargeKind.TAX,
                "%s (%s%% of %s)".formatted(title, billedAt, taxed.display()),
                taxed.times(withTax),
                Line.Unit.DOLLAR,
                percent.movePointLeft(2),
                Fraction.ONE,
                SOURCE);
    }

    private static boolean appliesTo(Tax tax, Line line) {
        return !line.detail().fee().untaxed()
                && ((line.kind().isTaxed() && tax.of().contains(Tax.CHARGES))
                        || tax.of().contains(line.code()));
    }
}
