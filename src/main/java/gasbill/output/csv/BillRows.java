package gasbill.output.csv;

import gasbill.billing.Bill;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.invoice.Line;
import gasbill.billing.ledger.Aging;
import gasbill.billing.ledger.Balance;
import gasbill.billing.reference.BillDates;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.transport.Balancing;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Problem;
import gasbill.output.file.Csv;
import gasbill.output.statement.StatementPaths;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Writes bills as the rows of each {@link BillFile}.
 *
 * @param printed whether the bills have statement files to name
 */
public record BillRows(ReferenceData reference, boolean printed) {

    public byte[] of(BillFile file, List<Bill> bills) {
        Csv csv = new Csv();
        bills.forEach(bill -> add(file, bill, csv));
        return csv.bytes();
    }

    public void add(BillFile file, Bill bill, Csv csv) {
        BiConsumer<Csv, Bill> rows = switch (file) {
            case INVOICES -> this::invoices;
            case LINES -> BillRows::lines;
            case STATEMENTS -> this::statement;
            case RECEIVABLES -> BillRows::receivable;
            case IMBALANCES -> this::imbalance;
            case EXCEPTIONS -> BillRows::exceptions;
            case FLAGS -> BillRows::flags;
        };
        rows.accept(csv, bill);
    }

    private void invoices(Csv csv, Bill bill) {
        for (Invoice invoice : bill.invoices()) {
            BillingPeriod period = invoice.period();
            csv.text(invoice.id()).text(bill.id()).text(invoice.kind().code()).text(invoice.schedule());
            csv.date(period == null ? null : period.start())
                    .date(period == null ? null : period.end())
                    .therms(invoice.therms());
            csv.date(bill.dates(reference).billDate())
                    .money(invoice.total())
                    .text(invoice.forMonth().toString())
                    .text(invoice.unit().code())
                    .text(invoice.estimated() ? "yes" : "")
                    .endRow();
        }
    }

    private static void lines(Csv csv, Bill bill) {
        for (Invoice invoice : bill.invoices()) {
            for (Line line : invoice.lines()) {
                csv.text(invoice.id()).text(bill.id()).text(line.code()).text(line.description());
                csv.number(line.reportedQuantity());
                csv.number(line.rate())
                        .money(line.amount())
                        .text(line.source())
                        .text(line.unit().codeIn(invoice.unit()))
                        .endRow();
            }
        }
    }

    private void statement(Csv csv, Bill bill) {
        if (bill.status() == Bill.Status.BILLED) {
            Balance balance = bill.balance();
            csv.text(bill.id())
                    .money(balance.previous())
                    .money(balance.paid())
                    .money(balance.newCharges())
                    .money(balance.amountDue());
            BillDates dates = bill.dates(reference);
            csv.date(dates.dueDate())
                    .text(printed ? StatementPaths.of(bill.id()) : "")
                    .date(dates.billDate());
            csv.money(balance.adjusted())
                    .money(balance.total())
                    .money(balance.pastDue())
                    .money(balance.deferred())
                    .endRow();
        }
    }

    private static void receivable(Csv csv, Bill bill) {
        Aging.of(bill).ifPresent(aging -> {
            csv.text(bill.id()).text(aging.status()).money(aging.balance());
            for (Aging.Band band : Aging.Band.values()) {
                csv.money(aging.in(band));
            }
            csv.endRow();
        });
    }

    private void imbalance(Csv csv, Bill bill) {
        Balancing balancing = bill.rated().balancing();
        Balancing.Imbalance imbalance = balancing == null ? null : balancing.imbalance();
        if (imbalance != null) {
            csv.text(bill.id())
                    .therms(imbalance.nominated())
                    .therms(imbalance.cumulative())
                    .therms(imbalance.tolerance());
            csv.date(imbalance.deadline())
                    .text(bill.unit(reference.book()).code())
                    .endRow();
        }
    }

    private static void exceptions(Csv csv, Bill bill) {
        for (Problem problem : bill.rated().problems()) {
            int line = problem.origin().line();
            csv.text(bill.id()).text(problem.code()).text(problem.origin().file());
            csv.text(line == 0 ? "" : Integer.toString(line))
                    .text(problem.message())
                    .endRow();
        }
    }

    private static void flags(Csv csv, Bill bill) {
        bill.rated()
                .flags()
                .forEach(flag -> csv.text(bill.id())
                        .text(flag.code())
                        .text(flag.message())
                        .endRow());
    }
}
