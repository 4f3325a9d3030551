package gasbill.job.load;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.ContractQuantity;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import gasbill.input.InputReport;
import gasbill.input.cell.CellText;
import java.util.HashSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Warns where the names in {@code quantities.csv} and those that riders are charged on do not meet. */
final class QuantityCheck {
    private final SortedMap<String, Origin> charged = new TreeMap<>();
    private final Set<String> given = new HashSet<>();
    private final InputReport report;

    QuantityCheck(TariffBook book, InputReport report) {
        this.report = report;
        book.schedules().values().stream()
                .flatMap(schedule -> schedule.versions().values().stream())
                .flatMap(version -> version.riders().stream().map(version::basisOf))
                .filter(basis -> !basis.per().isEmpty())
                .forEach(basis -> charged.putIfAbsent(basis.per(), basis.origin()));
    }

    void see(AccountInput input) {
        for (ContractQuantity row : input.all(ContractQuantity.class)) {
            if (charged.containsKey(row.name())) {
                given.add(row.name());
            } else {
                warn(
                        row.origin(),
                        "No rider is charged on a quantity named " + CellText.quoted(row.name())
                                + ". Correct the name, or give it as a rider's \"per\" in the tariff file.");
            }
        }
    }

    void finish() {
        charged.forEach((name, origin) -> {
            if (!given.contains(name)) {
                warn(
                        origin,
                        "No account has the quantity " + CellText.quoted(name)
                                + ", so any account on this schedule is held. Correct the name, or add its rows to quantities.csv.");
            }
        });
    }

    private void warn(Origin origin, String message) {
        report.warn(new Problem(ProblemKind.UNUSED_QUANTITY, origin, message));
    }
}
