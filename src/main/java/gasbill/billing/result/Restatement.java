package gasbill.billing.result;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.BilledRead;
import gasbill.billing.account.TaxPlace;
import gasbill.billing.account.Usage;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.value.Lists;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A closed month, or the issued bill before a second one, as it should have been. It stands in for that month in any later correction.
 *
 * @param reason why it was restated, or empty if the month only follows from an earlier one
 * @param movedFrom where the invoices that it credits were taxed, or null if that is where its own are
 */
public record Restatement(
        YearMonth month,
        String reason,
        Basis basis,
        AccountInput input,
        RatingResult rated,
        @Nullable TaxPlace movedFrom) {

    /**
     * @param trueUp whether a later read has revised its estimate
     * @param cancelled whether its gas service stands cancelled
     * @param repricedIn the month whose rates it stands priced at, or null for its own
     * @param second null unless the month had two bills
     */
    public record Basis(
            boolean trueUp,
            boolean cancelled,
            @Nullable YearMonth repricedIn,
            @Nullable SecondBill second) {
        public static final Basis AS_BILLED = new Basis(false, false, null, null);

        public Basis asCancelled() {
            return new Basis(trueUp, true, repricedIn, second);
        }
    }

    public Restatement(YearMonth month, String reason, AccountInput input, RatingResult rated) {
        this(month, reason, Basis.AS_BILLED, input, rated);
    }

    public Restatement(YearMonth month, String reason, Basis basis, AccountInput input, RatingResult rated) {
        this(month, reason, basis, input, rated, null);
    }

    /** Where one of the month's invoices, credits or rebills was taxed. */
    public Optional<TaxPlace> placeOf(Invoice invoice) {
        return invoice.kind() == Invoice.Kind.CREDIT && movedFrom != null ? Optional.of(movedFrom) : TaxPlace.of(input);
    }

    /** The month's rows as they were billed, which is not as they were given after an estimate or a corrected read. */
    public List<BilledRead> billedReads() {
        return rated.carriedForward().meters().in(month);
    }

    /** The same rows, each with the place in the input of the row that it came from. */
    public List<Usage> billedUsage() {
        List<Usage> given = input.all(Usage.class);
        return Lists.map(
                billedReads(),
                read -> given.stream()
                        .filter(row -> row.meter().equals(read.row().meter())
                                && row.end().equals(read.row().end()))
                        .min(Comparator.comparing(
                                row -> !row.start().equals(read.row().start())))
                        .map(row -> read.row().at(row.origin()))
                        .orElse(read.row()));
    }

    /** Those of the month's first bill, or of its second, without any that only opens a meter. */
    public List<Usage> billedUsage(boolean ofSecond) {
        SecondBill second = basis.second();
        List<Usage> all = Lists.filter(billedUsage(), row -> !row.opens());
        if (second == null) {
            return all;
        }
        List<Usage> later = second.readsIn(all);
        return ofSecond ? later : Lists.without(all, later, Usage::equals);
    }

    /** Each has the closing reads that it had before any true-up or correction. */
    public List<BilledRead> readsOfFirstBill() {
        SecondBill second = basis.second();
        List<Usage> later = second == null ? List.of() : second.readsIn(Lists.map(billedReads(), BilledRead::row));
        return Lists.filter(billedReads(), read -> !later.contains(read.row()));
    }

    /** What a bill keeps of a restated month. Its entries are in the ledger, and its flags were its own month's. */
    public Restatement forBill() {
        return new Restatement(
                month, reason, basis, input.forBill(rated.isHeld()), rated.withFlags(List.of()), movedFrom);
    }
}
