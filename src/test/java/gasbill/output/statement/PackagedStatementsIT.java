package gasbill.output.statement;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.value.Money;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar bills the sample data as a process of its own, and its PDFs are read back as text. */
class PackagedStatementsIT {

    @TempDir
    static Path folder;

    private static Path march;

    @BeforeAll
    static void billMarch() throws Exception {
        march = run("shipped", "--print-bundles");
    }

    @Test
    void everyStatementShowsTheAmountThatIsDue() throws IOException {
        List<CSVRecord> statements = rows(march.resolve("statements.csv"));

        assertThat(statements).hasSizeGreaterThan(30);
        for (CSVRecord row : statements) {
            Money due = Money.dollars(row.get("amount_due"));
            assertThat(PrintedPages.text(Files.readAllBytes(march.resolve(row.get("file")))))
                    .contains(row.get("account_id"))
                    .contains((due.isNegative() ? "Credit balance " : "Amount due ")
                            + due.abs().display())
                    .doesNotContain("\uFFFD", "…", "null");
        }
    }

    @Test
    void aHomeTakesOneSmallPageWithItsNameIntact() throws IOException {
        List<String> names = List.of("Łukasz", "Nguyễn", "Şahin");
        for (int i = 0; i < names.size(); i++) {
            byte[] pdf = Files.readAllBytes(march.resolve(StatementPaths.of(String.valueOf(1000002 + i))));

            assertThat(PrintedPages.text(pdf)).contains(names.get(i), "Page 1 of 1");
            assertThat(pdf.length).isLessThan(16 * 1024);
        }
    }

    @Test
    void theBundlesHoldEveryStatementInMailingZipOrder() throws IOException {
        List<CSVRecord> manifest = rows(march.resolve("print/manifest.csv"));
        int pages = manifest.stream()
                .mapToInt(row -> Integer.parseInt(row.get("pages")))
                .sum();

        assertThat(manifest).hasSameSizeAs(rows(march.resolve("statements.csv")));
        List<String> zips = manifest.stream().map(row -> row.get("zip")).toList();
        assertThat(zips).startsWith("83702").endsWith("V8W 1P6").isSorted();
        assertThat(PrintedPages.pages(Files.readAllBytes(march.resolve("print/bundle-00001.pdf"))))
                .isEqualTo(pages);
    }

    /** The ellipse sends the page to JasperReports' own exporter. */
    @Test
    void anEditedTemplateIsCompiledByTheJar() throws Exception {
        Path reports = Files.createDirectories(folder.resolve("reports"));
        String edited = Files.readString(Path.of("reports/statement.jrxml"))
                .replace("Your gas use", "What you burned")
                .replace(
                        "</title>", "<element kind=\"ellipse\" x=\"300\" y=\"100\" width=\"9\" height=\"9\"/></title>");
        Files.writeString(reports.resolve("statement.jrxml"), edited);

        Path out = run("edited", "--reports", reports.toString());

        assertThat(PrintedPages.text(Files.readAllBytes(out.resolve(StatementPaths.of("1000002")))))
                .contains("What you burned", "Łukasz");
    }

    /** Also holds that the run never started AWT's font manager, which fails on a machine with no fonts. */
    private static Path run(String name, String... options) throws Exception {
        Path home = folder.resolve(name);
        Path classes = folder.resolve(name + "-classes.log");
        Path console = folder.resolve(name + "-console.log");
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-Xlog:class+load:file=\"" + classes + "\"::filecount=0"));
        command.addAll(List.of("-jar", "target/gasbill.jar", "run", "--month", "2021-03", "--input", "sample-data"));
        command.addAll(List.of("--home", home.toString()));
        command.addAll(List.of(options));
        var builder = new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(console.toFile());
        builder.environment().put("LC_ALL", "C");
        Process process = builder.start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        assertThat(process.exitValue())
                .as(new String(Files.readAllBytes(console), UTF_8))
                .isZero();
        assertThat(Files.readAllLines(classes).stream()
                        .filter(line -> line.contains("FontManager ") || line.contains("NoSystemFonts ")))
                .singleElement()
                .asString()
                .contains("NoSystemFonts");
        return home.resolve("out/2021-03");
    }

    private static List<CSVRecord> rows(Path file) throws IOException {
        try (CSVParser parser = CSVParser.parse(
                file, UTF_8, CSVFormat.DEFAULT.builder().setHeader().get())) {
            return parser.getRecords();
        }
    }
}
