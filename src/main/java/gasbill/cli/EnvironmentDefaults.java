package gasbill.cli;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Gives an option that was not typed its value from a variable: {@code GASBILL_BILL_DATE} for {@code --bill-date}. */
record EnvironmentDefaults(Map<String, String> variables) implements CommandLine.IDefaultValueProvider {

    @Override
    public @Nullable String defaultValue(ArgSpec argument) {
        // GASBILL_VERSION is a likely name for something else.
        if (!(argument instanceof OptionSpec option) || option.usageHelp() || option.versionHelp()) {
            return null;
        }
        String value = variables.get(
                "GASBILL_" + option.longestName().substring(2).replace('-', '_').toUpperCase(Locale.ROOT));
        if (value == null || value.isEmpty()) {
            return null;
        }
        return !option.typeInfo().isBoolean()
                ? value
                : switch (value.toLowerCase(Locale.ROOT)) {
                    case "1", "y", "yes" -> "true";
                    case "0", "n", "no" -> "false";
                    default -> value;
                };
    }
}
