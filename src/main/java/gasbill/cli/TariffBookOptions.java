package gasbill.cli;

import gasbill.billing.tariff.TariffBook;
import gasbill.home.Refusal;
import gasbill.input.InputReport;
import gasbill.input.RiderBasisCheck;
import gasbill.input.yaml.TariffFiles;
import gasbill.input.yaml.TariffLoader;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Loads the tariff book for a command that reads no month. */
final class TariffBookOptions {
    @Option(
            names = "--tariffs",
            paramLabel = "DIR",
            order = 80,
            description = "A folder of tariff files to add to the shipped tariff book.")
    @Nullable
    Path tariffs;

    TariffBook book() {
        InputReport report = new InputReport();
        Map<String, byte[]> added = tariffs == null ? Map.of() : TariffFiles.in(tariffs, report::refuse);
        TariffBook book = TariffLoader.load(TariffFiles.shipped(), added, report::refuse);
        new RiderBasisCheck(book, report).run();
        Refusal.ifRefused(report, "The tariff files cannot be used.");
        return book;
    }
}
