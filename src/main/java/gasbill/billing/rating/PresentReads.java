package gasbill.billing.rating;

import static java.util.Objects.requireNonNull;

import gasbill.billing.account.Account;
import gasbill.billing.account.AccountInput;
import gasbill.billing.account.BilledRead;
import gasbill.billing.account.Correction;
import gasbill.billing.account.PastBills;
import gasbill.billing.account.PresentRead;
import gasbill.billing.account.Usage;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.CarriedForward;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Hold;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Completes the usage rows that leave something out, from each meter's last read and from the therm factors. */
public final class PresentReads {
    private final AccountInput input;
    private final Account account;
    private final CarriedForward carried;
    private final ReferenceData reference;
    private final List<Usage> known;
    private final List<BilledRead> ofAnyCustomer;
    private final List<Usage> completed = new ArrayList<>();

    private PresentReads(AccountInput input, Account account, CarriedForward carried, ReferenceData reference) {
        this.input = input;
        this.account = account;
        this.carried = carried.ofCustomer(account);
        this.reference = reference;
        this.ofAnyCustomer = carried.meters().reads();
        this.known = new ArrayList<>();
        List<Correction> corrections = input.all(Correction.class);
        for (BilledRead read : this.carried.meters().reads()) {
            if (corrections.stream()
                    .noneMatch(row -> row.month().equals(read.month())
                            && row.usage().mayBeOf(read.row().meter()))) {
                known.add(read.row());
            }
        }
        known.addAll(Lists.only(Usage.class, carried.waiting()));
        known.addAll(Lists.map(corrections, Correction::usage));
    }

    /**
     * The input with whole rows in place of such rows, or else with the problem that holds the account.
     *
     * @param held the input of the latest months in which the account was held, newest first
     */
    public static AccountInput completed(
            AccountInput input, CarriedForward carried, Supplier<List<AccountInput>> held, ReferenceData reference) {
        List<PresentRead> rows = input.all(PresentRead.class);
        if (rows.isEmpty() || input.account().isEmpty()) {
            return input;
        }
        var reads = new PresentReads(input, input.account().orElseThrow(), carried, reference);
        try {
            reads.openFrom(held.get());
            Lists.filter(rows, row -> !row.onlyDescribesMeter()).forEach(reads::complete);
            return reads.result();
        } catch (Hold hold) {
            return input.withProblems(Lists.concat(input.problems(), List.of(hold.problem())));
        }
    }

    /** A meter that was first read in a held month starts from that read, so that its gas since then is not lost. */
    private void openFrom(List<AccountInput> newestFirst) {
        for (int n = newestFirst.size() - 1; n >= 0; n--) {
            AccountInput month = newestFirst.get(n);
            for (Usage row :
                    Lists.concat(month.all(Usage.class), Lists.map(month.all(PresentRead.class), PresentRead::alone))) {
                if (row.reads() != null && known.stream().noneMatch(other -> other.mayBeOf(row.meter()))) {
                    known.add(row.startingRead());
                }
            }
        }
    }

    private AccountInput result() {
        AccountInput whole = input.replacing(PresentRead.class, List.of()).with(List.copyOf(completed));
        for (Usage row : completed) {
            BigDecimal read = readOf(row);
            if (row.opens()
                    && read != null
                    && read.signum() != 0
                    && row.end().isAfter(account.serviceStart())
                    && !isStartedFrom(row)) {
                whole = whole.with(new Flag(
                        FlagKind.METER_OPENED,
                        "%s has no earlier read, so %s on %s is taken as its starting read, and gas used before that day is not billed. To bill it, add a usage row with the earlier read."
                                .formatted(row.meterInWords(), read.toPlainString(), row.end())));
            }
        }
        return whole;
    }

    private boolean isStartedFrom(Usage opening) {
        return Lists.concat(completed, input.all(Usage.class)).stream()
                .anyMatch(row -> !row.opens()
                        && row.mayBeOf(opening.meter())
                        && row.start().equals(opening.end()));
    }

