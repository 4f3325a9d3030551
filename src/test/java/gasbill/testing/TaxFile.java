package gasbill.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import gasbill.billing.reference.TaxTable;
import gasbill.billing.value.Lists;
import gasbill.input.InputReport;
import gasbill.input.ReferenceFiles;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** A taxes.csv as a run reads it, with an empty tariff book. */
public record TaxFile(TaxTable table, List<String> refusals, List<String> warnings) {
    private static final String HEADER =
            "state,city,effective,percent,line_code,name,per_therm,of,cap,gross_up,included";

    public static TaxFile of(String... rows) {
        return of(filesWith(rows));
    }

    public static SortedMap<String, byte[]> filesWith(String... rows) {
        return new TreeMap<>(Map.of("taxes.csv", (HEADER + "\n" + String.join("\n", rows) + "\n").getBytes(UTF_8)));
    }

    public static TaxFile of(SortedMap<String, byte[]> files) {
        InputReport report = new InputReport();
        TaxTable table = new ReferenceFiles(files)
                .read(YearMonth.of(2021, 3), LocalDate.of(2021, 4, 1), report)
                .taxes();
        return new TaxFile(
                table, Lists.map(report.refusals(), Object::toString), Lists.map(report.warnings(), Object::toString));
    }
}
