package gasbill.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The packaged jar, running as a process of its own. Closing it kills it. */
public final class Jar implements AutoCloseable {
    /** For JAVA_OPTS. A test's process lives for seconds, so the optimizing compiler and a large heap only cost time. */
    public static final String QUICK_START =
            "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx512m -XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote";

    private final Process process;
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final List<Thread> readers;

    private Jar(Process process) {
        this.process = process;
        this.readers = List.of(copy(process.getInputStream(), out), copy(process.getErrorStream(), err));
    }

    public static Jar start(Object... words) {
        return startWith(List.of(), words);
    }

    public static Jar startWith(List<String> javaOptions, Object... words) {
        return startWith(Map.of(), javaOptions, words);
    }

    public static Jar startWith(Map<String, String> variables, List<String> javaOptions, Object... words) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(QUICK_START.split(" ")));
        command.addAll(List.of("-XX:SharedArchiveFile=target/gasbill.jsa", "-Xlog:disable"));
        command.addAll(javaOptions);
        command.addAll(List.of("-jar", System.getProperty("gasbill.jar", "target/gasbill.jar")));
        Arrays.stream(words).map(String::valueOf).forEach(command::add);
        ProcessBuilder process = new ProcessBuilder(command);
        process.environment().putAll(variables);
        return of(process);
    }

    /** Starts any other way into the jar, such as the launcher. */
    public static Jar of(ProcessBuilder process) {
        try {
            return new Jar(process.start());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public long pid() {
        return process.pid();
    }

    public boolean isAlive() {
        return process.isAlive();
    }

    public String out() {
        return out.toString(UTF_8);
    }

    public String err() {
        return err.toString(UTF_8);
    }

    /** Waits until the text shows on either stream, and fails if the process ends first. */
    public Jar awaitText(String text) {
        Await.until("the text " + text, () -> (out() + err()).contains(text) || hasEnded());
        if (!(out() + err()).contains(text)) {
            throw new AssertionError("The process ended without printing " + text + ":\n" + out() + err());
        }
        return this;
    }

    public Result await() {
        Await.until("the end of the process", this::hasEnded);
        return new Result(process.exitValue(), out(), err());
    }

    /** SIGTERM. The handle is used because the process's own method would close its streams. */
    public Jar terminate() {
        process.toHandle().destroy();
        return this;
    }

    /** SIGKILL. */
    public Result kill() {
        process.toHandle().destroyForcibly();
        return await();
    }

    @Override
    public void close() {
        kill();
    }

    private boolean hasEnded() {
        return !process.isAlive() && readers.stream().noneMatch(Thread::isAlive);
    }

    private static Thread copy(InputStream from, ByteArrayOutputStream to) {
        Thread reader = new Thread(() -> {
            try {
                from.transferTo(to);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        reader.start();
        return reader;
    }
}