    private void complete(PresentRead row) {
        if (row.meter().isEmpty() && carried.meters().inPlace().size() > 1) {
            throw new Hold(
                    ProblemKind.MISSING_VALUE,
                    row.origin(),
                    "meter_id is empty, and the account has several meters. Fill it in.");
        }
        List<Usage> earlier = Lists.concat(
                Lists.concat(known, completed),
                Lists.filter(input.all(Usage.class), whole -> !whole.end().isAfter(row.end())));
        List<Usage> its = Lists.filter(earlier, other -> other.mayBeOf(row.meter()));
        its.removeIf(other -> isReplaced(other, earlier));
        its.sort(Comparator.comparing(Usage::end));
        Optional<Usage> repeated =
                its.stream().filter(other -> repeats(row, other)).findFirst();
        if (repeated.isEmpty()) {
            Usage whole = wholeRow(row, its);
            if (row.dials().prior() == null) {
                completed.removeIf(other -> other.opens()
                        && other.mayBeOf(row.meter())
                        && other.end().equals(whole.start()));
            }
            completed.add(whole);
        } else if (carried.waiting().contains(repeated.get())) {
            completed.add(repeated.get().at(row.origin()));
        }
    }

    /** Whether the row is a billed estimate, and a real read since then falls before its end. */
    private boolean isReplaced(Usage row, List<Usage> all) {
        return row.estimated()
                && known.contains(row)
                && all.stream()
                        .anyMatch(real -> !real.estimated()
                                && real.hasDays()
                                && real.mayBeOf(row.meter())
                                && real.end().isBefore(row.end())
                                && !known.contains(real));
    }

    /** Some vendors give last month's read again beside this month's. */
    private static boolean repeats(PresentRead row, Usage other) {
        BigDecimal current = row.dials().current();
        BigDecimal read = readOf(other);
        return row.start() == null
                && row.dials().prior() == null
                && current != null
                && read != null
                && other.end().equals(row.end())
                && read.compareTo(current) == 0
                && (row.estimated() || !other.estimated());
    }

    /** @param its the meter's rows so far, by their ends */
    private Usage wholeRow(PresentRead row, List<Usage> its) {
        BigDecimal current = row.dials().current();
        LocalDate start = row.start();
        BigDecimal prior = row.dials().prior();
        Optional<Usage> from = start == null || prior == null ? startingPoint(row, its) : Optional.empty();
        if (current == null) {
            LocalDate day = from.map(Usage::end).orElseGet(() -> lastBilledDay(row));
            return new Usage(
                    row.meter(),
                    day,
                    row.end(),
                    row.estimated(),
                    requireNonNull(row.therms()),
                    null,
                    null,
                    row.origin());
        }
        prior = prior != null ? prior : from.map(PresentReads::readOf).orElse(null);
        PresentRead.Dials last = lastDials(row, its);
        Optional<BigDecimal> factor = factorOf(row, account, reference);
        if (prior == null) {
            Usage.Reads reads = readsOf(
                    row,
                    current,
                    current,
                    last,
                    factor.orElse(reference.utility().settings().reads().usualThermFactor()));
            return new Usage(row.meter(), row.end(), row.end(), false, Therms.ZERO, reads, null, true, row.origin());
        }
        Usage.Reads reads = readsOf(
                row,
                prior,
                current,
                last,
                factor.orElseThrow(
                        () -> new Hold(missingFactor(row, account, reference).orElseThrow())));
        reads.disagreementWith(row.therms()).ifPresent(message -> {
            throw new Hold(ProblemKind.THERMS_DISAGREE, row.origin(), message);
        });
        start = start != null ? start : from.map(Usage::end).orElseGet(() -> lastBilledDay(row));
        return new Usage(row.meter(), start, row.end(), row.estimated(), reads.therms(), reads, null, row.origin());
    }

