package gasbill.billing.crossaccount;

import static java.util.Objects.requireNonNull;

import gasbill.billing.account.PresentRead;
import gasbill.billing.account.Usage;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;

/**
 * A meter passing from one account to the next.
 *
 * @param last the old account's last row for it
 * @param first the new account's first
 */
public record Handover(MeterUse last, MeterUse first) {
    private static final String HEADER =
            "account_id,month,reason,meter_id,period_start,period_end,estimated,prior_read,current_read,therm_factor,dials,multiplier";

    /** Those in which one of the two rows is of the month in hand. */
    public static List<Handover> of(MeterAccounts meter) {
        Comparator<MeterUse> byDays = Comparator.comparing(
                        (MeterUse use) -> use.row().start())
                .thenComparing(use -> use.row().end());
        Map<String, MeterUse> firsts = new TreeMap<>();
        Map<String, MeterUse> lasts = new TreeMap<>();
        for (MeterUse use : Lists.filter(meter.all(), each -> each.row().reads() != null)) {
            firsts.merge(use.accountId(), use, BinaryOperator.minBy(byDays));
            lasts.merge(use.accountId(), use, BinaryOperator.maxBy(byDays));
        }
        return firsts.values().stream()
                .flatMap(first -> lasts.values().stream()
                        .map(last -> new Handover(last, first))
                        .filter(Handover::isOne)
                        .limit(1))
                .filter(found ->
                        meter.given().contains(found.last) || meter.given().contains(found.first))
                .toList();
    }

    private boolean isOne() {
        return !last.accountId().equals(first.accountId()) && !startsService(last) && (isOnOneDay() || lacksOpening());
    }

    /** Whether the new account has a read of its own for the day. */
    private boolean isOnOneDay() {
        return last.row().end().equals(first.row().start()) && (first.row().hasDays() || startsService(first));
    }

    /** Whether the new account has only a later read, and its service began on the day of the old one's last or next to it. */
    private boolean lacksOpening() {
        LocalDate start = first.serviceStart();
        return first.row().opens()
                && start != null
                && first.row().end().isAfter(start)
                && first.row().end().isAfter(last.row().end())
                && Math.abs(ChronoUnit.DAYS.between(last.row().end(), start)) <= 1;
    }

    private static boolean startsService(MeterUse use) {
        return use.row().opens()
                && use.serviceStart() != null
                && !use.serviceStart().isBefore(use.row().end().minusDays(1));
    }

    /** The old account's last read as the new one's opening, if it gives none of its own. */
    public Optional<PresentRead> opening(MeterAccounts meter) {
        if (isOnOneDay() || !meter.given().contains(first)) {
            return Optional.empty();
        }
        PresentRead.Dials before = meter.dialsBefore(first);
        var dials = new PresentRead.Dials(null, readsOf(last).current(), before.count(), before.multiplier(), null);
        return Optional.of(new PresentRead(
                last.row().meter(),
                null,
                last.row().end(),
                false,
                null,
                dials,
                first.row().origin()));
    }

    /**
     * For the new account, if the two reads differ.
     *
     * @param billed all the rows of the old account's bill, since a correction has to give them all; none in the month in hand
     */
    public Optional<Flag> flag(MeterAccounts meter, ReferenceData reference, Supplier<List<Usage>> billed) {
        BigDecimal closing = readsOf(last).current();
        BigDecimal opening = readsOf(first).prior();
        if (!isOnOneDay() || closing.compareTo(opening) == 0) {
            return Optional.empty();
        }
        PresentRead.Dials dials = meter.dialsBefore(first);
        var between = new Usage.Reads(
                closing,
                opening,
                dials.count(),
                Objects.requireNonNullElse(dials.multiplier(), BigDecimal.ONE),
                readsOf(last).thermFactor());
        boolean twice = between.shortestMove().signum() < 0;
        Therms gas = (twice ? between.between(opening, closing) : between).therms();
        List<Usage> rows = billed.get();
        String remedy = rows.isEmpty()
                ? remedyInUsage(reference)
                : "add to %s/corrections.csv, under the header %s: %s"
                        .formatted(
                                reference.month(),
                                HEADER,
                                String.join(" and ", Lists.map(rows, row -> correctionOf(row, opening, reference))));
        return Optional.of(new Flag(
                FlagKind.HANDOVER_READ,
                "Meter %s passed from account %s to account %s on %s. The old account's last read is %s%s and the new one's first is %s, so %s is billed to %s. If %7$s is wrong, correct it. If it is right, %10$s"
                        .formatted(
                                last.row().meter(),
                                last.accountId(),
                                first.accountId(),
                                last.row().end(),
                                closing.toPlainString(),
                                last.row().estimated() ? ", an estimate," : "",
                                opening.toPlainString(),
                                reference.book().unitOf(first.schedule()).of(gas),
                                twice ? "both" : "neither",
                                remedy)));
    }

    /** A row that waited lies in a closed month's file, and one that is given again takes its place. */
    private String remedyInUsage(ReferenceData reference) {
        String file = last.row().origin().file();
        return file.startsWith(reference.month() + "/")
                ? "make that the current_read of account %s in %s".formatted(last.accountId(), file)
                : "copy the last row of account %s from %s to the usage of %s, with that as its current_read"
                        .formatted(last.accountId(), file, reference.month());
    }

    private String correctionOf(Usage row, BigDecimal closing, ReferenceData reference) {
        Usage.Reads reads = row.reads();
        boolean mended = row.meter().equals(last.row().meter())
                && row.end().equals(last.row().end());
        List<Object> cells = new ArrayList<>(List.of(
                last.accountId(),
                last.month(),
                "Read at handover",
                row.meter(),
                row.start(),
                row.end().minusDays(reference.utility().settings().reads().inclusiveEnd() ? 1 : 0),
                row.estimated() && !mended ? "yes" : ""));
        if (reads != null) {
            Collections.addAll(
                    cells,
                    reads.prior().toPlainString(),
                    (mended ? closing : reads.current()).toPlainString(),
                    reads.thermFactor().toPlainString(),
                    Objects.toString(reads.dials(), ""),
                    reads.multiplier().toPlainString());
        }
        return String.join(",", Lists.map(cells, Object::toString));
    }

    private static Usage.Reads readsOf(MeterUse use) {
        return requireNonNull(use.row().reads());
    }
}
