package gasbill.input;

import gasbill.billing.reference.Utility;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import gasbill.input.cell.CellText;
import gasbill.input.yaml.MappingReader;
import gasbill.input.yaml.UtilityLoader;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Finds and reads {@code utility.yaml}. */
public final class UtilityFile {
    private static final Pattern NAME = Pattern.compile("(?i)utility\\.ya?ml");
    private static final MappingReader MAPPINGS = new MappingReader(Arrays.stream(FileKind.values())
            .map(kind -> new MappingReader.Kind(kind.fileName(), kind.isMonthly(), kind.columns()))
            .toList());

    private UtilityFile() {}

    static boolean isCalled(String name) {
        return NAME.matcher(name).matches();
    }

    /** Reports every fault that it finds, and never throws. */
    public static Utility load(String name, byte[] yaml, Consumer<Problem> faults) {
        Utility utility = UtilityLoader.load(name, yaml, MAPPINGS, faults);
        // A status that is not known posts its payment, so a slip here would post every returned check.
        utility.files().all().stream()
                .filter(mapping -> mapping.kind().equals(FileKind.PAYMENTS.fileName()))
                .flatMap(mapping -> mapping.codes().getOrDefault("status", Map.of()).values().stream())
                .filter(meaning -> PaymentStatus.of(meaning.text()) == PaymentStatus.UNKNOWN)
                .forEach(meaning -> faults.accept(new Problem(
                        ProblemKind.BAD_UTILITY,
                        meaning.origin(),
                        CellText.quoted(meaning.text())
                                + " is not a payment status. Write paid, returned or failed.")));
        return utility;
    }
}
