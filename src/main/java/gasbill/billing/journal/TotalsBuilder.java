package gasbill.billing.journal;

import static java.util.Objects.requireNonNull;

import gasbill.billing.account.Adjustment;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.account.Payment;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.invoice.Line;
import gasbill.billing.journal.Totals.Measure;
import gasbill.billing.ledger.AccountBooks;
import gasbill.billing.ledger.Aging;
import gasbill.billing.ledger.Statement;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.month.MonthPage;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.Bill;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.unbilled.UnbilledGas;
import gasbill.billing.value.Flag;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Maps;
import gasbill.billing.value.Money;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Adds bills up into {@link Totals}. One thread uses it at a time. */
public final class TotalsBuilder {
    private final TariffBook book;
    private final TaxTally taxes;
    private final Map<Totals.Key, BigDecimal> sums = new HashMap<>();
    private final NotableBalances notable = new NotableBalances();
    private final RebillFigures.Largest largestChanges = new RebillFigures.Largest();
    private final boolean decouplesUnbilled;

    /** An account counts once in a group for each bill, and a credit with no rebill takes it out again. */
    private record Customer(
            String group, YearMonth forMonth, List<YearMonth> skipped, boolean second, boolean credited) {}

    public TotalsBuilder(ReferenceData reference) {
        this.book = reference.book();
        this.taxes = new TaxTally(reference.taxes(), this::add);
        this.decouplesUnbilled = reference.utility().settings().unbilled().decoupled();
    }

    /** For a month to whose books the next has not added. */
    public void add(AccountMonth account) {
        addBill(account);
        addBooks(account.books());
    }

    public void add(MonthPage page) {
        page.accounts().forEach(this::addBill);
        page.books().forEach(this::addBooks);
    }

    private void addBill(AccountMonth account) {
        Bill bill = account.bill();
        List<Flag> flags = account.flags();
        YearMonth month = bill.month();
        add(Measure.ACCOUNTS, month, bill.status().code(), BigDecimal.ONE);
        account.bills().forEach(each -> CycleFigures.keyOf(each).ifPresent(key -> add(key, BigDecimal.ONE)));
        bill.rated().problems().forEach(problem -> add(Measure.EXCEPTIONS, month, problem.code(), BigDecimal.ONE));
        flags.forEach(flag -> add(Measure.FLAGS, month, flag.code(), BigDecimal.ONE));
        if (!flags.isEmpty()) {
            add(Measure.FLAGGED_ACCOUNTS, month, "", BigDecimal.ONE);
        }
        addFigures(Measure.ESTIMATES, month, bill.rated().invoices(), Invoice::estimated);
        account.statements().forEach(this::addInvoices);
        RebillFigures.addUp(account, this::add);
        SalesFigures.addUp(account, book, this::add);
        UnbilledFigures.addUp(account, this::add);
        if (decouplesUnbilled) {
            account.unbilled().accrued().forEach(gas -> addUnbilledBase(month, gas, gas.base()));
            account.unbilled()
                    .reversed()
                    .forEach(gas -> addUnbilledBase(month, gas, gas.base().negate()));
        }
    }

    private void addInvoices(Statement statement) {
        Bill bill = statement.bill();
        addFigures(
                Measure.TRUE_UPS,
                bill.month(),
                bill.creditsAndRebills(),
                invoice -> bill.statedBy(invoice).basis().trueUp());
        statement.agreement().ifPresent(agreement -> {
            add(Measure.AGREEMENTS, bill.month(), agreement.state().name(), BigDecimal.ONE);
            add(
                    Measure.AGREEMENT_DOLLARS,
                    bill.month(),
                    agreement.state().name(),
                    agreement.asked().plus(agreement.left()).toDecimal());
        });
        Set<Customer> customers = new HashSet<>();
        for (Invoice invoice : statement.invoices()) {
            addLines(invoice);
            taxes.add(invoice, bill);
            if (invoice.billsGas()) {
                addGas(invoice, customers);
            }
        }
        customers.forEach(this::addCustomer);
    }

    public void add(Totals part) {
        part.sums().forEach(this::add);
    }

    public Totals totals() {
        return new Totals(Maps.over(largestChanges.asSums(), Maps.over(notable.asSums(), sums)));
    }

    private void addCustomer(Customer customer) {
        BigDecimal one = BigDecimal.valueOf(customer.credited() ? -1 : 1);
        add(Measure.CUSTOMERS, customer.forMonth(), customer.group(), one);
        customer.skipped()
                .forEach(month -> add(
                        new Totals.Key(
                                Measure.SKIPPED_CUSTOMERS, customer.forMonth(), customer.group(), month.toString()),
                        one));
    }

    private void addUnbilledBase(YearMonth month, UnbilledGas gas, Money base) {
        book.schedule(gas.schedule())
                .map(schedule -> schedule.termsOn(gas.period().start()).decoupling())
                .ifPresent(decoupling -> add(Measure.ACTUAL, month, decoupling.group(), base.toDecimal()));
    }

