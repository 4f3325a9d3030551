package gasbill.cli;

import java.math.BigDecimal;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "decoupling",
        description = "Works out a rate case's baseline, or the annual filing's rates.",
        footer = "  gasbill decoupling filing --effective 2021-11-01 sample-data/decoupling/filing.csv",
        subcommands = {BaselineCommand.class, FilingCommand.class})
final class DecouplingCommand {
    private static final int MAX_DECIMALS = 6;

    /** Reads a percent written as {@code 4.5} or {@code 4.5%}. */
    static final class Percent implements CommandLine.ITypeConverter<BigDecimal> {
        @Override
        public BigDecimal convert(String text) {
            if (!text.matches("(100|\\d\\d?(\\.\\d{1," + MAX_DECIMALS + "})?)%?")) {
                throw new CommandLine.TypeConversionException(
                        "'" + text + "' is not a percent from 0 to 100. Write it as 4.5.");
            }
            return new BigDecimal(text.replace("%", ""));
        }
    }
}
