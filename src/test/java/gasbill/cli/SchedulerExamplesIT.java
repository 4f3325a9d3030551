package gasbill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.home.Folders;
import gasbill.testing.Cli;
import gasbill.testing.Drill;
import gasbill.testing.Input;
import gasbill.testing.Jar;
import gasbill.testing.MailBox;
import gasbill.testing.Postgres;
import gasbill.testing.Result;
import gasbill.testing.TestHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.time.Duration;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Installs the distribution by the install page's commands, and bills last month with each scheduler's own command. */
@Drill
class SchedulerExamplesIT {
    private static final String KUBERNETES = "/opt/gasbill/jobs/kubernetes/";

    @TempDir
    Path dir;

    private ScratchServer server;

    @BeforeEach
    void install() throws IOException {
        server = ScratchServer.in(dir.resolve("server"));
        server.follow("install.md", "tar -xzf");
        server.follow("install.md", "useradd");
    }

    @Test
    void anUpgradeMovesTheLink() throws IOException {
        server.run("mkdir /opt/gasbill-old && ln -sfn gasbill-old /opt/gasbill").exits(0);

        server.follow("install.md", "tar -xzf");

        assertThat(server.run("/usr/local/bin/gasbill --version").exits(0).out())
                .contains(ScratchServer.version());
    }

    @Test
    void cronSaysWhyARunWasRefusedAndIsSilentOnceItBills() throws IOException {
        server.follow("install.md", "/etc/cron.d");
        String[] userAndCommand =
                find(server.read("/etc/cron.d/gasbill"), "^0 2 1 \\* \\* (.*)").split(" ", 2);

        Result withNoInput = server.run(userAndCommand[1]);
        Path statements = supplyLastMonth(server, ZoneId.systemDefault());
        Result withInput = server.run(userAndCommand[1]);

        assertThat(userAndCommand[0]).isEqualTo(addedUser());
        assertThat(withNoInput.out()).startsWith("Refused");
        assertThat(withInput.out() + withInput.err()).isEmpty();
        assertThat(statements).isNotEmptyDirectory();
    }

    @Test
    void systemdBillsAndTheCollectorCanReadTheMetricsWithoutEnteringTheHome() throws IOException {
        server.follow("install.md", "systemctl");
        server.follow("operations.md", "node-exporter");
        String service = server.read("/etc/systemd/system/gasbill.service");
        Path statements = supplyLastMonth(server, ZoneId.systemDefault());

        server.run("umask 077; " + find(service, "^ExecStart=(.*)")).exits(0);

        assertThat(statements).isNotEmptyDirectory();
        assertThat(find(service, "^User=(.*)")).isEqualTo(addedUser());
        assertThat(server.path("/etc/systemd/system/" + find(server.read("/systemctl.log"), "enable.* (\\S+)$")))
                .content()
                .contains("OnCalendar");
        Path metrics =
                server.path("/var/lib/prometheus/node-exporter/gasbill.prom").toRealPath();
        assertThat(metrics).content().contains("gasbill_run_outcome{outcome=\"done\"} 1");
        assertThat(Files.getPosixFilePermissions(metrics)).contains(PosixFilePermission.OTHERS_READ);
        assertThat(Files.getPosixFilePermissions(metrics.getParent())).contains(PosixFilePermission.OTHERS_EXECUTE);
        assertThat(Files.getPosixFilePermissions(server.path("/srv/gasbill/home")))
                .doesNotContain(PosixFilePermission.OTHERS_EXECUTE);
    }

    @Test
    void theDailyJobBillsAndIssuesWhatIsDueAndNeverAMonthThatWasBilledInOneRun() throws IOException {
        YearMonth now = YearMonth.now(ZoneId.systemDefault());
        Input input = new Input(server.path("/srv/gasbill/input"));
        TestHome home = new TestHome(server.path("/srv/gasbill/home"), null);
        Cli.run("generate", "--accounts", 8, "--month", now.minusMonths(1), "--through", now, input.dir())
                .exits(0);
        input.write(
                "cycles.csv",
                input.lines("cycles.csv").stream()
                        .map(row -> row.contains("," + now + ",")
                                ? row.replaceFirst(",.*", ",%s,%s,%2$s".formatted(now, now.atDay(1)))
                                : row)
                        .toArray(String[]::new));
        home.bill(now.minusMonths(1).toString(), input, "--no-statements").exits(0);
        String command = find(server.read("/opt/gasbill/jobs/cron/gasbill-daily"), "^0 2 \\* \\* \\* gasbill (.*)");

        try (MailBox mail = new MailBox("smtp")) {
            Files.writeString(server.path("/etc/gasbill.env"), "GASBILL_SMTP_URL=" + mail.url());
            assertThat(server.run(command).exits(0).out()).isEmpty();
        }

        assertThat(Folders.list(home.home().outbox()))
                .extracting(folder -> folder.getFileName().toString().replaceFirst("^notices-.*", "notices"))
                .containsExactly(now + "-001", "notices");
    }

