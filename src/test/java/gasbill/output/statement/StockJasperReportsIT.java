package gasbill.output.statement;

import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import gasbill.billing.ledger.Statement;
import gasbill.output.pdf.Templates;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shipped templates work in a JVM that has JasperReports but neither Gasbill nor its font, as Jaspersoft Studio has. */
class StockJasperReportsIT {

    private static final Path PROGRAM = Path.of("src/test/java/gasbill/output/statement/StockJasperReports.java");

    @TempDir
    Path folder;

    @Test
    void theStatementOpensAndFillsAndGasbillPrintsTheSavedCopyAlike() throws Exception {
        Statement bill = SampleBills.transportation().statement();
        StatementData data = StatementData.of(
                bill,
                PrintedPages.reference(PrintedPages.UTILITY),
                LetterheadSection.parameters(PrintedPages.UTILITY, null),
                Set.of());
        data.parameters().put("spacing", "roomy");

        assertThat(open(Path.of("reports/statement.jrxml"), data.parameters(), data.rows()))
                .isEmpty();
        assertThat(textOf("empty.pdf")).contains("Statement date", "Due date");
        assertThat(textOf("filled.pdf"))
                .contains("Example Plywood Mill", "Customer charge 456 1 month $275.00", "Your gas days");

        Files.move(folder.resolve("saved.jrxml"), folder.resolve("statement.jrxml"));
        assertThat(PrintedPages.renderer(Templates.in(folder), null).render(bill))
                .isEqualTo(PrintedPages.RENDERER.render(bill));
    }

    @Test
    void theSummaryOpensAndFills() throws Exception {
        Map<String, Object> parameters =
                Map.of("utility", "Example Gas", "month", "March 2021", "headlines", nCopies(12, "7"));
        List<String> cells = List.of("Medford", "1", "2", "3", "4");
        Map<String, ?> row = Map.of(
                "title", "Taxes", "wide", false, "total", false, "headings", cells, "cells", cells, "share", 0.5);

        assertThat(open(Path.of("reports/summary.jrxml"), parameters, List.of(row)))
                .isEmpty();
        assertThat(textOf("empty.pdf")).contains("Sign-off");
        assertThat(textOf("filled.pdf")).contains("March 2021 billing summary", "Medford 1 2 3 4");
    }

    /** Shows that the other tests would notice a font that the machine lacks. */
    @Test
    void aTemplateThatNamesAMissingFontFailsThere() throws Exception {
        String template = Files.readString(Path.of("reports/summary.jrxml"))
                .replace("default=\"true\"", "default=\"true\" fontName=\"Missing\"");

        assertThat(open(Files.writeString(folder.resolve("missing.jrxml"), template), Map.of(), List.of()))
                .contains("JRFontNotFoundException");
    }

    /** Returns what the JVM printed if it failed, and an empty string if it succeeded. */
    private String open(Path template, Map<String, Object> parameters, List<Map<String, ?>> rows) throws Exception {
        new ObjectMapper()
                .writeValue(folder.resolve("values.json").toFile(), new StockJasperReports.Values(parameters, rows));
        Path console = folder.resolve("console.log");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.awt.headless=true",
                        "-cp",
                        librariesWithoutTheFont(),
                        PROGRAM.toAbsolutePath().toString(),
                        template.toAbsolutePath().toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(console.toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        return process.exitValue() == 0 ? "" : "Failed: " + Files.readString(console);
    }

    private static String librariesWithoutTheFont() throws IOException {
        try (Stream<Path> jars = Files.list(Path.of("target/lib"))) {
            return jars.filter(jar -> !jar.getFileName().toString().startsWith("flatlaf"))
                    .map(jar -> jar.toAbsolutePath().toString())
                    .collect(Collectors.joining(File.pathSeparator));
        }
    }

    private String textOf(String pdf) throws IOException {
        return PrintedPages.text(Files.readAllBytes(folder.resolve(pdf)));
    }
}
