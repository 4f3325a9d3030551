package gasbill.input.yaml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.fail;

import gasbill.billing.tariff.TariffBook;
import gasbill.billing.value.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Loads tariff text as a user's files a.yaml, b.yaml and so on. */
final class Tariffs {
    static final Map<String, byte[]> SHIPPED = TariffFiles.shipped();
    static final Consumer<Problem> NO_FAULTS = fault -> fail(fault.toString());

    private Tariffs() {}

    static TariffBook book(String... files) {
        return TariffLoader.load(SHIPPED, named(files), NO_FAULTS);
    }

    static List<String> faults(String... files) {
        return faults(named(files));
    }

    static List<String> faults(Map<String, byte[]> files) {
        List<String> faults = new ArrayList<>();
        TariffLoader.load(SHIPPED, files, fault -> faults.add(fault.toString()));
        return faults;
    }

    static Map<String, byte[]> named(String... files) {
        Map<String, byte[]> named = new TreeMap<>();
        for (String file : files) {
            named.put((char) ('a' + named.size()) + ".yaml", file.getBytes(UTF_8));
        }
        return named;
    }

    static String[] examplesIn(String page) throws IOException {
        return Pattern.compile("(?s)```yaml\n(.*?)```")
                .matcher(Files.readString(Path.of("docs", page)))
                .results()
                .map(match -> match.group(1))
                .toArray(String[]::new);
    }
}