    /** If the tries outlast systemd's interval it never gives up, and if they outlast the job's deadline some are lost. */
    @Test
    void everyTryHasADeadlineAndAllTheTriesFitTheirLimit() throws IOException {
        String service = server.read("/opt/gasbill/jobs/systemd/gasbill.service");
        Duration oneTry = span(service, "RuntimeMaxSec")
                .plus(span(service, "TimeoutStopSec"))
                .plus(span(service, "RestartSec"));
        JsonNode job = manifest("cronjob.yaml").at("/spec/jobTemplate/spec");
        JsonNode pod = job.at("/template/spec");
        int podSeconds = pod.required("activeDeadlineSeconds").asInt()
                + pod.required("terminationGracePeriodSeconds").asInt();

        assertThat(oneTry.multipliedBy(Integer.parseInt(find(service, "^StartLimitBurst=(.*)"))))
                .isLessThan(span(service, "StartLimitIntervalSec"));
        assertThat(podSeconds * (job.required("backoffLimit").asInt() + 1))
                .isLessThan(job.required("activeDeadlineSeconds").asInt());
    }

    @Test
    void theCronJobAndAWorkerBillWithTheFilesThatTheDockerfileCopies() throws IOException {
        String dockerfile = server.read(KUBERNETES + "Dockerfile");
        ScratchServer image = copyAsIn(dockerfile);
        JsonNode jobPod = manifest("cronjob.yaml").at("/spec/jobTemplate/spec/template/spec");
        JsonNode workerPod = manifest("workers.yaml").at("/spec/template/spec");
        String zone = jobPod.at("/containers/0/env/0/value").asString();
        Path statements = supplyLastMonth(image, ZoneId.of(zone));
        Map<String, String> variables = Map.of("GASBILL_DB", Postgres.shared().freshDatabase(), "TZ", zone);
        String workerCommand = workerPod
                .at("/containers/0/command")
                .valueStream()
                .map(JsonNode::asString)
                .collect(Collectors.joining(" "));

        try (Jar worker = image.start("exec " + workerCommand, variables)) {
            image.start(jobPod.at("/containers/0/args/0").asString(), variables)
                    .await()
                    .exits(0);
            worker.terminate().await().exits(0);
        }

        assertThat(statements).isNotEmptyDirectory();
        assertThat(List.of(jobPod, workerPod)).allSatisfy(pod -> {
            assertThat(pod.at("/containers/0/image").asString())
                    .isEqualTo(find(Files.readString(Path.of("docs/install.md")), "docker build .* -t (\\S+)"));
            assertThat(pod.at("/securityContext/fsGroup").asString()).isEqualTo(find(dockerfile, "^USER \\d+:(\\d+)"));
            assertThat(pod.at("/containers/0/volumeMounts/0/mountPath").asString())
                    .isEqualTo(find(dockerfile, "^WORKDIR (.*)"));
        });
    }

    /** Carries out the COPY lines, which copy a folder's contents, and a file into a folder. */
    private ScratchServer copyAsIn(String dockerfile) throws IOException {
        ScratchServer image = new ScratchServer(dir.resolve("image"));
        for (String line :
                dockerfile.lines().filter(each -> each.startsWith("COPY ")).toList()) {
            List<String> words = List.of(line.split(" "));
            Path target = Files.createDirectories(image.path(words.get(words.size() - 1)));
            for (String name : words.subList(1, words.size() - 1)) {
                String source =
                        "/opt/gasbill/" + name + (Files.isDirectory(server.path("/opt/gasbill/" + name)) ? "/." : "");
                server.run("cp -R " + source + " ../" + dir.relativize(target)).exits(0);
            }
        }
        return image;
    }

    /** Makes up last month's input, and returns the folder in which its statements are due. */
    private static Path supplyLastMonth(ScratchServer machine, ZoneId zone) {
        YearMonth month = YearMonth.now(zone).minusMonths(1);
        Cli.run("generate", "--accounts", 3, "--month", month, machine.path("/srv/gasbill/input"))
                .exits(0);
        return machine.path("/srv/gasbill/home/out/" + month + "/statements");
    }

    private String addedUser() throws IOException {
        return find(server.read("/useradd.log"), "(\\S+)$");
    }

    private JsonNode manifest(String name) throws IOException {
        return JsonMapper.shared().valueToTree(new Yaml().load(server.read(KUBERNETES + name)));
    }

    private static Duration span(String unit, String setting) {
        return Duration.parse("PT" + find(unit, "^" + setting + "=(\\d+[hm])"));
    }

    private static String find(String text, String pattern) {
        Matcher match = Pattern.compile(pattern, Pattern.MULTILINE).matcher(text);
        assertThat(match.find()).as("%s in%n%s", pattern, text).isTrue();
        return match.group(1);
    }
}
