package gasbill.release;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.site.Users;
import gasbill.site.Visitor;
import gasbill.testing.Await;
import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.Jar;
import gasbill.testing.Launcher;
import gasbill.testing.Output;
import gasbill.testing.Postgres;
import gasbill.testing.Result;
import gasbill.testing.TestHome;
import java.io.File;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Whatever release 1.0.0 offered to scripts and people is still there. The lists in src/test/releases/1.0.0/interface
 * never change. To check them against that release itself, give its jar with {@code -Dgasbill.jar}.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class InterfaceIT {

    private static final Path DECOUPLING = Path.of("sample-data/decoupling");
    private static final String PASSWORD = "a long enough password";

    private Path dir;
    private Path input;
    private TestHome home;

    /** Bills the release's own input on its own templates. May ends as a draft, with one account held. */
    @BeforeAll
    void bill(@TempDir Path temporary) throws IOException {
        dir = temporary;
        Release1.unpackIn(dir);
        input = dir.resolve("input");
        home = Db.H2.home(dir.resolve("home"));
        gasbill(
                        "run --month 2021-03 --through 2021-05 --print-bundles --input ? --reports ?",
                        input,
                        dir.resolve("reports"))
                .exits(3);
    }

    @Test
    void everyCommandStillHasItsOptions() throws IOException {
        listed("commands.txt").forEach((command, options) -> {
            Object[] words = Stream.of((command + " --help").split(" ")).skip(1).toArray();
            String help = Jar.start(words).await().exits(0).out();

            assertThat(help).contains("Usage: " + command);
            assertThat(matches("(?m)(?:^ {2}|^ {6}|(?<=-\\w), )(--?[\\w-]+)", help))
                    .as(command)
                    .containsAll(options);
        });
    }

    @Test
    void everyOptionStillComesFromItsVariable() throws IOException {
        String classPath =
                System.getProperty("gasbill.jar", "target/gasbill.jar") + File.pathSeparator + "target/test-classes";
        ProcessBuilder process = new ProcessBuilder(
                System.getProperty("java.home") + "/bin/java", "-cp", classPath, OptionDefaults.class.getName());
        Map<String, String> variableOf = new TreeMap<>();
        listed("variables.txt").forEach((variable, option) -> {
            process.environment().put(variable, variable);
            variableOf.put(option.get(0), variable);
        });

        List<String> defaults = Jar.of(process).await().exits(0).out().lines().toList();

        listed("commands.txt")
                .forEach((command, options) -> options.stream()
                        .filter(variableOf::containsKey)
                        .forEach(option ->
                                assertThat(defaults).contains(command + " " + option + "=" + variableOf.get(option))));
    }

    @Test
    void variablesAloneRunAMonthOnPostgresqlWhoseViewsKeepTheirColumns() throws Exception {
        String url = Postgres.shared().freshDatabase();
        String role = roleThatNeedsAPassword(url);
        Map<String, String> variables = Map.of(
                "GASBILL_DB",
                url.replaceAll("\\?.*", ""),
                "GASBILL_DB_USER",
                role,
                "GASBILL_DB_PASSWORD",
                PASSWORD,
                "GASBILL_HOME",
                dir.resolve("postgresql-home").toString(),
                "GASBILL_MONTH",
                "2021-03",
                "GASBILL_INPUT",
                input.toString(),
                "GASBILL_NO_STATEMENTS",
                "yes");

        Jar.startWith(variables, List.of(), "run").await().exits(0);

        assertThat(new Output(dir.resolve("postgresql-home/out/2021-03")).rows("statements.csv"))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(row.get("file")).isEmpty());
        try (Connection database = DriverManager.getConnection(url)) {
            assertViews(database);
        }
    }

    @Test
    void noColorStillTurnsColourOff() {
        Map<String, String> forced = Map.of("CLICOLOR_FORCE", "1");
        Map<String, String> off = Map.of("CLICOLOR_FORCE", "1", "NO_COLOR", "1");

        assertThat(Jar.startWith(forced, List.of(), "nonsense").await().exits(2).err())
                .contains("\u001b[");
        assertThat(Jar.startWith(off, List.of(), "nonsense").await().exits(2).err())
                .doesNotContain("\u001b[");
    }

    @Test
    void theLauncherStillReadsJavaHomeAndJavaOpts() throws IOException {
        Launcher launcher = Launcher.installIn(dir.resolve("installed"));

        assertThat(launcher.run(Map.of("JAVA_HOME", "nowhere"), "--version")
                        .exits(2)
                        .err())
                .contains("nowhere/bin/java");
        assertThat(launcher.run(Map.of("JAVA_OPTS", "-Xmx64m -XX:+PrintCommandLineFlags"), "--version")
                        .exits(0)
                        .out())
                .contains("MaxHeapSize=" + 64 * 1024 * 1024);
    }

    @Test
    void everyFileIsThereAndEachCsvFileStartsWithItsColumns() throws IOException {
        gasbill("simulate --month 2021-05 --rider-rates ?", input.resolve("rider-rates.csv"))
                .exits(0);
        gasbill("compare --month 2021-05 ?", dir.resolve("h2/out/2021-05/invoices.csv"))
                .exits(0);
        gasbill("decoupling filing --effective 2021-11-01 ?", DECOUPLING.resolve("filing.csv"))
                .exits(0);
        gasbill(
                        "decoupling baseline --from 2021-11 --interest 4.5 --revenue ? --therms ?",
                        DECOUPLING.resolve("revenue.csv"),
                        DECOUPLING.resolve("therms.csv"))
                .exits(0);

        listed("files.txt")
                .keySet()
                .forEach(file -> assertThat(home.dir().resolve(file)).isNotEmptyFile());
        listed("columns.txt")
                .forEach((file, columns) -> assertThat(
                                new Input(home.dir()).lines(file).get(0).split(","))
                        .as(file)
                        .startsWith(columns.toArray(String[]::new)));
    }

    @Test
    void runJsonKeepsItsKeysAndTheirTypes() throws IOException {
        JsonNode json = JsonMapper.shared().readTree(home.out("2021-05").dir().resolve("run.json"));

        listed("run-json.txt")
                .forEach((key, type) ->
                        assertThat(json.at(key).getNodeType().name()).as(key).isEqualToIgnoringCase(type.get(0)));
    }

    @Test
    void everyMetricKeepsItsLabels() throws IOException {
        List<String> samples = Files.readAllLines(home.dir().resolve("gasbill.prom"));

        listed("metrics.txt")
                .forEach((metric, labels) -> assertThat(samples)
                        .filteredOn(line -> line.matches(metric + "[ {].*"))
                        .as(metric)
                        .isNotEmpty()
                        .allSatisfy(line ->
                                assertThat(matches("(\\w+)=\"", line)).containsExactlyInAnyOrderElementsOf(labels)));
    }

    @Test
    void theViewsOnH2KeepTheirColumns() throws Exception {
        try (Connection database = DriverManager.getConnection(
                "jdbc:h2:file:" + home.dir().resolve("gasbill") + ";IFEXISTS=TRUE", "sa", "")) {
            assertViews(database);
        }
    }

    /** The site gets a copy of the home, since its forms change the month. */
    @Test
    void everyRouteOfTheSiteStillAnswers() throws IOException {
        TestHome copy = Db.H2.home(dir.resolve("site-home"));
        FileSystemUtils.copyRecursively(home.dir(), copy.dir());
        Users.add(dir.resolve("users"), "dana", PASSWORD);
        Map<String, List<String>> routes = listed("routes.txt");
        try (Jar site = copy.start("review", "--port", 0, "--users", dir.resolve("users"))) {
            Visitor dana = new Visitor(Visitor.addressOf(site));
            dana.submit("/login", "/login", "username", "dana", "password", PASSWORD);

            routes.forEach((route, words) -> {
                String path = route.split(" ")[1];
                if (route.startsWith("GET")) {
                    assertThat(kindOf(dana.get(path))).as(route).startsWith(words.get(0));
                } else {
                    assertThat(Visitor.location(post(dana, path, words)))
                            .as(route)
                            .doesNotContain("error");
                }
            });
        }
    }

    @Test
    void theReleasesTemplatesStillGiveItsStatementsAndItsSummary() throws IOException {
        Output then = new Output(dir.resolve("h2/out/2021-03"));
        Path now = home.out("2021-03").dir();

        assertThat(then.rows("statements.csv"))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(textOf(now.resolve(row.get("file"))))
                        .isEqualToIgnoringWhitespace(textOf(then.dir().resolve(row.get("file")))));
        assertThat(textOf(now.resolve("summary.pdf")))
                .contains(matches("(\\$[\\d,]+\\.\\d\\d)", textOf(then.dir().resolve("summary.pdf"))));
    }

    /** Posts only the fields that 1.0.0's form had, and the session's token. */
    private static HttpResponse<String> post(Visitor visitor, String path, List<String> fields) {
        String page = path.endsWith("/close") || path.equals("/login") ? path : "/2021-05/account?id=1000003";
        Map<String, String> form =
                visitor.form(page, path, "username", "dana", "password", PASSWORD, "note", "Asked", "held", "allow");
        form.keySet().removeIf(name -> !name.equals("_csrf") && !fields.contains(name));
        assertThat(form.keySet()).containsAll(fields);
        return visitor.post(path, form);
    }

    private static String kindOf(HttpResponse<String> response) {
        return switch (response.statusCode()) {
            case 200 -> response.headers().firstValue("Content-Type").orElseThrow();
            case 302, 303 -> Visitor.location(response).endsWith("/login") ? "signed out" : "redirect";
            default -> "status " + response.statusCode();
        };
    }

    private static void assertViews(Connection database) throws IOException, SQLException {
        for (var view : listed("views.txt").entrySet()) {
            try (var query = database.createStatement();
                    var rows = query.executeQuery("select * from " + view.getKey())) {
                ResultSetMetaData columns = rows.getMetaData();
                List<String> names = new ArrayList<>();
                for (int column = 1; column <= columns.getColumnCount(); column++) {
                    names.add(columns.getColumnLabel(column).toLowerCase(Locale.ROOT));
                }
                assertThat(names).as(view.getKey()).startsWith(view.getValue().toArray(String[]::new));
                assertThat(rows.next()).as("a row in " + view.getKey()).isTrue();
            }
        }
    }

    /** The tests' server trusts every other role. */
    private static String roleThatNeedsAPassword(String url) throws IOException {
        String role = "clerk_" + UUID.randomUUID().toString().replace("-", "");
        JdbcTemplate admin = new JdbcTemplate(new DriverManagerDataSource(url));
        admin.execute("create role " + role + " login password '" + PASSWORD + "'");
        admin.execute("grant all on schema public to " + role);
        Path rules = Path.of(admin.queryForObject("show hba_file", String.class));
        Files.writeString(rules, "host all " + role + " all md5\n" + Files.readString(rules));
        admin.execute("select pg_reload_conf()");
        Await.until("the server to ask for a password", () -> {
            try (Connection admitted = DriverManager.getConnection(url.replaceAll("\\?.*", ""), role, "wrong")) {
                return false;
            } catch (SQLException refused) {
                return true;
            }
        });
        return role;
    }

    /** Runs the jar on the billed home. Each {@code ?} stands for the next path. */
    private Result gasbill(String command, Path... paths) {
        Iterator<Path> next = List.of(paths).iterator();
        return home.start(Stream.of(command.split(" "))
                        .map(word -> word.equals("?") ? next.next() : word)
                        .toArray())
                .await();
    }

    /** Reads a list whose lines are a name, a colon and some words. */
    private static Map<String, List<String>> listed(String file) throws IOException {
        Map<String, List<String>> entries = new LinkedHashMap<>();
        for (String line :
                Files.readAllLines(Release1.FOLDER.resolve("interface").resolve(file))) {
            if (!line.startsWith("#")) {
                String[] parts = (line + ":").split(":", -1);
                entries.put(parts[0], matches("(\\S+)", parts[1]));
            }
        }
        assertThat(entries).as(file).isNotEmpty();
        return entries;
    }

    private static List<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static String textOf(Path pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
            return new PDFTextStripper().getText(document);
        }
    }
}
