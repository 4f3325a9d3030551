package gasbill.output.csv;

import gasbill.billing.account.LedgerEntry;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.invoice.Line;
import gasbill.billing.ledger.AccountBooks;
import gasbill.billing.ledger.Aging;
import gasbill.billing.ledger.Balance;
import gasbill.billing.ledger.Deposit;
import gasbill.billing.ledger.DepositInterest;
import gasbill.billing.ledger.Statement;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.month.MonthPage;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.transport.Balancing;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Problem;
import gasbill.output.file.Csv;
import gasbill.output.statement.StatementPaths;
import java.util.Collection;
import java.util.EnumMap;
import java.util.Map;

/**
 * Writes accounts' months as the rows of each {@link BillFile}.
 *
 * @param printed whether the bills have statement files to name
 */
public record BillRows(ReferenceData reference, boolean printed) {

    /** The page's rows of each of these files. */
    public Map<BillFile, byte[]> of(MonthPage page, Collection<BillFile> files) {
        Map<BillFile, byte[]> rows = new EnumMap<>(BillFile.class);
        for (BillFile file : files) {
            Csv csv = new Csv();
            switch (file) {
                case INVOICES ->
                    page.accounts()
                            .forEach(account -> account.statements().forEach(statement -> invoices(csv, statement)));
                case LINES -> page.accounts().forEach(account -> lines(csv, account));
                case STATEMENTS ->
                    page.accounts()
                            .forEach(account -> account.statements().forEach(statement -> statement(csv, statement)));
                case RECEIVABLES -> page.books().forEach(books -> receivable(csv, books));
                case DEPOSITS -> page.books().forEach(books -> deposit(csv, books));
                case ENTRIES -> page.books().forEach(books -> entries(csv, books));
                case IMBALANCES -> page.accounts().forEach(account -> imbalance(csv, account));
                case EXCEPTIONS -> page.accounts().forEach(account -> exceptions(csv, account));
                case FLAGS -> page.accounts().forEach(account -> flags(csv, account));
            }
            rows.put(file, csv.bytes());
        }
        return rows;
    }

    private static void invoices(Csv csv, Statement statement) {
        for (Invoice invoice : statement.invoices()) {
            BillingPeriod period = invoice.period();
            csv.text(invoice.id())
                    .text(statement.accountId())
                    .text(invoice.kind().code())
                    .text(invoice.schedule());
            csv.date(period == null ? null : period.start())
                    .date(period == null ? null : period.end())
                    .therms(invoice.therms());
            csv.date(statement.bill().dates().billDate())
                    .money(invoice.total())
                    .text(invoice.forMonth().toString())
                    .text(invoice.unit().code())
                    .text(invoice.estimated() ? "yes" : "")
                    .endRow();
        }
    }

    private static void lines(Csv csv, AccountMonth account) {
        for (Invoice invoice : account.invoices()) {
            for (Line line : invoice.lines()) {
                csv.text(invoice.id()).text(account.id()).text(line.code()).text(line.description());
                csv.number(line.reportedQuantity());
                csv.number(line.rate())
                        .money(line.amount())
                        .text(line.source())
                        .text(line.unit().codeIn(invoice.unit()))
                        .endRow();
            }
        }
    }

    private void statement(Csv csv, Statement statement) {
        Balance balance = statement.shown();
        int sequence = statement.bill().sequence();
        csv.text(statement.accountId())
                .money(balance.previous())
                .money(balance.paid())
                .money(balance.newCharges())
                .money(balance.amountDue());
        csv.date(statement.dueDate())
                .text(printed ? StatementPaths.of(statement.accountId(), sequence) : "")
                .date(statement.bill().dates().billDate());
        csv.money(balance.adjusted())
                .money(balance.total())
                .money(balance.pastDue())
                .money(balance.deferred())
                .text(Integer.toString(sequence))
                .endRow();
    }

    private static void entries(Csv csv, AccountBooks account) {
        for (LedgerEntry entry : account.entries()) {
            csv.text(entry.id())
                    .text(account.id())
                    .date(entry.date())
                    .text(entry.code())
                    .money(entry.effect())
                    .text(entry.origin().file())
                    .endRow();
        }
    }

    private static void receivable(Csv csv, AccountBooks account) {
        account.aging().ifPresent(aging -> {
            csv.text(account.id()).text(aging.status()).money(aging.balance());
            for (Aging.Band band : Aging.Band.values()) {
                csv.money(aging.in(band));
            }
            csv.money(account.arrangements().onAgreement())
                    .money(account.arrangements().deposit().held())
                    .endRow();
        });
    }

    /** The interest runs to the month's end, and is left empty where a day has no rate. */
    private void deposit(Csv csv, AccountBooks account) {
        Deposit deposit = account.arrangements().deposit();
        if (!deposit.held().isZero()) {
            csv.text(account.id()).money(deposit.held()).date(deposit.since());
            DepositInterest.on(deposit, account.month().plusMonths(1).atDay(1), account.state(), reference.credit())
                    .ifPresentOrElse(interest -> csv.money(interest.amount()), () -> csv.text(""));
            csv.endRow();
        }
    }

    private void imbalance(Csv csv, AccountMonth account) {
        Balancing balancing = account.bill().rated().balancing();
        Balancing.Imbalance imbalance = balancing == null ? null : balancing.imbalance();
        if (imbalance != null) {
            csv.text(account.id())
                    .therms(imbalance.nominated())
                    .therms(imbalance.cumulative())
                    .therms(imbalance.tolerance());
            csv.date(imbalance.deadline())
                    .text(account.bill().unit(reference.book()).code())
                    .endRow();
        }
    }

    private static void exceptions(Csv csv, AccountMonth account) {
        for (Problem problem : account.problems()) {
            int line = problem.origin().line();
            csv.text(account.id()).text(problem.code()).text(problem.origin().file());
            csv.text(line == 0 ? "" : Integer.toString(line))
                    .text(problem.message())
                    .endRow();
        }
    }

    private static void flags(Csv csv, AccountMonth account) {
        account.flags()
                .forEach(flag -> csv.text(account.id())
                        .text(flag.code())
                        .text(flag.message())
                        .endRow());
    }
}
