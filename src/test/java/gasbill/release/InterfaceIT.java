package gasbill.release;

import static gasbill.release.Texts.matches;
import static gasbill.release.Texts.textOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import gasbill.site.Users;
import gasbill.site.Visitor;
import gasbill.testing.Await;
import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.Jar;
import gasbill.testing.MailBox;
import gasbill.testing.Output;
import gasbill.testing.Result;
import gasbill.testing.TestHome;
import jakarta.mail.MessagingException;
import jakarta.mail.Multipart;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Whatever a release offered to scripts and people in a billed home is still there. The lists in each release's folder
 * {@code interface} never change. To check a release's lists against that release itself, give its jar with
 * {@code -Dgasbill.jar}.
 */
@ParameterizedClass
@EnumSource(names = {"V1", "V2"})
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class InterfaceIT {

    private static final Path DECOUPLING = Path.of("sample-data/decoupling");
    private static final String PASSWORD = "a long enough password";

    @Parameter
    private OldRelease release;

    private Path dir;
    private Path input;
    private Path reports;
    private TestHome home;

    /** Bills the release's own input on its own templates. May ends as a draft, with one account held. */
    @BeforeParameterizedClassInvocation(injectArguments = false)
    void bill(@TempDir Path temporary) {
        dir = temporary;
        input = release.unpackIn(dir).input().dir();
        reports = dir.resolve("reports");
        home = Db.H2.home(dir.resolve("home"));
        if (release.issuesStatements()) {
            billIssueAndRecall();
        } else {
            gasbill("run --month 2021-03 --through 2021-05 --print-bundles --input ? --reports ?", input, reports)
                    .exits(3);
        }
    }

    /** The input gains an approval, and e-mail for a customer on autopay, one in credit and one who is past due. */
    private void billIssueAndRecall() {
        Input edited = new Input(input)
                .replace("2021-05/usage.csv", ",122,180,", ",123,180,")
                .write("2021-05/approvals.csv", "account_id,code,reason", "1000006,read_does_not_follow,Seen on site")
                .append(
                        "programs.csv",
                        "1000005,paperless,2021-05",
                        "1000016,paperless,2021-05",
                        "1000018,paperless,2021-05");
        edited.write(
                "accounts.csv",
                edited.lines("accounts.csv").stream()
                        .map(row -> row.replaceFirst("^(10000(?:05|16|18))(,.*,)(,\\d)$", "$1$2$1@mail.example$3"))
                        .toArray(String[]::new));
        gasbill("run --month 2021-03 --input ? --reports ?", dir.resolve("days/1"), reports)
                .exits(0);
        gasbill("close --month 2021-03").exits(0);
        gasbill("run --month 2021-04 --input ? --reports ?", input, reports).exits(3);
        gasbill("run --month 2021-05 --as-of 2021-06-01 --print-bundles --input ? --reports ?", input, reports)
                .exits(3);
        gasbill("issue --month 2021-05 --include-flagged --date 2021-05-18").exits(0);
        gasbill("recall --month 2021-05 --account 1000004 --reason Torn").exits(0);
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

        release.listed("files.txt")
                .keySet()
                .forEach(file -> assertThat(home.dir().resolve(file)).isNotEmptyFile());
        release.listed("columns.txt")
                .forEach((file, columns) -> assertThat(
                                new Input(home.dir()).lines(file).get(0).split(","))
                        .as(file)
                        .startsWith(columns.toArray(String[]::new)));
    }

    @Test
    void runJsonKeepsItsKeysAndTheirTypes() throws IOException {
        JsonNode json = JsonMapper.shared().readTree(home.out("2021-05").dir().resolve("run.json"));

        release.listed("run-json.txt")
                .forEach((key, type) ->
                        assertThat(json.at(key).getNodeType().name()).as(key).isEqualToIgnoringCase(type.get(0)));
    }

    @Test
    void everyMetricKeepsItsLabels() throws IOException {
        List<String> samples = Files.readAllLines(home.dir().resolve("gasbill.prom"));

        release.listed("metrics.txt")
                .forEach((metric, labels) -> assertThat(samples)
                        .filteredOn(line -> line.matches(metric + "[ {].*"))
                        .as(metric)
                        .isNotEmpty()
                        .allSatisfy(line ->
                                assertThat(matches("(\\w+)=\"", line)).containsExactlyInAnyOrderElementsOf(labels)));
    }

    @Test
    void theViewsOnH2KeepTheirColumns() throws IOException {
        new Views(home).assertColumnsOf(release);
    }

    /** The site gets a copy of the home, since its forms change the month. */
    @Test
    void everyRouteOfTheSiteStillAnswers() throws IOException {
        TestHome copy = Db.H2.home(dir.resolve("site-home"));
        FileSystemUtils.copyRecursively(home.dir(), copy.dir());
        Users.add(dir.resolve("users"), "dana", PASSWORD, null);
        Map<String, List<String>> routes = release.listed("routes.txt");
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
                // A recalled statement is neither issued nor closed over until its month has been run.
                if (path.endsWith("/recall")) {
                    copy.start("rerun", "--month", "2021-05").await().exits(3);
                }
            });
        }

        assertThat(copy.start("status", "--month", "2021-05", "--json")
                        .await()
                        .json()
                        .at("/closed_by")
                        .asString())
                .isEqualTo("dana");
        if (release.issuesStatements()) {
            assertThat(new Output(copy.dir().resolve("outbox/2021-05-002")).rows("manifest.csv"))
                    .extracting(row -> row.get("account_id"))
                    .containsExactly("1000001", "1000004");
        }
    }

    @Test
    void everyFieldOfTheEmailIsStillFilledAndTheVariablesStillNameTheServer() throws IOException, MessagingException {
        assumeTrue(release.issuesStatements(), "The release sent no e-mail.");
        Map<String, List<String>> fields = release.listed("email.txt");
        Input templates = new Input(reports).copyTo(dir.resolve("email-reports"));
        fields.keySet().forEach(field -> templates.append("email.txt", "%1$s={{%1$s}}".formatted(field)));
        List<String> lines = new ArrayList<>();

        try (MailBox server = new MailBox("smtp")) {
            server.addLogin("billing", PASSWORD);
            Map<String, String> variables = Map.of(
                    "GASBILL_SMTP_URL",
                    server.url(),
                    "GASBILL_SMTP_USER",
                    "billing",
                    "GASBILL_SMTP_PASSWORD",
                    PASSWORD);
            Jar.startWith(variables, List.of(), home.words("send", "--month", "2021-05", "--reports", templates.dir()))
                    .await()
                    .exits(0);
            for (MimeMessage message : server.messages()) {
                assertThat(message.getSubject()).isEqualTo("Your May 2021 gas statement from Juniper Valley Gas");
                lines.addAll(((Multipart) message.getContent())
                        .getBodyPart(0)
                        .getContent()
                        .toString()
                        .lines()
                        .toList());
            }
        }

        fields.forEach((field, words) -> assertThat(lines)
                .as(field)
                .anyMatch(line -> line.matches(field + "=.+") && words.stream().allMatch(line::contains)));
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
                .contains(Texts.dollarsIn(then.dir().resolve("summary.pdf")));
    }

    /** Posts only the fields that the release's form had, and the session's token. Then waits for the work to end. */
    private HttpResponse<String> post(Visitor visitor, String path, List<String> fields) {
        String held = home.out("2021-05").rows("exceptions.csv").get(0).get("account_id");
        String page = switch (path) {
            case "/login", "/2021-05/close", "/2021-05/issue" -> path;
            case "/2021-05/recall" -> "/2021-05/issue";
            default -> "/2021-05/account?id=" + held;
        };
        Map<String, String> form = visitor.form(page, path, "username", "dana", "password", PASSWORD);
        form.putAll(Map.of("note", "Asked", "held", "allow", "cycle", "2", "flagged", "true"));
        form.putAll(Map.of("batch", "1", "account", "1000001", "reason", "Torn"));
        form.keySet().removeIf(name -> !name.equals("_csrf") && !fields.contains(name));
        assertThat(form.keySet()).containsAll(fields);
        HttpResponse<String> response = visitor.post(path, form);
        Await.until(
                "the end of " + path,
                () -> visitor.get(page).headers().firstValue("Refresh").isEmpty());
        return response;
    }

    private static String kindOf(HttpResponse<String> response) {
        return switch (response.statusCode()) {
            case 200 -> response.headers().firstValue("Content-Type").orElseThrow();
            case 302, 303 -> Visitor.location(response).endsWith("/login") ? "signed out" : "redirect";
            default -> "status " + response.statusCode();
        };
    }

    /** Each {@code ?} stands for the next path. Only another release's jar needs a process of its own. */
    private Result gasbill(String command, Path... paths) {
        Iterator<Path> next = List.of(paths).iterator();
        Object[] words = Stream.of(command.split(" "))
                .map(word -> word.equals("?") ? next.next() : word)
                .toArray();
        return System.getProperty("gasbill.jar") == null
                ? home.run(words)
                : home.start(words).await();
    }
}