    /** The meter's last read before the row. An actual read goes back over estimates that it falls inside, or that have no read. */
    private static Optional<Usage> startingPoint(PresentRead row, List<Usage> its) {
        for (int n = its.size() - 1; n >= 0; n--) {
            Usage last = its.get(n);
            boolean usable = last.end().isBefore(row.end())
                    && (last.reads() != null || row.dials().current() == null || !last.estimated());
            if (usable) {
                return Optional.of(last);
            }
            if (!last.end().isBefore(row.end()) && (!last.estimated() || row.estimated())) {
                throw new Hold(
                        ProblemKind.ALREADY_BILLED,
                        row.origin(),
                        "%s was already read on %s, and this row's date, %s, is no later. Remove the row or correct its date, or restate the bill in corrections.csv."
                                .formatted(last.meterInWords(), last.end(), row.end()));
            }
        }
        return its.stream()
                .findFirst()
                .filter(first -> first.start().isBefore(row.end()))
                .map(Usage::startingRead);
    }

    private LocalDate lastBilledDay(PresentRead row) {
        return PastBills.of(carried.bills(), input.history(), input.schedules().orElseThrow())
                .before(reference.month())
                .last()
                .map(bill -> bill.period().end())
                .or(() -> Optional.of(account.serviceStart())
                        .filter(day ->
                                !day.isBefore(reference.month().minusMonths(2).atDay(1))))
                .filter(day -> !day.isAfter(row.end()))
                .orElseThrow(() -> new Hold(
                        ProblemKind.MISSING_VALUE,
                        row.origin(),
                        "period_start is empty, and no earlier bill gives it. Fill it in."));
    }

    /** The meter's last dials and multiplier, which for a customer's first read are those of the tenant before. */
    private PresentRead.Dials lastDials(PresentRead row, List<Usage> its) {
        return dialsAmong(its, row)
                .or(() -> input.all(PresentRead.class).stream()
                        .filter(other ->
                                other.onlyDescribesMeter() && other.meter().equals(row.meter()))
                        .map(PresentRead::dials)
                        .findFirst())
                .or(() -> dialsAmong(Lists.map(ofAnyCustomer, BilledRead::row), row))
                .orElse(PresentRead.Dials.NONE);
    }

    private static Optional<PresentRead.Dials> dialsAmong(List<Usage> oldestFirst, PresentRead row) {
        return oldestFirst.stream()
                .filter(other -> other.mayBeOf(row.meter()))
                .map(Usage::reads)
                .filter(Objects::nonNull)
                .reduce((older, newer) -> newer)
                .map(reads -> new PresentRead.Dials(null, null, reads.dials(), reads.multiplier(), null));
    }

    private static Usage.Reads readsOf(
            PresentRead row, BigDecimal prior, BigDecimal current, PresentRead.Dials last, BigDecimal factor) {
        PresentRead.Dials given = row.dials();
        var reads = new Usage.Reads(
                prior,
                current,
                given.count() != null ? given.count() : last.count(),
                Objects.requireNonNullElse(
                        given.multiplier(), Objects.requireNonNullElse(last.multiplier(), BigDecimal.ONE)),
                factor);
        reads.misfit().ifPresent(message -> {
            throw new Hold(ProblemKind.READ_BEYOND_DIALS, row.origin(), message);
        });
        return reads;
    }

    /** Empty unless the row has reads, and neither it nor the file has a factor for them. */
    public static Optional<Problem> missingFactor(PresentRead row, Account account, ReferenceData reference) {
        String zone = account.reading().thermZone();
        return row.dials().current() == null
                        || factorOf(row, account, reference).isPresent()
                ? Optional.empty()
                : Optional.of(new Problem(
                        ProblemKind.MISSING_THERM_FACTOR,
                        row.origin(),
                        "The row has no therm_factor, and therm-factors.csv has none for %s on %s. Give one or the other."
                                .formatted(zone.isEmpty() ? "accounts with no zone" : "zone " + zone, row.end())));
    }

    private static Optional<BigDecimal> factorOf(PresentRead row, Account account, ReferenceData reference) {
        return Optional.ofNullable(row.dials().thermFactor())
                .or(() ->
                        reference.thermFactors().on(row.end(), account.reading().thermZone()));
    }

    private static @Nullable BigDecimal readOf(Usage row) {
        return row.reads() == null ? null : row.reads().current();
    }
}
