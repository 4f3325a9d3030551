package gasbill.job;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.output.statement.StatementPaths;
import gasbill.site.Site;
import gasbill.site.Visitor;
import gasbill.testing.Cli;
import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.Output;
import gasbill.testing.Result;
import gasbill.testing.TestHome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A made-up utility that bills in ccf, from its files to every page that shows a bill. */
class OtherUtilityIT {
    private static final String MONTH = "2021-03";

    @TempDir
    Path dir;

    private Input input;

    @BeforeEach
    void writeFiles() {
        input = new Input(dir.resolve("input"))
                .write("tariffs/g.yaml", """
                schedule: G
                name: General
                state: IL
                service: sales
                unit: ccf
                versions:
                  - {effective: 2020-01-01, usage-decimals: 0, customer-charge: 10, blocks: [{rate: 0.50}], riders: [{code: DEM, per: demand}]}
                rider-rates: [{rider: DEM, effective: 2020-01-01, rate: 2, unit: per_therm}]
                terms: [{effective: 2020-01-01, annual-minimum: {therms: 1200, rate: 0.10}}]""")
                .write("utility.yaml", "settings: {accrue-unbilled: true}")
                .write(
                        "accounts.csv",
                        "account_id,name,address,city,state,zip,schedule,service_start,tax_area",
                        "A,Ada Example,1 Sample St,Elm,IL,60001,G,2021-02-15,Elm+Nowhere")
                .write("quantities.csv", "account_id,name,effective,quantity", "A,demand,2020-01-01,20")
                .write(
                        "taxes.csv",
                        "state,city,effective,percent,line_code,name,gross_up,included",
                        "IL,Elm,2020-01-01,20,CITY,Elm levy,yes,",
                        "IL,*,2020-01-01,3,U,Utility tax,,yes")
                .write(
                        MONTH + "/usage.csv",
                        "account_id,period_start,period_end,prior_read,current_read,therm_factor",
                        "A,2021-02-15,2021-03-17,0,100,0.996");
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void nothingSaysThermsOfABillInCcf(Db db) throws IOException {
        TestHome home = db.home(dir.resolve("home"));
        Result run = home.bill(MONTH, input, "--tariffs", input.dir().resolve("tariffs"))
                .exits(0);
        Output out = home.out(MONTH);

        // 10.00 + 100 × 0.50 + 20 × 2.00, and a quarter more for a tax of 20% that is due on itself.
        assertThat(out.rows("invoices.csv").get(0))
                .containsEntry("total", "125.00")
                .containsEntry("unit", "ccf");
        assertThat(out.rows("journal.csv"))
                .extracting(row -> row.get("description"))
                .contains("Elm levy, ELM, IL");
        assertThat(run.out() + run.err()).contains("no area \"NOWHERE\"");
        assertThat(home.query("select unit from report_invoice_lines where code = 'base'"))
                .singleElement()
                .asString()
                .contains("ccf");
        String statement = textOf(out.dir().resolve(StatementPaths.of("A")));
        assertThat(statement).contains("Utility tax at 3%, about $3.00");
        assertThat(List.of(
                        run.out(),
                        statement,
                        textOf(out.dir().resolve("summary.pdf")),
                        home.run("explain", "--month", MONTH, "--account", "A")
                                .exits(0)
                                .out()))
                .allSatisfy(text -> assertThat(text).contains("ccf").doesNotContainIgnoringCase("therm"));
        home.run("verify").exits(0);
        try (Site site = Visitor.open(home)) {
            Visitor visitor = new Visitor(site.address());
            assertThat(List.of("", "/account?id=A", "/journal"))
                    .allSatisfy(page -> assertThat(visitor.read("/" + MONTH + page))
                            .contains("ccf")
                            .doesNotContainIgnoringCase("therm"));
            assertThat(visitor.read("/" + MONTH + "/tariffs?schedule=G"))
                    .contains("$2.00000 per ccf of demand")
                    .doesNotContain("a therm");
            assertThat(visitor.read("/" + MONTH + "/tariffs?schedule=456"))
                    .contains("$1.00 a therm")
                    .doesNotContain("$1.00 per ccf");
        }
    }

    @Test
    void aQuantityThatNoAccountHasIsAWarning() {
        input.replace("quantities.csv", "demand", "demnad");
        Result run = Db.H2
                .home(dir.resolve("home"))
                .bill(MONTH, input, "--tariffs", input.dir().resolve("tariffs"), "--no-statements")
                .exits(3);

        assertThat(run.out() + run.err())
                .contains("g.yaml, line 7: No account has the quantity \"demand\"", "quantities.csv, line 2: No rider");
    }

    @Test
    void aQuoteNeedsNoHomeAndSaysWhatItLacks() {
        assertThat(quote("--with", "demand=20", "--city", "elm").exits(0).out())
                .contains("100 ccf in 30 days", "$125.00", "about $3.00");
        assertThat(quote("--with", "demand=20", "--city", "Oak").exits(0).err()).contains("Oak, IL");
        assertThat(quote().exits(2).err()).contains("demand", "--with");
        assertThat(quote("--with", "demand=-1").exits(2).err()).contains("zero or more");
        assertThat(dir.resolve("home")).doesNotExist();
    }

    private Result quote(Object... more) {
        return Cli.run(Stream.concat(
                        Stream.of(
                                "quote",
                                "--schedule",
                                "g",
                                "--from",
                                "2021-02-15",
                                "--to",
                                "2021-03-17",
                                "--quantity",
                                "99.6",
                                "--input",
                                input.dir(),
                                "--tariffs",
                                input.dir().resolve("tariffs"),
                                "--home",
                                dir.resolve("home")),
                        Stream.of(more))
                .toArray());
    }

    private static String textOf(Path pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
            return new PDFTextStripper().getText(document);
        }
    }
}
