package gasbill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.testing.Jar;
import gasbill.testing.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A folder that stands for a server's root, in which the manual's commands run with their paths moved there. */
record ScratchServer(Path root) {
    private static final Pattern SYSTEM_PATH = Pattern.compile("(?<![\\w/])/(?=opt|srv|etc|usr/local|var/lib)");
    private static final Pattern COMMANDS = Pattern.compile("```sh\\n(.*?)```", Pattern.DOTALL);

    /** A test may add no user and start no service, so these two commands only record their words. */
    private static final String STAND_INS = """
            useradd() { echo "$@" >>useradd.log; }
            systemctl() { echo "$@" >>systemctl.log; }
            """;

    /** Makes the folders that a new server has, and copies the distribution there. */
    static ScratchServer in(Path root) throws IOException {
        for (String folder : List.of(
                "opt",
                "srv",
                "usr/local/bin",
                "etc/cron.d",
                "etc/systemd/system",
                "var/lib/prometheus/node-exporter")) {
            Files.createDirectories(root.resolve(folder));
        }
        String archive = "gasbill-" + version() + ".tar.gz";
        Files.createSymbolicLink(
                root.resolve(archive), Path.of("target", archive).toRealPath());
        return new ScratchServer(root);
    }

    /** Returns the version that this build packaged. */
    static String version() throws IOException {
        try (JarFile jar = new JarFile("target/gasbill.jar")) {
            return jar.getManifest().getMainAttributes().getValue("Implementation-Version");
        }
    }

    /** Runs the one block of commands in a page of the manual that has these words. */
    void follow(String page, String words) throws IOException {
        List<String> blocks = COMMANDS.matcher(Files.readString(Path.of("docs", page)))
                .results()
                .map(block -> block.group(1))
                .filter(block -> block.contains(words))
                .toList();
        assertThat(blocks).as("the blocks of %s with %s", page, words).hasSize(1);
        run("set -e\n" + STAND_INS
                        + blocks.get(0)
                                .replace("VERSION", version())
                                .replace("-o gasbill -g gasbill", "-o $(id -u) -g $(id -g)"))
                .exits(0);
    }

    Result run(String script) {
        return start(script, Map.of()).await();
    }

    /** Starts a script with as few variables as a scheduler gives it. */
    Jar start(String script, Map<String, String> variables) {
        ProcessBuilder shell = new ProcessBuilder(
                        "sh", "-c", SYSTEM_PATH.matcher(script).replaceAll(Matcher.quoteReplacement(root + "/")))
                .directory(root.toFile());
        shell.environment().clear();
        shell.environment().put("PATH", "/usr/bin:/bin");
        shell.environment().put("JAVA_HOME", System.getProperty("java.home"));
        shell.environment().put("JAVA_OPTS", Jar.QUICK_START);
        shell.environment().putAll(variables);
        return Jar.of(shell);
    }

    Path path(String absolute) {
        return root.resolve(absolute.substring(1));
    }

    String read(String absolute) throws IOException {
        return Files.readString(path(absolute));
    }
}
