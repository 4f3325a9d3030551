package gasbill.site.page;

import gasbill.billing.account.PastBill;
import gasbill.billing.account.Usage;
import gasbill.billing.month.BillHistory;
import gasbill.billing.rebill.ClosedMonths;
import gasbill.billing.result.CrossAccountData;
import gasbill.billing.result.Restatement;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Numbers;
import gasbill.billing.value.Therms;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** An account's reads of the last year as they now stand, meter by meter, so that each can be seen to follow the last. */
final class ReadChain {
    private ReadChain() {}

    /**
     * @param kind actual, estimated, trued up or corrected
     * @param broken whether it does not start where the meter's last row ended
     */
    record Link(
            YearMonth month,
            String meter,
            LocalDate start,
            LocalDate end,
            String prior,
            String current,
            Therms therms,
            GasUnit unit,
            String kind,
            boolean broken) {}

    static List<Link> of(BillHistory history, String id, YearMonth last, TariffBook book) {
        YearMonth first = last.minusMonths(PastBill.MONTHS_KEPT - 1L);
        ClosedMonths months = ClosedMonths.read(history, id, first, last.plusMonths(1), CrossAccountData.NONE);
        SortedMap<String, List<Link>> byMeter = new TreeMap<>();
        for (YearMonth month = first; !month.isAfter(last); month = month.plusMonths(1)) {
            months.in(month)
                    .ifPresent(stated -> stated.billedUsage()
                            .forEach(row -> add(
                                    stated,
                                    row,
                                    book.unitOf(stated.rated().schedule()),
                                    byMeter.computeIfAbsent(row.meter(), meter -> new ArrayList<>()))));
        }
        return byMeter.values().stream()
                .sorted(Comparator.comparing(links -> links.get(0).start()))
                .flatMap(List::stream)
                .toList();
    }

    private static void add(Restatement stated, Usage row, GasUnit unit, List<Link> links) {
        Usage.Reads reads = row.reads();
        String prior = reads == null ? "" : Numbers.trimmed(reads.prior()).toPlainString();
        String current = reads == null ? "" : Numbers.trimmed(reads.current()).toPlainString();
        Link before = links.isEmpty() ? null : links.get(links.size() - 1);
        boolean broken = before != null
                && (!before.end().equals(row.start())
                        || (!prior.isEmpty()
                                && !before.current().isEmpty()
                                && !before.current().equals(prior)));
        links.add(new Link(
                stated.month(),
                row.meter(),
                row.start(),
                row.end(),
                prior,
                current,
                row.therms(),
                unit,
                kindOf(stated, row),
                broken));
    }

    private static String kindOf(Restatement stated, Usage row) {
        if (row.estimated()) {
            return "estimated";
        }
        if (stated.basis().trueUp()) {
            // A second bill's read is the one that showed the estimate to be too high.
            return stated.billedUsage(false).contains(row) ? "trued up" : "actual";
        }
        return stated.reason().isEmpty() ? "actual" : "corrected";
    }
}
