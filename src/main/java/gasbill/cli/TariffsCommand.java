package gasbill.cli;

import gasbill.billing.tariff.RateVersion;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.value.Money;
import gasbill.billing.value.Numbers;
import gasbill.input.yaml.TariffFiles;
import gasbill.output.format.DisplayFormat;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "tariffs",
        description = "Shows or exports the tariff book.",
        footer = "  gasbill tariffs list",
        subcommands = {TariffsCommand.Listing.class, TariffsCommand.Export.class})
final class TariffsCommand {

    @Command(
            name = "list",
            description = "Lists each version of each schedule. With --tariffs, it checks those files too.",
            footer = "  gasbill tariffs list --tariffs my-tariffs")
    @SuppressWarnings("NullAway.Init")
    static final class Listing extends Subcommand {
        @Mixin
        TariffBookOptions source;

        @Override
        public Integer call() {
            TariffBook book = source.book();
            TextTable rates = new TextTable(
                    "Schedule", "State", "Service", "Effective", ">Customer charge", "Base", ">Minimum", "Source");
            TextTable riders = new TextTable("Schedule", "Name", "Riders of the latest version");
            for (Schedule schedule : book.schedules().values()) {
                for (RateVersion version : schedule.versions().values()) {
                    Money minimum = version.minimum();
                    rates.row(
                            schedule.number(),
                            schedule.state(),
                            schedule.isTransport() ? "transport" : "sales",
                            version.effective().toString(),
                            customerCharge(version),
                            base(version.blocks(), schedule),
                            minimum == null ? "" : minimum.display(),
                            version.source());
                    version.seasons()
                            .forEach(season -> rates.row(
                                    "",
                                    "",
                                    "",
                                    DisplayFormat.shortMonth(
                                                    season.months().first().getValue()) + " to "
                                            + DisplayFormat.shortMonth(
                                                    season.months().last().getValue()),
                                    "",
                                    base(season.blocks(), schedule),
                                    "",
                                    ""));
                }
                riders.row(schedule.number(), schedule.name(), riders(book, schedule));
            }
            console().table(rates);
            console().print("");
            console().table(riders);
            console().print("");
            console().print("* Its rate is in the book. The other riders need a row in rider-rates.csv.");
            return Gasbill.DONE;
        }

        private static String customerCharge(RateVersion version) {
            BigDecimal monthly = version.customerCharge();
            BigDecimal daily = version.customerChargePerDay();
            if (daily != null) {
                return dollars(daily) + " a day";
            }
            return monthly == null ? "" : dollars(monthly);
        }

        private static String base(List<RateVersion.Block> blocks, Schedule schedule) {
            String first = dollars(blocks.get(0).rate());
            return first
                    + (blocks.size() == 1
                            ? ""
                            : " to " + dollars(blocks.get(blocks.size() - 1).rate())) + " "
                    + schedule.unit().each();
        }

        private static String dollars(BigDecimal amount) {
            return Numbers.dollars(amount, 2);
        }

        private static String riders(TariffBook book, Schedule schedule) {
            return schedule.versions().entries().lastEntry().getValue().riders().stream()
                    .map(rider ->
                            book.ratesOf(rider, schedule.number()).values().isEmpty() ? rider : rider + "*")
                    .collect(Collectors.joining(" "));
        }
    }

    @Command(
            name = "export",
            description = "Writes the shipped tariff files, to read, or to edit and give back with --tariffs.",
            footer = "  gasbill tariffs export my-tariffs")
    @SuppressWarnings("NullAway.Init")
    static final class Export extends Subcommand {
        @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
        Path dir;

        @Override
        public Integer call() throws IOException {
            NewFolder.create(dir);
            Map<String, byte[]> files = TariffFiles.shipped();
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                Files.write(dir.resolve(file.getKey()), file.getValue());
            }
            console().print("Wrote " + Numbers.count(files.size(), "tariff file") + " to " + dir + ".");
            return Gasbill.DONE;
        }
    }
}
