package gasbill.cli;

import gasbill.billing.journal.SalesFigures;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.Numbers;
import gasbill.output.file.WholeFile;
import gasbill.service.study.SalesReport;
import gasbill.service.study.StudyFile;
import gasbill.store.Store;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "sales",
        description = "Adds up customers, gas and revenue by state and sector, as part 6 of form EIA-176 asks.",
        footer = SalesReportCommand.EXAMPLE)
@SuppressWarnings("NullAway.Init")
final class SalesReportCommand extends Subcommand {
    static final String EXAMPLE = "  gasbill report sales --month 2021-03 --through 2021-05 --heat-content 1.037";

    @Mixin
    MonthSpanOptions span;

    @Option(
            names = "--heat-content",
            required = true,
            paramLabel = "MMBTU",
            order = 2,
            description = "The gas's heat, in MMBtu to the Mcf, such as 1.037.")
    BigDecimal heatContent;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            order = 3,
            description = "The CSV file to write. Default: HOME/studies/sales.csv")
    @Nullable
    Path out;

    @Override
    public Integer call() {
        Path file = StudyFile.choose(where.home(), out, "sales.csv", List.of());
        List<SalesFigures> lines;
        try (Store store = where.home().requireStore()) {
            lines = SalesReport.of(
                    store, span.months(), heatContent, where.home().monitor());
        }
        WholeFile.write(file, SalesReport.rows(lines));
        TextTable table = new TextTable("State", "Sector", "Service", ">Customers", ">Therms", ">Mcf", ">Revenue");
        lines.forEach(line -> table.row(
                line.state(),
                line.sector().code(),
                line.service(),
                Numbers.grouped(line.customers()),
                whole(line.therms()),
                whole(line.mcf()),
                line.revenue().display()));
        console().heading("Gas delivered in " + span.inWords());
        console().table(table);
        console().print("");
        console().print("The rows are in " + file);
        return Gasbill.DONE;
    }

    private static String whole(BigDecimal gas) {
        return Numbers.grouped(Fraction.of(gas).round(0));
    }
}
