package gasbill.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import gasbill.billing.tariff.TariffBook;
import gasbill.input.yaml.TariffFiles;
import gasbill.input.yaml.TariffLoader;
import gasbill.sample.Generator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.util.FileSystemUtils;

/** An input folder to edit. Files are named from its top, as in {@code 2021-03/usage.csv}. An edit that finds nothing fails. */
public record Input(Path dir) {
    /** A copy of sample-data: 2021-03 to 2021-05. */
    public static Input sample(Path dir) {
        return new Input(Path.of("sample-data")).copyTo(dir);
    }

    /** One month, 2021-03. */
    public static Input generated(Path dir, int accounts) {
        return generated(dir, accounts, "2021-03");
    }

    public static Input generated(Path dir, int accounts, String through) {
        YearMonth march = YearMonth.of(2021, 3);
        TariffBook book = TariffLoader.load(TariffFiles.shipped(), Map.of(), fault -> fail(fault.toString()));
        try {
            new Generator(accounts, march, YearMonth.parse(through), 1, book).writeTo(dir, false);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Input(dir);
    }

    /** The sample with every read given, in an office that holds an account whose read is missing. */
    public Input withoutEstimates() {
        return replace("utility.yaml", "estimate-missing-reads: true", "estimate-missing-reads: false")
                .append(
                        "2021-04/usage.csv",
                        "1000016,M211289,2021-03-11,2021-04-11,,,2562,2573,1.038,4,",
                        "1000017,M406440,2021-03-25,2021-04-26,,,4745,4774,1.038,4,")
                .replace(
                        "2021-05/usage.csv",
                        "M211289,2021-03-11,2021-05-11,,,2562,",
                        "M211289,2021-04-11,2021-05-11,,,2573,")
                .replace(
                        "2021-05/usage.csv",
                        "M406440,2021-03-25,2021-05-25,,,4745,",
                        "M406440,2021-04-26,2021-05-25,,,4774,");
    }

    public Input copyTo(Path other) {
        try {
            FileSystemUtils.copyRecursively(dir, other);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Input(other);
    }

    public List<String> lines(String file) {
        try {
            return Files.readAllLines(dir.resolve(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Input write(String file, String... lines) {
        try {
            Files.createDirectories(dir.resolve(file).getParent());
            Files.write(dir.resolve(file), List.of(lines));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }

    public Input append(String file, String... lines) {
        return write(file, text(file), String.join("\n", lines));
    }

    public Input replace(String file, String was, String now) {
        assertThat(text(file)).contains(was);
        return write(file, text(file).replace(was, now));
    }

    /** Removes each line that has this text in it. */
    public Input remove(String file, String text) {
        assertThat(text(file)).contains(text);
        return write(
                file, lines(file).stream().filter(line -> !line.contains(text)).collect(Collectors.joining("\n")));
    }

    private String text(String file) {
        return String.join("\n", lines(file));
    }
}
