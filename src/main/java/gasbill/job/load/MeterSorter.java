package gasbill.job.load;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Correction;
import gasbill.billing.account.Rebill;
import gasbill.billing.account.Usage;
import gasbill.billing.crossaccount.Handover;
import gasbill.billing.crossaccount.MeterAccounts;
import gasbill.billing.crossaccount.MeterUse;
import gasbill.billing.crossaccount.SharedMeter;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import gasbill.home.BilledMonths;
import gasbill.input.InputReport;
import gasbill.job.workfile.EntryWriter;
import gasbill.job.workfile.ExternalSorter;
import gasbill.job.workfile.PartitionedInput;
import gasbill.job.workfile.SortedMerge;
import gasbill.job.workfile.WorkEntry;
import gasbill.store.IdIndex;
import gasbill.store.format.MeterFormat;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Brings together the rows that name one meter, this month's and earlier ones, in flat memory. */
final class MeterSorter implements AutoCloseable {
    /** More accounts than this under one id in a month are a placeholder such as UNKNOWN, and not a meter. */
    private static final int MOST_ACCOUNTS = 50;

    private static final int LONGEST_ENTRY = 1 << 20;

    private final ReferenceData reference;
    private final YearMonth month;
    private final PartitionedInput partitioned;
    private final ExternalSorter byMeter;
    private final Set<Map.Entry<String, YearMonth>> corrected = new HashSet<>();

    MeterSorter(ReferenceData reference, PartitionedInput partitioned) {
        this.reference = reference;
        this.month = reference.month();
        this.partitioned = partitioned;
        this.byMeter = new ExternalSorter(folder());
    }

    /** Safe for several threads. */
    static List<WorkEntry> entriesOf(AccountInput input, YearMonth month) {
        return Lists.map(
                MeterUse.in(input, month), use -> new WorkEntry(use.row().meter(), MeterFormat.write(use)));
    }

    void add(AccountInput input, List<WorkEntry> entries) {
        entries.forEach(entry -> byMeter.add(entry.key(), entry.value()));
        input.all(Correction.class).forEach(row -> corrected.add(Map.entry(input.id(), row.month())));
        input.all(Rebill.class).stream()
                .filter(row -> row.action() == Rebill.Action.CANCEL)
                .flatMap(row -> row.months().stream())
                .forEach(cancelled -> corrected.add(Map.entry(input.id(), cancelled)));
    }

    /**
     * To be called after {@link #close}. It leaves the month's meters in a work file, to be stored for later months.
     *
     * @param billed null for checking input without the database
     */
    void report(@Nullable BilledMonths billed, Additions additions, InputReport report) {
        EarlierMeters earlier = new EarlierMeters(billed, month);
        try (SortedMerge merge = new SortedMerge(List.of(folder()), LONGEST_ENTRY);
                EntryWriter out = new EntryWriter(partitioned.entries(IdIndex.Kind.METERS))) {
            for (WorkEntry meter = merge.next(); meter != null; meter = merge.next()) {
                List<MeterUse> uses = MeterFormat.readUses(meter.value());
                if (uses.size() > MOST_ACCOUNTS
                        && uses.stream().map(MeterUse::accountId).distinct().count() > MOST_ACCOUNTS) {
                    report.warn(new Problem(
                            ProblemKind.PLACEHOLDER_METER,
                            uses.get(0).row().origin(),
                            "Over %s accounts have the meter_id %s, so it is taken for a placeholder, and not for a shared meter. Leave an unknown meter_id empty."
                                    .formatted(MOST_ACCOUNTS, meter.key())));
                    continue;
                }
                out.write(meter);
                Function<MeterUse, List<Usage>> standing =
                        use -> use.month().equals(month) || corrected.contains(Map.entry(use.accountId(), use.month()))
                                ? List.of()
                                : earlier.standing(use);
                List<MeterUse> before = earlier.usesOf(meter.key(), uses);
                MeterAccounts.of(Lists.concat(uses, earlier.waiting(meter.key(), before, uses)), before, standing)
                        .ifPresent(accounts -> report(accounts, standing, additions));
            }
        }
    }

    private void report(MeterAccounts meter, Function<MeterUse, List<Usage>> standing, Additions additions) {
        Origin origin = meter.given().get(0).row().origin();
        SharedMeter shared = SharedMeter.of(meter);
        shared.holds().forEach(hold -> additions.hold(hold.getKey(), hold.getValue()));
        shared.flags()
                .forEach(flag -> additions.flag(flag.getKey(), flag.getValue(), ProblemKind.SHARED_METER, origin));
        meter.passedOn().forEach((account, row) -> additions.of(account).add(row));
        for (Handover handover : Handover.of(meter)) {
            String next = handover.first().accountId();
            handover.opening(meter).ifPresent(read -> additions.of(next).add(read));
            handover.flag(meter, reference, () -> standing.apply(handover.last()))
                    .ifPresent(flag -> additions.flag(next, flag, ProblemKind.HANDOVER_READ, origin));
        }
    }

    @Override
    public void close() {
        byMeter.close();
    }

    private Path folder() {
        return partitioned.dir().resolve("by-meter");
    }
}