    private void addBooks(AccountBooks books) {
        YearMonth month = books.month();
        add(
                Measure.PAYMENTS,
                month,
                "",
                Money.sum(Lists.only(Payment.class, books.entries()), Payment::amount)
                        .toDecimal());
        for (LedgerEntry entry : books.entries()) {
            CashFigures.addUp(month, entry, this::add);
            if (entry instanceof Adjustment adjustment && adjustment.kind() != Adjustment.Kind.TRANSFER) {
                add(
                        Measure.ADJUSTMENTS,
                        month,
                        adjustment.kind().name(),
                        adjustment.effect().toDecimal());
            }
        }
        if (!books.backdated().isZero()) {
            add(Measure.BACKDATED, month, "", books.backdated().toDecimal());
        }
        books.postedLater()
                .forEach(entry ->
                        add(Measure.POSTED_LATER, month, "", entry.effect().toDecimal()));
        add(Measure.OPENING_BALANCES, month, "", books.openingPosted().toDecimal());
        add(Measure.RECEIVABLES, month, "", books.balance().toDecimal());
        books.aging().ifPresent(aging -> addAging(books, aging));
        Money deposit = books.arrangements().deposit().held();
        if (!deposit.isZero()) {
            add(Measure.DEPOSITS, month, "", deposit.toDecimal());
            add(Measure.DEPOSIT_ACCOUNTS, month, "", BigDecimal.ONE);
        }
        if (!books.openingDeposit().isZero()) {
            add(Measure.OPENING_DEPOSITS, month, "", books.openingDeposit().toDecimal());
        }
    }

    private void addAging(AccountBooks books, Aging aging) {
        aging.bands().forEach((band, amount) -> {
            if (!amount.isZero()) {
                add(Measure.AGING, books.month(), band.name(), amount.toDecimal());
                add(Measure.AGED_ACCOUNTS, books.month(), band.name(), BigDecimal.ONE);
            }
        });
        for (NotableBalances.Kind kind : NotableBalances.Kind.values()) {
            if (kind.includes(aging)) {
                add(
                        Measure.NOTABLE_DOLLARS,
                        books.month(),
                        kind.name(),
                        kind.amountOf(aging).toDecimal());
                add(Measure.NOTABLE_ACCOUNTS, books.month(), kind.name(), BigDecimal.ONE);
                notable.offer(kind, new NotableBalances.Debtor(books.id(), kind.amountOf(aging), aging.oldestDebt()));
            }
        }
    }

    private void addFigures(Measure measure, YearMonth month, List<Invoice> invoices, Predicate<Invoice> wanted) {
        List<Invoice> counted = Lists.filter(invoices, wanted);
        if (!counted.isEmpty()) {
            add(measure, month, Totals.Figure.BILLS.name(), BigDecimal.ONE);
            GasTotals.of(counted)
                    .byUnit()
                    .forEach((unit, gas) -> add(
                            new Totals.Key(measure, month, Totals.Figure.THERMS.name(), unit.stored()), gas.value()));
            add(
                    measure,
                    month,
                    Totals.Figure.DOLLARS.name(),
                    Money.sum(counted, Invoice::total).toDecimal());
        }
    }

    private void addLines(Invoice invoice) {
        for (Line line : invoice.lines()) {
            BigDecimal amount = line.amount().toDecimal();
            add(new Totals.Key(Measure.BILLED, invoice.forMonth(), invoice.schedule(), line.code()), amount);
            String feeAccount = line.detail().fee().ledgerAccount();
            if (!feeAccount.isEmpty()) {
                add(new Totals.Key(Measure.FEE_ACCOUNTS, invoice.forMonth(), invoice.schedule(), feeAccount), amount);
            }
        }
    }

    private void addGas(Invoice invoice, Set<Customer> customers) {
        YearMonth month = invoice.forMonth();
        boolean credit = invoice.kind() == Invoice.Kind.CREDIT;
        add(
                new Totals.Key(
                        Measure.THERMS,
                        month,
                        invoice.schedule(),
                        invoice.unit().stored()),
                invoice.therms().value());
        add(Measure.INVOICES, month, invoice.schedule(), BigDecimal.valueOf(credit ? -1 : 1));
        book.schedule(invoice.schedule())
                .map(schedule -> schedule.termsOn(
                                requireNonNull(invoice.period()).start())
                        .decoupling())
                .ifPresent(decoupling -> {
                    customers.add(new Customer(
                            decoupling.group(), month, invoice.skipped(), invoice.isOfSecondBill(), credit));
                    add(
                            Measure.ACTUAL,
                            month,
                            decoupling.group(),
                            invoice.totalOf(line -> line.kind().isDecoupled()).toDecimal());
                    add(
                            Measure.AMORTIZATION,
                            month,
                            decoupling.group(),
                            invoice.totalOf(line -> line.isRider(decoupling.rider()))
                                    .toDecimal());
                });
    }

    private void add(Totals.Key key, BigDecimal amount) {
        if (key.measure() == Measure.NOTABLE_BALANCES) {
            notable.offer(key, amount);
        } else if (key.measure() == Measure.LARGEST_CHANGES) {
            largestChanges.offer(key, amount);
        } else {
            sums.merge(key, amount, BigDecimal::add);
        }
    }

    private void add(Measure measure, YearMonth month, String of, BigDecimal amount) {
        sums.merge(new Totals.Key(measure, month, of, ""), amount, BigDecimal::add);
    }
}
