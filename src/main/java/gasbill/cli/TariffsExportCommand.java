package gasbill.cli;

import gasbill.billing.value.Numbers;
import gasbill.input.yaml.TariffFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        description =
                "Writes the shipped tariff files to a folder. You can edit them, and then use them with --tariffs.",
        footer = "  gasbill tariffs export my-tariffs")
@SuppressWarnings("NullAway.Init")
final class TariffsExportCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
    Path dir;

    @Override
    public Integer call() throws IOException {
        Map<String, byte[]> files = TariffFiles.shipped();
        NewFolder.fill(dir, () -> {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                Files.write(dir.resolve(file.getKey()), file.getValue());
            }
        });
        console().print("Wrote " + Numbers.count(files.size(), "tariff file") + " to " + dir + ".");
        return Gasbill.DONE;
    }
}
