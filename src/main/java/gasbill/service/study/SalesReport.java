package gasbill.service.study;

import gasbill.billing.journal.SalesFigures;
import gasbill.billing.journal.Totals;
import gasbill.billing.result.Bill;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Numbers;
import gasbill.home.BilledMonths;
import gasbill.home.ProgressMonitor;
import gasbill.home.Refusal;
import gasbill.output.file.Csv;
import gasbill.store.Store;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;

/** The gas that some months' bills delivered, by state and sector. It only reads the store. */
public final class SalesReport {
    /** These limits admit any fuel gas, and catch a figure that is in Btu to the cubic foot or in therms. */
    private static final BigDecimal LEAST_HEAT = new BigDecimal("0.3");

    private static final BigDecimal MOST_HEAT = BigDecimal.valueOf(4);

    private SalesReport() {}

    /** @param heatContent in MMBtu to the Mcf */
    public static List<SalesFigures> of(
            Store store, List<YearMonth> months, BigDecimal heatContent, ProgressMonitor monitor) {
        if (heatContent.compareTo(LEAST_HEAT) < 0 || heatContent.compareTo(MOST_HEAT) > 0) {
            throw new Refusal(
                    "--heat-content is in MMBtu to the Mcf, from %s to %s. For 1,037 Btu to the cubic foot, give 1.037."
                            .formatted(LEAST_HEAT, MOST_HEAT));
        }
        BilledMonths billed = BilledMonths.of(store, months.get(0));
        months.forEach(billed::requireFinished);
        return SalesFigures.of(
                Lists.map(months, month -> {
                    Totals stored = store.totals().of(month);
                    long unbilled = stored.accounts(Bill.Status.WAITING);
                    if (unbilled > 0) {
                        monitor.warn(month + " is only part billed: it has " + Numbers.count(unbilled, "account")
                                + " waiting for a bill date.");
                    }
                    return SalesFigures.areIn(stored) ? stored : billed.addUp(billed.reference(month));
                }),
                heatContent);
    }

    public static byte[] rows(List<SalesFigures> lines) {
        Csv csv = Csv.withHeader("state,sector,service,customers,therms,mcf,revenue");
        lines.forEach(line -> csv.text(line.state())
                .text(line.sector().code())
                .text(line.service())
                .number(line.customers())
                .number(line.therms())
                .number(line.mcf())
                .money(line.revenue())
                .endRow());
        return csv.bytes();
    }
}
