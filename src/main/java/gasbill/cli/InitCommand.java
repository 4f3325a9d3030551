package gasbill.cli;

import gasbill.billing.tariff.Schedule;
import gasbill.billing.tariff.TariffBook;
import gasbill.home.Refusal;
import gasbill.input.StarterFolder;
import gasbill.service.status.ShellQuoting;
import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "init",
        description = "Writes an input folder to fill in: the files and the rider rates that your schedules need.",
        footer = "  gasbill init --schedules 410,420 --month 2021-03 my-utility")
@SuppressWarnings("NullAway.Init")
final class InitCommand extends Subcommand {
    @Option(
            names = "--schedules",
            split = ",",
            paramLabel = "NUMBER",
            order = 1,
            description = "The schedules that you bill. Default: all those in the tariff book.")
    @Nullable
    List<String> numbers;

    @Option(
            names = "--month",
            defaultValue = "previous",
            paramLabel = "YYYY-MM",
            order = 2,
            description = "The first month to bill. Default: previous")
    YearMonth month;

    @Mixin
    TariffBookOptions source;

    @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
    Path dir;

    @Override
    public Integer call() throws IOException {
        TariffBook book = source.book();
        StarterFolder folder = new StarterFolder(book, schedules(book), month);
        NewFolder.fill(dir, () -> folder.writeTo(dir));

        console().heading("Wrote " + dir + ". Fill in:");
        TextTable files = new TextTable("File", "What goes in it")
                .row("utility.yaml", "The name, address and phone numbers on statements");
        folder.files().forEach((kind, what) -> files.row(kind.placeIn(month), what));
        console().table(files);
        console()
                .print(
                        "To read your own exports as they are, put them in place of these files: check then drafts a mapping. docs/input.md lists the other files.");
        String tariffs = source.tariffs == null ? "" : " --tariffs " + ShellQuoting.quoted(source.tariffs.toString());
        console()
                .print("Then: "
                        + where.command("check --month " + month + " --input " + ShellQuoting.quoted(dir.toString())
                                + tariffs));
        return Gasbill.DONE;
    }

    private List<Schedule> schedules(TariffBook book) {
        if (numbers == null) {
            return List.copyOf(book.schedules().values());
        }
        return numbers.stream()
                .map(number -> number.strip().toUpperCase(Locale.ROOT))
                .distinct()
                .map(number -> book.schedule(number)
                        .orElseThrow(() -> new Refusal("Schedule " + number + " is not in the tariff book, which has "
                                + String.join(", ", book.schedules().keySet()) + ". Add it with --tariffs.")))
                .toList();
    }
}
