package gasbill.cli;

import gasbill.billing.tariff.RateVersion;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.tariff.Season;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.value.Money;
import gasbill.billing.value.Numbers;
import gasbill.output.format.DisplayFormat;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "list",
        description = "Lists each version of each schedule. With --tariffs, it checks those files too.",
        footer = "  gasbill tariffs list --tariffs my-tariffs")
@SuppressWarnings("NullAway.Init")
final class TariffsListCommand extends Subcommand {
    @Mixin
    TariffBookOptions source;

    @Override
    public Integer call() {
        TariffBook book = source.book();
        TextTable rates = new TextTable(
                "Schedule", "State", "Service", "Effective", ">Customer charge", "Base", ">Minimum", "Source");
        TextTable riders = new TextTable("Schedule", "Name", "Riders of the latest version");
        for (Schedule schedule : book.schedules().values()) {
            schedule.versions().values().forEach(version -> addVersion(rates, schedule, version));
            riders.row(schedule.number(), schedule.name(), riders(book, schedule));
        }
        console().table(rates);
        console().print("");
        console().table(riders);
        console().print("");
        console().print("* This rider's rate is in the tariff book. The other riders need a row in rider-rates.csv.");
        return Gasbill.DONE;
    }

    private static void addVersion(TextTable rates, Schedule schedule, RateVersion version) {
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
                .forEach(season ->
                        rates.row("", "", "", months(season.months()), "", base(season.blocks(), schedule), "", ""));
    }

    private static String months(Season season) {
        return DisplayFormat.shortMonth(season.first().getValue()) + " to "
                + DisplayFormat.shortMonth(season.last().getValue());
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
        String last = dollars(blocks.get(blocks.size() - 1).rate());
        return (blocks.size() == 1 ? first : first + " to " + last) + " "
                + schedule.unit().each();
    }

    private static String dollars(BigDecimal amount) {
        return Numbers.dollars(amount, 2);
    }

    private static String riders(TariffBook book, Schedule schedule) {
        return schedule.versions().entries().lastEntry().getValue().riders().stream()
                .map(rider -> book.ratesOf(rider, schedule.number()).values().isEmpty() ? rider : rider + "*")
                .collect(Collectors.joining(" "));
    }
}
